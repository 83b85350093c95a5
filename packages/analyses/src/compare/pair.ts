import { formatTime, InputError, logReturns, type PriceSeries } from "@tailmark/market-data";
import { MIN_RETURNS } from "@tailmark/risk-core";
import { type Aligned, alignTo, sharedTimes } from "../market/align.ts";
import { modelReturns } from "../per-series.ts";
import { counted } from "../wording.ts";

export interface Side extends Aligned {
  readonly returns: Float64Array;
}

export type Both<Value> = readonly [fund: Value, index: Value];

export function mapBoth<From, To>(
  both: Both<From>,
  change: (each: From, at: 0 | 1) => To,
): Both<To> {
  return [change(both[0], 0), change(both[1], 1)];
}

/** Most steps of a daily series are longer than this, whatever the clocks do in spring. */
const LONGEST_INTRADAY_STEP_MS = 20 * 3_600_000;
/** Returns this close differ by the rounding of their prices' last bits. */
const ROUNDING = 1e-13;

function refusal(message: string, field = "instruments"): InputError {
  return new InputError("UNUSABLE_DATA", field, message);
}

function isIntraday({ times }: PriceSeries): boolean {
  let short = 0;
  for (let row = 1; row < times.length; row++) {
    if (times[row]! - times[row - 1]! < LONGEST_INTRADAY_STEP_MS) short++;
  }
  return 2 * short >= times.length;
}

const STAMPS = {
  date: "plain dates",
  clock: "times with no time zone",
  utc: "times with a time zone",
} as const;

function checkClocks([fund, index]: Both<PriceSeries>): void {
  if (isIntraday(fund) !== isIntraday(index)) {
    const [daily, intraday] = isIntraday(fund) ? [index, fund] : [fund, index];
    throw refusal(
      `${daily.symbol} is daily and ${intraday.symbol} is intraday: give daily closes for both, or intraday prices for both`,
    );
  }
  if (fund.timeKind !== index.timeKind) {
    throw refusal(
      `${fund.symbol} has ${STAMPS[fund.timeKind]} and ${index.symbol} has ${STAMPS[index.timeKind]}, so they cannot be matched: write the times of both in the same way`,
    );
  }
}

function checkOverlap(both: Both<PriceSeries>, common: number): void {
  if (common > MIN_RETURNS) return;
  const spans = both.map(({ symbol, times, timeKind }) =>
    times.length === 0
      ? `${symbol} has no price in the range`
      : `${symbol} runs from ${formatTime(times[0]!, timeKind)} to ${formatTime(times.at(-1)!, timeKind)}`,
  );
  throw refusal(
    `too little overlap: the two series share ${counted(common, "time")}, and a comparison needs at least ${MIN_RETURNS + 1} (${spans.join(", and ")}): widen the range, or give prices taken at the same times`,
  );
}

function alignSide(whole: PriceSeries, times: Float64Array): Side {
  const aligned = alignTo(whole, times);
  const { filled, series } = aligned;
  if (2 * filled >= times.length) {
    throw refusal(
      `${whole.symbol} lacks ${filled} of the ${counted(times.length, "time")}, which is too many to interpolate: compare on the common times instead`,
      "interpolate",
    );
  }
  // A price at or below zero must not hide inside a line that was drawn from it.
  if (filled > 0) logReturns(whole);
  return { ...aligned, returns: modelReturns(series) };
}

/** The fund and its index on the same times, with their returns. Refuses what cannot be paired. */
export function pairSeries(series: readonly PriceSeries[], interpolate: boolean): Both<Side> {
  if (series.length !== 2) {
    const message = `a comparison takes two instruments, the fund and then its index, not ${series.length}`;
    throw new InputError("BAD_INPUT", "instruments", message);
  }
  const both: Both<PriceSeries> = [series[0]!, series[1]!];
  if (both.every(({ times }) => times.length > 1)) checkClocks(both);
  const common = sharedTimes(both[0].times, both[1].times, false);
  checkOverlap(both, common.length);
  const times = interpolate ? sharedTimes(both[0].times, both[1].times, true) : common;
  const [fund, index] = mapBoth(both, (whole) => alignSide(whole, times));
  // One series in two units has no difference to test, and rounding must not be taken for one.
  const same = fund.returns.every((value, t) => Math.abs(value - index.returns[t]!) < ROUNDING);
  return [fund, same ? { ...index, returns: fund.returns } : index];
}
