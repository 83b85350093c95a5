import { timesWhere } from "../checks/findings.ts";
import { someOf } from "../input-error.ts";
import { withoutLaterMonths } from "./months.ts";
import type { PriceSeries } from "./price-series.ts";
import { tradedClose } from "./traded.ts";

/** Whether the close of this row is of another contract than the one before it. */
function isRoll({ contract }: PriceSeries, row: number): boolean {
  return contract !== undefined && Math.abs(contract[row]! - contract[row - 1]!) > 0;
}

/** Whether the contract rolled into has a close on the day before. */
function overlaps({ contract, nextContract }: PriceSeries, row: number): boolean {
  return nextContract?.[row - 1] === contract?.[row];
}

/**
 * The price that a row's return starts from: the close before it, of the same contract. Where that
 * is unknown it is the row's own close, so that the return is zero, and the checks say so.
 */
export function previousClose(series: PriceSeries, row: number): number {
  if (!isRoll(series, row)) return series.close[row - 1]!;
  return overlaps(series, row) ? series.nextClose![row - 1]! : series.close[row]!;
}

export function checkRolls(series: PriceSeries): string[] {
  const days = timesWhere(series, (row) => isRoll(series, row) && !overlaps(series, row));
  if (days.length === 0) return [];
  return [
    `the contract changes on ${someOf(days, 3)} with no close of the new one the day before, so the return there is taken as zero`,
  ];
}

/**
 * A future's earlier prices scaled to its last contract, so that the ratio of any two is a return
 * that could have been earned; `traded` keeps them as they were. Any other series is returned as it is.
 */
export function withoutRolls(series: PriceSeries): PriceSeries {
  const { contract, ...rest } = withoutLaterMonths(series);
  if (!contract) return series;
  const scales = new Float64Array(contract.length).fill(1);
  for (let row = contract.length - 1; row > 0; row--) {
    const step = isRoll(series, row) ? previousClose(series, row) / series.close[row - 1]! : 1;
    scales[row - 1] = scales[row]! * (step > 0 && step < Infinity ? step : 1);
  }
  const scaled = (prices: Float64Array): Float64Array =>
    prices.map((price, row) => price * scales[row]!);
  const { close, bid, ask } = series;
  return {
    ...rest,
    caveats: [
      ...(series.caveats ?? []),
      ...checkRolls(series).map((text) => `${series.symbol}: ${text}`),
    ],
    close: scaled(close),
    traded: close.map((_, row) => tradedClose(series, row)),
    ...(bid && { bid: scaled(bid) }),
    ...(ask && { ask: scaled(ask) }),
  };
}
