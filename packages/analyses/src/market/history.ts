import { positionOf } from "@tailmark/market-data";
import { deviation } from "@tailmark/risk-core";
import { completeReturns, LEAST_OVERLAP } from "@tailmark/risk-core/books";
import { areEqual, rowsOn } from "./align.ts";
import { type Session, type Span, timesWithin, tradingDays } from "./calendar.ts";
import { returnsWithin, type Track } from "./market.ts";

/** A track that a book moves with. */
export interface Followed {
  readonly track: Track;
  /** The gross amount that is held in it, in the book's money; 0 unless it is a price or cash. */
  readonly exposure: number;
  readonly isPrice: boolean;
  /** Stands in for it before its first close. */
  readonly proxy?: Track | undefined;
}

/** A track on the book's days, with a return for each. */
export interface Past extends Followed {
  readonly returns: Float64Array;
  /** The number of the first returns that are estimated, since it had no price yet. */
  readonly estimated: number;
  /** Whether these are just its own returns. */
  readonly isOwn: boolean;
}

export interface History extends Span {
  /** One more than each has returns. */
  readonly days: Float64Array;
  /** By the track's key. One with too few closes to tell how it moves is left out. */
  readonly pasts: ReadonlyMap<string, Past>;
}

/** The days whose deviation tells how much of a book's risk a holding is. */
const WEIGHING_DAYS = 125;

/** The days of a book, as they were known at the end of a span. */
export function daysOf(followed: readonly Followed[], span: Span): Float64Array {
  const held = followed.filter(({ exposure, isPrice }) => isPrice || exposure > 0);
  const sessions = (held.length > 0 ? held : followed).flatMap(
    ({ track, exposure, proxy }): Session[] => {
      const times = timesWithin(track.series.times, span);
      const weight =
        exposure * (deviation(returnsWithin(track, span).subarray(-WEIGHING_DAYS)) || 0);
      const before = { from: span.from, to: (times[0] ?? span.to) - 1 };
      const earlier = proxy ? [{ times: timesWithin(proxy.series.times, before), weight }] : [];
      return [{ times, weight }, ...earlier];
    },
  );
  return tradingDays(sessions);
}

interface Aligned {
  readonly levels: Float64Array;
  readonly returns: Float64Array;
  readonly closes: number;
  /** The first day on which it has one. */
  readonly start: number;
  readonly isOwn: boolean;
}

/** A close on a day that is not the book's belongs to the next that is. */
function aligned(track: Track, days: Float64Array, span: Span): Aligned {
  const { times } = track.series;
  const all = track.levels();
  const first = positionOf(times, span.from);
  if (areEqual(timesWithin(times, span), days)) {
    const levels = all.subarray(first, first + days.length);
    return {
      levels,
      returns: returnsWithin(track, span),
      closes: days.length,
      start: 0,
      isOwn: true,
    };
  }
  const rows = rowsOn(times, days);
  const levels = new Float64Array(days.length);
  let closes = 0;
  for (let day = 0; day < days.length; day++) {
    const isNew = rows[day]! >= (day > 0 ? Math.max(first, rows[day - 1]! + 1) : first);
    levels[day] = isNew ? all[rows[day]!]! : NaN;
    if (isNew) closes++;
  }
  const returns = new Float64Array(days.length - 1);
  for (let day = 0; day < returns.length; day++) returns[day] = levels[day + 1]! - levels[day]!;
  const start = levels.findIndex((level) => !Number.isNaN(level));
  return { levels, returns, closes, start, isOwn: false };
}

/** Reads nothing outside the span. One series never shortens the others: its gaps are filled. */
export function historyOf(followed: readonly Followed[], days: Float64Array, span: Span): History {
  const byKey = new Map(followed.map((each) => [each.track.key, each]));
  for (const { proxy: track } of followed) {
    if (track && !byKey.has(track.key)) byKey.set(track.key, { track, exposure: 0, isPrice: true });
  }
  const all = Array.from(byKey.values(), (each) => ({
    each,
    own: aligned(each.track, days, span),
  }));
  const long = new Set(
    all.filter(({ own }) => own.closes > LEAST_OVERLAP).map(({ each }) => each.track),
  );
  const kept = all.filter(
    ({ each: { track, proxy }, own }) =>
      long.has(track) || (own.closes > 0 && proxy && long.has(proxy)),
  );
  const places = new Map(kept.map(({ each }, place) => [each.track, place]));
  const proxies = kept.map(({ each, own }) => {
    const place = (each.proxy && places.get(each.proxy)) ?? -1;
    return place >= 0 && kept[place]!.own.start < own.start ? place : -1;
  });
  const completed = completeReturns(
    kept.map(({ each: { isPrice, exposure }, own: { levels, returns, closes } }, place) => ({
      isWhole: closes === days.length,
      levels,
      returns,
      proxy: proxies[place]!,
      weight: isPrice ? exposure : 0,
    })),
  );
  const pasts = kept.map(
    ({ each: { track, exposure, isPrice }, own: { isOwn, start } }, place): [string, Past] => {
      const proxy = kept[proxies[place]!]?.each.track;
      const returns = completed[place]!;
      return [track.key, { track, exposure, isPrice, isOwn, proxy, returns, estimated: start }];
    },
  );
  return { ...span, days, pasts: new Map(pasts) };
}
