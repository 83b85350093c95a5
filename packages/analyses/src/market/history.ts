import { positionOf } from "@tailmark/market-data";
import { deviation } from "@tailmark/risk-core";
import { completeReturns, LEAST_OVERLAP } from "@tailmark/risk-core/books";
import { rowsOn } from "./align.ts";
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

/** The days of a book, as they were known at the end of a span. */
export function daysOf(followed: readonly Followed[], span: Span): Float64Array {
  const held = followed.filter(({ exposure, isPrice }) => isPrice || exposure > 0);
  const sessions = (held.length > 0 ? held : followed).flatMap(
    ({ track, exposure, proxy }): Session[] => {
      const times = timesWithin(track.series.times, span);
      const weight = exposure * (deviation(returnsWithin(track, span).subarray(-250)) || 0);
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
  readonly isOwn: boolean;
}

/** A close on a day that is not the book's belongs to the next that is. */
function aligned(track: Track, days: Float64Array, span: Span): Aligned {
  const { times } = track.series;
  const rows = rowsOn(times, days);
  const all = track.levels();
  const levels = new Float64Array(days.length);
  let closes = 0;
  for (let day = 0, before = positionOf(times, span.from) - 1; day < days.length; day++) {
    const isNew = rows[day]! > before;
    levels[day] = isNew ? all[rows[day]!]! : NaN;
    if (isNew) [before, closes] = [rows[day]!, closes + 1];
  }
  const own = returnsWithin(track, span);
  if (closes === days.length && own.length === closes - 1)
    return { levels, returns: own, closes, isOwn: true };
  const returns = new Float64Array(days.length - 1);
  for (let day = 0; day < returns.length; day++) returns[day] = levels[day + 1]! - levels[day]!;
  return { levels, returns, closes, isOwn: false };
}

/** Reads nothing outside the span. One series never shortens the others: its gaps are filled. */
export function historyOf(followed: readonly Followed[], days: Float64Array, span: Span): History {
  const byKey = new Map(followed.map((each) => [each.track.key, each]));
  for (const { proxy: track } of followed) {
    if (track && !byKey.has(track.key)) byKey.set(track.key, { track, exposure: 0, isPrice: true });
  }
  const all = Array.from(byKey.values(), (each) => ({
    ...each,
    ...aligned(each.track, days, span),
  }));
  const long = new Set(
    all.filter(({ closes }) => closes > LEAST_OVERLAP).map(({ track }) => track),
  );
  const kept = all.filter(
    ({ track, proxy, closes }) => long.has(track) || (closes > 0 && proxy && long.has(proxy)),
  );
  const places = new Map(kept.map(({ track }, place) => [track, place]));
  const startOf = ({ levels }: Aligned): number =>
    levels.findIndex((level) => !Number.isNaN(level));
  const proxyOf = (each: (typeof kept)[number]): number => {
    const place = (each.proxy && places.get(each.proxy)) ?? -1;
    return place >= 0 && startOf(kept[place]!) < startOf(each) ? place : -1;
  };
  const proxies = kept.map(proxyOf);
  const completed = completeReturns(
    kept.map(({ levels, returns, isPrice, exposure }, place) => ({
      levels,
      returns,
      proxy: proxies[place]!,
      weight: isPrice ? exposure : 0,
    })),
  );
  const pasts = kept.map((each, place): [string, Past] => {
    const { track, exposure, isPrice, isOwn } = each;
    const proxy = kept[proxies[place]!]?.track;
    const returns = completed[place]!;
    return [
      track.key,
      { track, exposure, isPrice, isOwn, proxy, returns, estimated: startOf(each) },
    ];
  });
  return { ...span, days, pasts: new Map(pasts) };
}
