import { DAY_MS, positionOf } from "@tailmark/market-data";
import { areEqual } from "./align.ts";

/** The days of a market, and how much of a book's risk is in it. */
export interface Session {
  readonly times: Float64Array;
  readonly weight: number;
}

/** The first and last day of a stretch of history, in milliseconds since 1970. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A market that has been silent for longer than this is not just closed for a holiday. */
export const LONGEST_HOLIDAY = 5 * DAY_MS;

/** No exchange has lately been closed for longer: an older price is of no use for a day. */
export const LONGEST_CLOSURE = 14 * DAY_MS;

/** A day counts if at least this share of the risk trades on it. */
const QUORUM = 0.25;

/** Days on which under this share of the risk had prices yet are used only to make up `ENOUGH_DAYS`. */
const EARLY_SHARE = 0.05;
const ENOUGH_DAYS = 501;

export function timesWithin(times: Float64Array, { from, to }: Span): Float64Array {
  return times.subarray(positionOf(times, from), positionOf(times, to + 1));
}

/**
 * The days on which any of the markets trades. One on which only a small part of the risk does is
 * joined to the next: otherwise a single coin would spread a book of stocks over seven days a week.
 * With no weights, every day counts.
 */
export function tradingDays(sessions: readonly Session[]): Float64Array {
  // Most of a large book shares its days.
  const open: Session[] = [];
  for (const { times, weight } of sessions.filter((each) => each.times.length > 0)) {
    const isSame = open.length > 0 && areEqual(open.at(-1)!.times, times);
    open.push({ times, weight: weight + (isSame ? open.pop()!.weight : 0) });
  }
  if (open.length <= 1) return open[0]?.times ?? new Float64Array();
  const first = open.reduce((least, { times }) => Math.min(least, times[0]!), Infinity);
  const last = open.reduce((most, { times }) => Math.max(most, times.at(-1)!), -Infinity);
  const placeOf = (time: number): number => Math.round((time - first) / DAY_MS);
  const trading = new Float64Array(placeOf(last) + 1).fill(NaN);
  const listings = new Float64Array(placeOf(last + LONGEST_HOLIDAY) + 2);
  for (const { times, weight } of open) {
    for (let row = 0; row < times.length; row++) {
      const place = placeOf(times[row]!);
      trading[place] = (trading[place] || 0) + weight;
    }
    listings[placeOf(times[0]!)]! += weight;
    listings[placeOf(times.at(-1)! + LONGEST_HOLIDAY) + 1]! -= weight;
  }
  const days: number[] = [];
  const whole = open.reduce((sum, { weight }) => sum + weight, 0);
  let listed = 0;
  let early = 0;
  for (const [place, weight] of trading.entries()) {
    listed += listings[place]!;
    const day = first + place * DAY_MS;
    const isOverdue = day - (days.at(-1) ?? -Infinity) > LONGEST_HOLIDAY;
    if (weight >= QUORUM * listed || (isOverdue && !Number.isNaN(weight))) days.push(day);
    if (listed < EARLY_SHARE * whole && early >= days.length - 1) early = days.length;
  }
  return Float64Array.from(days).subarray(Math.min(early, Math.max(0, days.length - ENOUGH_DAYS)));
}

/** Of a market that trades five days a week. */
export const TRADING_DAYS = 252;

/** By the days of the week on which a market has lately traded: five, six or all seven. */
export function daysPerYear(times: Float64Array): number {
  const recent = times.subarray(-250);
  const perWeek = (7 * DAY_MS * (recent.length - 1)) / (recent.at(-1)! - recent[0]!);
  if (recent.length < 15 || perWeek < 5.5) return TRADING_DAYS;
  return perWeek < 6.3 ? 304 : 365;
}
