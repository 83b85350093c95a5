import { InputError, logReturns, type PriceSeries } from "@tailmark/market-data";
import type { Stretch } from "@tailmark/risk-core";
import type { Analysis, Task } from "../analysis.ts";
import { checkTail } from "../extremes/index.ts";
import { ANY_INSTRUMENTS } from "../needs/needs.ts";
import { checkPaths } from "../path-limits.ts";
import {
  checkEach,
  chosenModel,
  modelReturns,
  orRefusal,
  requireOneResult,
} from "../per-series.ts";
import { cutSchedule, type Schedule, scheduleFor } from "../scoring/schedule.ts";
import { forecastStretch, type StretchForecasts } from "./forecast-stretch.ts";
import { type BacktestOptions, backtestOptions } from "./options.ts";
import { type Backtest, type BacktestResult, backtestResult } from "./result.ts";
import { refusedBacktest, scoreInstrument } from "./score-instrument.ts";

export type { Level } from "../scoring/level-result.ts";
export { type Backtest, type BacktestResult, instrumentBacktest } from "./result.ts";

interface Forecast {
  readonly step: "forecast";
  readonly model: string;
  readonly stretch: Stretch;
  readonly origin: number;
}

type Work =
  | Forecast
  /** With `alone` it makes the forecasts itself, and needs no other task. */
  | { readonly step: "score"; readonly schedule: Schedule; readonly alone?: true }
  | { readonly step: "refuse"; readonly reason: string };

/**
 * This many instruments keep the threads busy by themselves, so each one with few forecasts is a
 * single task, long enough to be worth its passage through a queue.
 */
const WHOLE = { leastInstruments: 16, mostForecasts: 3000 };

function forecastsOf(schedule: Schedule, options: BacktestOptions): Forecast[] {
  return options.models.flatMap((model) =>
    cutSchedule(schedule, options.horizon).map(
      (stretch): Forecast => ({ step: "forecast", model, stretch, origin: schedule.first }),
    ),
  );
}

function forecast(work: Forecast, series: PriceSeries, options: BacktestOptions): StretchForecasts {
  const model = chosenModel(work.model, options.mean);
  const settings = { ...options, origin: work.origin };
  return forecastStretch(model, logReturns(series), work.stretch, options.confidence, settings);
}

export const backtest: Analysis<
  BacktestOptions,
  Work,
  StretchForecasts | Backtest,
  BacktestResult
> = {
  kind: "backtest",
  description: "Refit models day by day, test their VaR against what happened, and pick the best",
  options: backtestOptions,
  result: backtestResult,
  needs: ANY_INSTRUMENTS,
  perSeries: "backtests",
  partsAreEntries: true,

  plan(input, options) {
    const tasks: Task<Work>[] = [];
    const schedules = checkEach(input.series, (series) => {
      const schedule = scheduleFor(series.symbol, modelReturns(series).length, options);
      checkPaths(options, schedule.count);
      // A model that cannot give these levels is reported in its place, unless none can.
      const refusals = options.models.map((id) =>
        orRefusal(() =>
          checkTail(series.symbol, chosenModel(id, options.mean), schedule.window, options),
        ),
      );
      if (refusals.every((refusal) => refusal instanceof InputError)) throw refusals[0];
      return schedule;
    });
    schedules.forEach((schedule, position) => {
      const series = [position];
      if (schedule instanceof InputError) {
        tasks.push({ work: { step: "refuse", reason: schedule.message }, series });
        return;
      }
      const few =
        options.horizon === 1 && options.models.length * schedule.count <= WHOLE.mostForecasts;
      if (few && schedules.length >= WHOLE.leastInstruments) {
        tasks.push({ work: { step: "score", schedule, alone: true }, series });
        return;
      }
      const needs = forecastsOf(schedule, options).map((work) => tasks.push({ work, series }) - 1);
      tasks.push({ work: { step: "score", schedule }, series, needs });
    });
    return tasks;
  },

  execute(work, input) {
    const { options, parts } = input;
    const series = input.series[0]!;
    if (work.step === "refuse") return refusedBacktest(series.symbol, work.reason, options);
    if (work.step === "forecast") return forecast(work, series, options);
    const forecasts = work.alone
      ? forecastsOf(work.schedule, options).map((each) => forecast(each, series, options))
      : parts.filter((part) => "flags" in part);
    return scoreInstrument(series, work.schedule, forecasts, options);
  },

  combine(parts) {
    const backtests = parts.filter((part) => "symbol" in part);
    requireOneResult(backtests);
    return { backtests };
  },
};
