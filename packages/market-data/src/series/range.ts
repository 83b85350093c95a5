import { mapColumns, type PriceSeries } from "./price-series.ts";
import { DAY_MS, parseIsoTime } from "./time.ts";

/** ISO dates or times, both inclusive. A date in `to` covers its whole day. */
export interface TimeRange {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

/** The position of the first time at or after `time`. */
export function positionOf(times: Float64Array, time: number): number {
  let low = 0;
  for (let high = times.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (times[middle]! < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows within a range whose ends have been checked to be ISO. It shares their memory. */
export function sliceRange(series: PriceSeries, { from, to }: TimeRange): PriceSeries {
  const timeOf = (text: string): number => {
    const { clock, offset } = parseIsoTime(text)!;
    return series.timeKind === "utc" ? clock - (offset ?? 0) : clock;
  };
  const start = from ? positionOf(series.times, timeOf(from)) : 0;
  const end = to
    ? positionOf(series.times, timeOf(to) + (to.length === 10 ? DAY_MS : 1))
    : undefined;
  const { otherMonths, ...cut } = mapColumns(series, (values) => values.subarray(start, end));
  if (!otherMonths || cut.times.length === 0) return cut;
  const first = positionOf(otherMonths.times, cut.times[0]!);
  const last = positionOf(otherMonths.times, series.times[start + cut.times.length] ?? Infinity);
  const within = (values: Float64Array): Float64Array => values.subarray(first, last);
  const { times, contract, close } = otherMonths;
  const kept = { times: within(times), contract: within(contract), close: within(close) };
  return first < last ? { ...cut, otherMonths: kept } : cut;
}
