import { type PriceSeries, positionOf, withoutRolls } from "@tailmark/market-data";

/** A series on the times that it shares with another. */
export interface Aligned {
  readonly series: PriceSeries;
  /** Its own prices that were left out. */
  readonly dropped: number;
  /** The prices that were made up for it. */
  readonly filled: number;
}

export function areEqual(left: Float64Array, right: Float64Array): boolean {
  if (left.length !== right.length) return false;
  if (left.buffer === right.buffer && left.byteOffset === right.byteOffset) return true;
  for (let t = left.length - 1; t >= 0; t--) if (left[t] !== right[t]) return false;
  return true;
}

/** The times that both have, or with `either` all those within the span that both cover. */
export function sharedTimes(
  left: Float64Array,
  right: Float64Array,
  either: boolean,
): Float64Array {
  const times: number[] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length; ) {
    const time = Math.min(left[i]!, right[j]!);
    const inBoth = left[i] === right[j];
    if (left[i] === time) i++;
    if (right[j] === time) j++;
    if (inBoth || (either && i > 0 && j > 0)) times.push(time);
  }
  return Float64Array.from(times);
}

/** For each of the rising `times`, the row of the series' last price up to it; −1 if it has none. */
export function rowsOn(own: Float64Array, times: Float64Array): Int32Array {
  const rows = new Int32Array(times.length);
  let row = positionOf(own, times[0] ?? 0) - 1;
  for (let i = 0; i < times.length; i++) {
    while (row + 1 < own.length && own[row + 1]! <= times[i]!) row++;
    rows[i] = row;
  }
  return rows;
}

/** The series at times within its span. One that it lacks is on the line between its neighbours. */
export function alignTo(given: PriceSeries, times: Float64Array): Aligned {
  const whole = withoutRolls(given);
  const rows = rowsOn(whole.times, times);
  let filled = 0;
  const close = times.map((time, i) => {
    const row = rows[i]!;
    if (whole.times[row] === time) return whole.close[row]!;
    filled++;
    const share = (time - whole.times[row]!) / (whole.times[row + 1]! - whole.times[row]!);
    return whole.close[row]! + share * (whole.close[row + 1]! - whole.close[row]!);
  });
  const { bid: _bid, ask: _ask, volume: _volume, traded: _traded, ...described } = whole;
  const dropped = whole.times.length - (times.length - filled);
  return { series: { ...described, times, close }, dropped, filled };
}
