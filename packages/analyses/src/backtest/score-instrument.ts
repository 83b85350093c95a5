import { checkSeries, formatTime, type PriceSeries, sliceRange } from "@tailmark/market-data";
import { average } from "@tailmark/risk-core";
import { type Schedule, testedPeriods } from "../scoring/schedule.ts";
import { type Scored, scoreLevel } from "../scoring/score-level.ts";
import { powerWarnings } from "../scoring/verdicts.ts";
import { counted } from "../wording.ts";
import { joinStretches, type StretchForecasts } from "./forecast-stretch.ts";
import type { BacktestOptions } from "./options.ts";
import type { Backtest, ModelBacktest } from "./result.ts";
import { selectModels } from "./select.ts";

export function refusedBacktest(
  symbol: string,
  error: string,
  { side, horizon }: BacktestOptions,
): Backtest {
  const empty = {
    priceColumn: null,
    window: null,
    days: 0,
    times: [],
    returns: [],
    models: [],
    selection: [],
  };
  return { symbol, verdict: `${error}.`, error, side, horizon, ...empty, warnings: [error] };
}

function modelWarnings({ model, error, flaggedDays }: ModelBacktest): string[] {
  if (error) return [`${model} has no forecasts: ${error}`];
  const first = flaggedDays[0];
  if (!first) return [];
  return [
    `${model} has ${counted(flaggedDays.length, "flagged day")}, from ${first.time}: ${first.reason}`,
  ];
}

function subjectOf(symbol: string, { side, horizon }: BacktestOptions): string {
  const notes = [side === "short" && "short position", horizon > 1 && `${horizon}-day periods`];
  return [symbol, ...notes.filter(Boolean)].join(", ");
}

function scoreModel(
  { volatilities, transforms, levels }: StretchForecasts,
  { times, returns }: { readonly times: string[]; readonly returns: number[] },
  options: BacktestOptions,
): Scored[] {
  const known = transforms.every((value) => value !== null) ? transforms : null;
  return levels.map(({ valueAtRisk, expectedShortfall, medianExcesses }, i) => {
    const record = {
      confidence: options.confidence[i]!,
      returns,
      valueAtRisk,
      expectedShortfall,
      volatilities,
      transforms: known,
      medianExcess: medianExcesses.length > 0 ? average(medianExcesses) : null,
    };
    return scoreLevel(times, record, options);
  });
}

/** Scores and ranks the models from all their stretches. */
export function scoreInstrument(
  series: PriceSeries,
  schedule: Schedule,
  stretches: readonly StretchForecasts[],
  options: BacktestOptions,
): Backtest {
  const { symbol } = series;
  const timeOf = (day: number): string => formatTime(series.times[day + 1]!, series.timeKind);
  const { times, returns } = testedPeriods(series, schedule, options);

  const joined = options.models.map((model) =>
    joinStretches(stretches.filter((each) => each.model === model)),
  );
  const scores = joined.map((forecasts) => scoreModel(forecasts, { times, returns }, options));
  const models = joined.map(
    ({ model, failure, flags }, m): ModelBacktest => ({
      model,
      error: failure && `in the window before ${timeOf(failure.day)}, ${failure.reason}`,
      flaggedDays: flags.map(({ day, reason }) => ({ time: timeOf(day), reason })),
      levels: scores[m]!.map(({ level }) => level),
    }),
  );
  if (models.every(({ error }) => error))
    return refusedBacktest(symbol, `${symbol}: ${models[0]!.error}`, options);

  const selection = selectModels(scores, returns.length, options);
  const used = sliceRange(series, { from: timeOf(schedule.first - schedule.window - 1) });
  const findings = [
    ...models.flatMap(modelWarnings),
    ...powerWarnings(returns.length, options.confidence, options.horizon > 1 ? "period" : "day"),
  ];
  return {
    symbol,
    priceColumn: series.priceColumn ?? null,
    verdict: `${subjectOf(symbol, options)}: ${selection.map(({ verdict }) => verdict).join(" ")}`,
    error: null,
    side: options.side,
    horizon: options.horizon,
    window: schedule.window,
    days: schedule.count * options.horizon,
    times,
    returns,
    models,
    selection,
    warnings: [
      ...(schedule.note ? [schedule.note] : []),
      ...checkSeries(used),
      ...findings.map((finding) => `${symbol}: ${finding}`),
    ],
  };
}
