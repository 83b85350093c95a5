import type { PriceSeries } from "@tailmark/market-data";
import { lossTail } from "@tailmark/risk-core/books";
import { histogram } from "@tailmark/risk-core/bootstrap";
import { dailyCloses, lastDate } from "./daily-prices.ts";
import { rateWarnings, verdictOf, warningsOf } from "./findings.ts";
import { legsOf, type Modelled } from "./legs.ts";
import { measure } from "./measure.ts";
import type { BookRecords } from "./needs.ts";
import type { BookOptions } from "./options.ts";
import type { BookResult } from "./result.ts";
import { stress } from "./stress.ts";

/** What the earlier tasks found. `series` and `modelled` are in the same order. */
export interface Evidence {
  readonly time: string;
  readonly series: readonly PriceSeries[];
  readonly modelled: readonly Modelled[];
  /** The book's profit on each path. */
  readonly profits: Float64Array;
}

export function reportBook(
  records: BookRecords,
  { time, series, modelled, profits }: Evidence,
  options: BookOptions,
): BookResult {
  const { model, confidence, horizon } = options;
  const paths = profits.length;
  const legs = legsOf(records.positions, modelled, time, options);
  const prices = series.map(dailyCloses);
  const tail = lossTail(profits, confidence);
  const sorted = profits.toSorted();
  const outermost = Math.floor(paths / 1000);
  const figures = {
    book: records.name,
    time,
    model,
    confidence,
    horizon,
    paths,
    ...measure(legs, (leg) => lastDate(prices[leg]!), tail, { ...options, paths }),
    simulationError: tail.standardError,
    histogram: histogram(sorted.subarray(outermost, paths - outermost)),
    ...stress(legs, prices, options, records.scenarios),
  };
  const tailLoss = tail.expectedShortfall * paths * (1 - confidence);
  const sample = {
    commonDays: legs[0]!.source.pool.length,
    worstShare: tailLoss > 0 ? -sorted[0]! / tailLoss : 0,
  };
  return {
    verdict: verdictOf(figures),
    ...figures,
    warnings: [
      ...rateWarnings(options.rate),
      ...warningsOf(figures, sample),
      ...modelled.flatMap(({ warnings }) => warnings),
    ],
  };
}
