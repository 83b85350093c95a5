import { checkSeries, formatTime, InputError, type PriceSeries } from "@tailmark/market-data";
import { filterReturns, fitModel, forecastRisk, type Model } from "@tailmark/risk-core";
import { diagnoseFit } from "../diagnostics/index.ts";
import { estimationOf, NOTHING_ESTIMATED } from "../estimation/estimation.ts";
import { fitWarnings } from "../estimation/warnings.ts";
import { tailReport } from "../extremes/index.ts";
import { type IntervalPart, withIntervals } from "../interval/index.ts";
import { modelReturns, orRefusal, required } from "../per-series.ts";
import type { FitOptions } from "./options.ts";
import type { Fit } from "./result.ts";
import { fitVerdict } from "./verdict.ts";
import { forecastWarnings } from "./warnings.ts";

function fitted(
  series: PriceSeries,
  model: Model,
  refits: readonly IntervalPart[],
  options: FitOptions,
): Omit<Fit, keyof Heading> {
  const { symbol } = series;
  const { lags } = model.mean;
  const returns = modelReturns(series);
  const estimate = required(symbol, fitModel(model, returns));
  const risks = required(
    symbol,
    forecastRisk(estimate, returns, estimate.next, options.confidence, options),
  );
  const { forecast, warnings } = withIntervals(risks, refits, options);
  const times = Array.from(series.times.slice(1 + lags), (time) =>
    formatTime(time, series.timeKind),
  );
  const lastTime = times.at(-1)!;
  const tail = tailReport(estimate, returns, options.tailShare, options.side);
  const findings = [
    ...fitWarnings(estimate, returns),
    ...forecastWarnings(estimate, returns, risks, options),
    ...(tail?.note ? [tail.note] : []),
    ...warnings,
  ];
  return {
    verdict: fitVerdict(series, lastTime, forecast[0]!, options),
    error: null,
    lastTime,
    converged: estimate.converged,
    ...estimationOf(estimate, returns),
    nextMean: estimate.next.mean,
    nextVolatility: estimate.next.volatility,
    forecast,
    tail,
    diagnostics: diagnoseFit(estimate, returns, options.side),
    times,
    returns: Array.from(returns.subarray(lags)),
    volatility: Array.from(filterReturns(estimate, returns).volatilities),
    warnings: [...checkSeries(series), ...findings.map((finding) => `${symbol}: ${finding}`)],
  };
}

function refused(error: string): Omit<Fit, keyof Heading> {
  return {
    verdict: `${error}.`,
    error,
    lastTime: null,
    converged: false,
    ...NOTHING_ESTIMATED,
    nextMean: null,
    nextVolatility: null,
    forecast: [],
    tail: null,
    diagnostics: null,
    times: [],
    returns: [],
    volatility: [],
    warnings: [error],
  };
}

/** What an entry says whether or not it has figures. */
type Heading = Pick<
  Fit,
  "symbol" | "priceColumn" | "model" | "mean" | "side" | "horizon" | "observations"
>;

export function fitInstrument(
  series: PriceSeries,
  model: Model,
  refits: readonly IntervalPart[],
  options: FitOptions,
): Fit {
  const figures = orRefusal(() => fitted(series, model, refits, options));
  return {
    symbol: series.symbol,
    priceColumn: series.priceColumn ?? null,
    model: model.id,
    mean: model.mean.id,
    side: options.side,
    horizon: options.horizon,
    observations: Math.max(0, series.close.length - 1),
    ...(figures instanceof InputError ? refused(figures.message) : figures),
  };
}
