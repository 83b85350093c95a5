import { InputError } from "../input-error.ts";
import { isWeekend } from "../values/day.ts";
import { mapColumns, type PriceSeries } from "./price-series.ts";
import { DAY_MS, formatTime, usualStep } from "./time.ts";

const BASE = 100;

/** One usual step before the first time, and not on a weekend if the series has none. */
function timeBefore({ times, timeKind }: PriceSeries): number {
  let time = times[0]! - (usualStep(times) ?? DAY_MS);
  if (timeKind === "date" && !times.some(isWeekend)) while (isWeekend(time)) time -= DAY_MS;
  return time;
}

/**
 * An index from 100, given a series whose `close` holds log returns. A first return of NaN marks
 * the row that the index starts on; otherwise such a row is added, so that no return is lost.
 */
export function compound(returns: PriceSeries): PriceSeries {
  let series = returns;
  if (!Number.isNaN(returns.close[0])) {
    series = mapColumns(returns, (values) => {
      const longer = new Float64Array(values.length + 1).fill(NaN);
      longer.set(values, 1);
      return longer;
    });
    series.times[0] = timeBefore(returns);
  }
  let sum = 0;
  const close = series.close.map((value, row) => {
    if (row > 0) sum += value;
    if (Math.abs(sum) < 600) return BASE * Math.exp(sum);
    const message = `${series.symbol}: by ${formatTime(series.times[row]!, series.timeKind)} the returns compound beyond any price: check that the column holds returns, in the unit that --returns names`;
    throw new InputError("UNUSABLE_DATA", "returns", message);
  });
  return { ...series, close, fromReturns: true };
}

/** What `compound` was given. */
export function uncompound(series: PriceSeries): PriceSeries {
  const { close } = series;
  return { ...series, close: close.map((level, row) => Math.log(level / (close[row - 1] ?? NaN))) };
}
