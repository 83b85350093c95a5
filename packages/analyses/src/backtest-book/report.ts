import { InputError, type PriceSeries } from "@tailmark/market-data";
import { groupBy } from "../grouping.ts";
import type { HeldBook } from "../needs/book-needs.ts";
import type { Schedule } from "../scoring/schedule.ts";
import { scoreLevel } from "../scoring/score-level.ts";
import { lightInWords, powerWarnings } from "../scoring/verdicts.ts";
import {
  amountIn,
  cautionsIn,
  type Finding,
  rateWarnings,
  showsTooFew,
} from "../valuation/findings.ts";
import { place, settingOf } from "../valuation/place.ts";
import { inPlainWords } from "../valuation/positions.ts";
import { priceFindings } from "../valuation/price-findings.ts";
import { counted, levelPercent } from "../wording.ts";
import type { TestedDay, UntestedDay } from "./forecast-days.ts";
import type { BacktestBookOptions } from "./options.ts";
import type { BacktestBookResult } from "./result.ts";

const WORST = { losses: 10, violations: 5 };

/** These say nothing of a past day, or less than the profits' own findings do. */
const PASSING = new Set(["closed", "expiring", "contract", "assumed"]);

/** Each kind of finding once, in the words of the last day that had it. */
function gathered(days: readonly TestedDay[]): Finding[] {
  const all = days.flatMap(({ time, findings }) => findings.map((finding) => ({ time, finding })));
  return [...groupBy(all, ({ finding }) => finding.topic)]
    .filter(([topic]) => !PASSING.has(topic))
    .map(([, own]) => {
      const { finding, time } = own.at(-1)!;
      if (own.length === days.length) return finding;
      // What held on few days changes little of the record.
      const grave = finding.grave && own.length >= 0.02 * days.length;
      return {
        ...finding,
        grave,
        text: `on ${own.length} of the days, the last being ${time}, ${finding.text}`,
      };
    });
}

function recordFindings(
  days: readonly TestedDay[],
  untested: readonly UntestedDay[],
  top: number,
  confidence: number,
  window: number,
): Finding[] {
  const broken = days.filter(({ profit, risks }) => profit < -risks[top]!.valueAtRisk);
  const staggered = broken.filter((day) => day.staggered).length;
  const usual = days.filter((day) => day.staggered).length / days.length;
  const gains = days.filter(({ risks }) => risks[top]!.valueAtRisk < -1e-6).length;
  const idle = days.filter(({ deviation }) => deviation === 0).length;
  const doubts = {
    idle:
      idle > 0.02 * days.length &&
      `the book has no measured risk on ${idle} of the days, which count as passes`,
    untested:
      untested.length > 0 &&
      `${counted(untested.length, "day")} from ${untested[0]!.time} could not be forecast, and are left out (${untested[0]!.reason})`,
    staggered:
      staggered >= 3 &&
      staggered >= Math.min(0.9, 2 * usual) * broken.length &&
      `${staggered} of the violations fell on days when one of the markets was closed or had just reopened, so an old price made part of the loss`,
    negative:
      gains > 0 &&
      `the VaR is negative on ${counted(gains, "day")}: check the volatilities, premiums and rate`,
    rare:
      showsTooFew(window, confidence) &&
      `a window of ${window} days is too short to show a loss as rare as 1 in ${Math.round(1 / (1 - confidence))}`,
  };
  return Object.entries(doubts).flatMap(([topic, text]) =>
    text ? [{ topic, text, grave: true }] : [],
  );
}

function worstDaysOf(days: readonly TestedDay[], top: number): BacktestBookResult["worstDays"] {
  const all = days
    .filter(({ profit }) => profit < 0)
    .map(({ time, profit, risks, losers }) => {
      const { valueAtRisk } = risks[top]!;
      return { time, profit, valueAtRisk, violation: profit < -valueAtRisk, losers };
    })
    .sort((left, right) => left.profit - right.profit);
  const deepest = all
    .filter(({ violation }) => violation)
    .sort((left, right) => right.valueAtRisk / right.profit - left.valueAtRisk / left.profit)
    .slice(0, WORST.violations);
  return all.filter((day, rank) => rank < WORST.losses || deepest.includes(day));
}

function verdictOf(
  {
    levels,
    times,
    worstDays: [worst],
    currency,
    dated,
  }: Omit<BacktestBookResult, "verdict" | "warnings">,
  { positions }: HeldBook,
  findings: readonly Finding[],
): string {
  const loser = positions.find(({ line }) => line === worst?.losers[0]?.line);
  const sentences = [
    ...levels.map(
      (level) =>
        level.verdict.replace(/^The/, `At ${levelPercent(level.confidence)}, the book's one-day`) +
        lightInWords(level),
    ),
    `The test is of ${dated ? "the dated positions" : "today's book, carried back"}, on ${counted(times.length, "day")} from ${times[0]} to ${times.at(-1)}.`,
    worst && loser
      ? `The worst was ${worst.time}: a loss of ${amountIn(currency, -worst.profit)} against a VaR of ${amountIn(currency, worst.valueAtRisk)}, most of all on ${inPlainWords(loser)}.`
      : "",
    ...cautionsIn(findings),
  ];
  return sentences.filter(Boolean).join(" ");
}

export function reportBacktest(
  records: HeldBook,
  series: readonly PriceSeries[],
  { window, note }: Schedule,
  all: readonly (TestedDay | UntestedDay)[],
  options: BacktestBookOptions,
): BacktestBookResult {
  const days = all.filter((day) => "profit" in day);
  const untested = all.filter((day) => "reason" in day);
  if (days.length === 0) throw new InputError("UNUSABLE_DATA", "instruments", untested[0]!.reason);
  const { positions } = records;
  const setting = settingOf(positions, series, options);
  const times = days.map(({ time }) => time);
  const profits = days.map(({ profit }) => profit);
  const levels = options.confidence.map((confidence, i) => {
    const record = {
      confidence,
      returns: profits,
      valueAtRisk: days.map(({ risks }) => risks[i]!.valueAtRisk),
      expectedShortfall: days.map(({ risks }) => risks[i]!.expectedShortfall),
      volatilities: days.every(({ deviation }) => deviation > 0)
        ? days.map(({ deviation }) => deviation)
        : null,
      transforms: days.map(({ transform }) => transform),
      medianExcess: null,
    };
    return scoreLevel(times, record, { ...options, horizon: 1, firmScale: 1 }).level;
  });
  const highest = Math.max(...options.confidence);
  const top = options.confidence.indexOf(highest);
  const figures = {
    book: records.name,
    currency: setting.links.currency ?? null,
    dated: positions[0]!.date !== undefined,
    model: options.model,
    ...{ window, days: days.length, times, profits, levels },
    worstDays: worstDaysOf(days, top),
  };
  const last = positions.flatMap(
    (position) => place(position, setting, Date.parse(times.at(-1)!)) ?? [],
  );
  const findings = [
    ...recordFindings(days, untested, top, highest, window),
    ...gathered(days),
    ...priceFindings(last, setting, Date.parse(times[0]!)),
  ];
  return {
    verdict: verdictOf(figures, records, findings),
    ...figures,
    warnings: [
      ...(records.warnings ?? []),
      ...(note ? [note] : []),
      ...rateWarnings(options.rate),
      ...findings.map(({ text }) => text),
      ...powerWarnings(days.length, options.confidence),
    ],
  };
}
