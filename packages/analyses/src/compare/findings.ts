import { checkSeries, formatTime } from "@tailmark/market-data";
import {
  jackknifeAcceleration,
  leaveBlockOutMeans,
  MEASURES,
  type RiskPath,
} from "@tailmark/risk-core/bootstrap";
import { moments } from "@tailmark/risk-core/diagnostics";
import { diagnoseFit } from "../diagnostics/index.ts";
import { estimationOf } from "../estimation/estimation.ts";
import { fitWarnings } from "../estimation/warnings.ts";
import { tailReport } from "../extremes/index.ts";
import { differencesOf, type Fits, type FittedSide, pathsOf } from "./fits.ts";
import type { CompareOptions } from "./options.ts";
import { type Both, mapBoth } from "./pair.ts";
import type { ComparedFit, CompareResult, MeasureSeries } from "./result.ts";
import { trackingOf } from "./tracking.ts";
import { blockWarnings, pairWarnings } from "./warnings.ts";

/** One measure at one level, before any resampling. */
export interface Measured {
  readonly fund: MeasureSeries | null;
  readonly index: MeasureSeries | null;
  /** For the BCa interval. */
  readonly acceleration: number;
}

/** All of a result that needs no resampling. */
export interface Findings extends Omit<CompareResult, "verdict" | "levels"> {
  /** Each measure of each level. */
  readonly measured: readonly Measured[];
}

function reportFit(side: FittedSide, options: CompareOptions): ComparedFit {
  const { series, dropped, filled, fitted, returns } = side;
  return {
    symbol: series.symbol,
    priceColumn: series.priceColumn ?? null,
    dropped,
    filled,
    converged: fitted.converged,
    ...estimationOf(fitted, returns),
    tail: tailReport(fitted, returns, options.tailShare),
    diagnostics: diagnoseFit(fitted, returns),
  };
}

function summarise(values: Float64Array): MeasureSeries {
  const { mean, deviation, minimum, maximum } = moments(values);
  return { mean, deviation, minimum, maximum, values: Array.from(values) };
}

function eachSeries(paths: readonly RiskPath[]): (MeasureSeries | null)[] {
  return paths.flatMap((path) =>
    MEASURES.map((measure) => path[measure] && summarise(path[measure])),
  );
}

function sideWarnings({ series, fitted, returns }: FittedSide): string[] {
  const ofFit = fitWarnings(fitted, returns).map((warning) => `${series.symbol}: ${warning}`);
  return [...checkSeries(series), ...ofFit];
}

export function findingsOf(pair: Both<FittedSide>, fits: Fits, options: CompareOptions): Findings {
  const { series, returns, fitted } = pair[0];
  const paths = pathsOf(pair, options);
  const differences = differencesOf(paths);
  const [fund, index] = mapBoth(paths, eachSeries);
  const tracking = trackingOf(pair);
  const times = series.times.subarray(1 + fitted.model.mean.lags);
  const warnings = [
    ...pairWarnings(pair, tracking),
    ...pair.flatMap(sideWarnings),
    ...blockWarnings(times.length, fits, options),
  ];
  return {
    model: options.model,
    mean: fitted.model.mean.id,
    observations: returns.length,
    measured: differences.map((values, i) => ({
      fund: fund[i]!,
      index: index[i]!,
      acceleration: values
        ? jackknifeAcceleration(leaveBlockOutMeans(values, fits.blockLength))
        : 0,
    })),
    blocks: options.blocks,
    blockLength: fits.blockLength,
    refitBlockLength: options.refits > 0 ? fits.refitBlockLength : null,
    tracking,
    fund: reportFit(pair[0], options),
    index: reportFit(pair[1], options),
    times: Array.from(times, (time) => formatTime(time, series.timeKind)),
    warnings: [...new Set(warnings)],
  };
}
