import {
  DAY_MS,
  formatTime,
  mapColumns,
  type PriceSeries,
  positionOf,
  withoutRolls,
} from "@tailmark/market-data";
import { unusable } from "../per-series.ts";

/** The last price of each day, since a horizon counts days. */
export function dailyCloses(series: PriceSeries): PriceSeries {
  if (series.timeKind === "date") return series;
  const {
    times,
    close,
    traded,
    bid: _bid,
    ask: _ask,
    volume: _volume,
    ...described
  } = withoutRolls(series);
  const days = times.map((time) => Math.floor(time / DAY_MS) * DAY_MS);
  const isLast = (_: number, row: number): boolean => days[row] !== days[row + 1];
  return {
    ...described,
    timeKind: "date",
    times: days.filter(isLast),
    close: close.filter(isLast),
    ...(traded && { traded: traded.filter(isLast) }),
    caveats: [...(described.caveats ?? []), `${series.symbol}: the last price of each day is used`],
  };
}

/** No return can be taken from a close of zero or below, such as crude oil's of 2020-04-20. */
export function aboveZero(whole: PriceSeries): { series: PriceSeries; skipped: Float64Array } {
  const { close, times } = whole;
  if (close.every((price) => price > 0)) return { series: whole, skipped: new Float64Array() };
  const series = mapColumns(whole, (values) => values.filter((_, row) => close[row]! > 0));
  return { series, skipped: times.filter((_, row) => !(close[row]! > 0)) };
}

/** Weekly or monthly returns, taken for daily ones, would overstate the risk several times. */
export function requireDaily({ symbol, times }: PriceSeries): void {
  const gaps = times.subarray(1).map((time, row) => (time - times[row]!) / DAY_MS);
  const usual = gaps.sort()[(gaps.length - 1) >> 1] ?? 1;
  if (usual <= 4) return;
  throw unusable(symbol, `its prices are about ${usual} days apart, and daily prices are needed`);
}

/** The row of the last daily price up to a day; −1 if there is none. */
export function rowOn({ times }: PriceSeries, day: number): number {
  return positionOf(times, day + 1) - 1;
}

/** A day, in milliseconds since 1970, as an ISO date. */
export function dateOf(day: number): string {
  return formatTime(day, "date");
}
