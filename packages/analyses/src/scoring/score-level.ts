import { average } from "@tailmark/risk-core";
import {
  BASEL,
  type DailyLosses,
  dailyLosses,
  diagnose,
  evidenceOf,
  firmLosses,
  meanLosses,
  runBattery,
  type TrackRecord,
  type TrafficLight,
  trafficLight,
} from "@tailmark/risk-core/backtest";
import type { Level } from "./level-result.ts";
import { nullLawFor } from "./null-laws.ts";
import { faultInWords, levelVerdict } from "./verdicts.ts";

export interface Scoring {
  readonly significance: number;
  readonly costOfCapital: number;
  readonly seed: number;
  readonly horizon: number;
  /** What the firm loss multiplies returns by, if not the 100 that makes them percentages. */
  readonly firmScale?: number;
}

/** A level's result, with the daily losses on which it is compared with other models. */
export interface Scored {
  readonly level: Level;
  readonly firmLosses: Float64Array;
  readonly daily: DailyLosses;
}

function lightOf(
  violations: number,
  days: number,
  confidence: number,
  horizon: number,
): TrafficLight {
  const light = trafficLight(violations, days, confidence);
  if (horizon === 1) return light;
  return { ...light, addOn: null, reason: "Basel sets an add-on only for a one-day VaR" };
}

/** Judges one series of forecasts against what happened. */
export function scoreLevel(
  times: readonly string[],
  record: TrackRecord,
  scoring: Scoring,
): Scored {
  const { significance, horizon } = scoring;
  const evidence = evidenceOf(record);
  const { confidence, days, coverage, violationDays } = evidence;
  const tests = runBattery(evidence, nullLawFor(days, confidence, scoring.seed), significance);
  const diagnosis = diagnose(evidence, tests, significance);
  const firm = firmLosses(
    record.returns,
    record.valueAtRisk,
    scoring.costOfCapital,
    scoring.firmScale,
  );
  const daily = dailyLosses(evidence);
  const expectedViolations = Number((days * evidence.tail).toPrecision(12));
  const recent = violationDays.filter((day) => day >= days - BASEL.days).length;
  const level = {
    confidence,
    verdict: levelVerdict(diagnosis, coverage.violations, expectedViolations),
    passed: diagnosis.faults.length === 0,
    fault: faultInWords(diagnosis),
    tooDeep: diagnosis.tooDeep,
    valueAtRisk: [...record.valueAtRisk],
    expectedShortfall: [...record.expectedShortfall],
    violations: coverage.violations,
    expectedViolations,
    violationTimes: violationDays.map((day) => times[day]!),
    meanValueAtRisk: average(record.valueAtRisk),
    kupiec: coverage.kupiec,
    independence: coverage.independence,
    conditionalCoverage: coverage.conditionalCoverage,
    firmLoss: average(firm),
    trafficLight: lightOf(coverage.violations, days, confidence, horizon),
    latestTrafficLight: lightOf(recent, Math.min(days, BASEL.days), confidence, horizon),
    tests,
    losses: meanLosses(daily),
  };
  return { level, firmLosses: firm, daily };
}
