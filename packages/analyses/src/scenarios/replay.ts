import { findGuides, linearProfits, proxyGuide, signsOf } from "@tailmark/risk-core/books";
import { memoised, sumOf } from "../grouping.ts";
import { LONGEST_CLOSURE } from "../market/calendar.ts";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import type { Followed, History } from "../market/history.ts";
import { logChange, type Track } from "../market/market.ts";
import { unusable } from "../per-series.ts";
import { WEEK, weeklyReturns } from "./market-betas.ts";

/** The share of a book whose move may be estimated with no proxy: as much as a hedge of the rest. */
const MOST_ESTIMATED = 0.52;

/** Why a series cannot tell its move between two days; undefined if it can. */
function obstacle({ series }: Track, from: number, to: number, last: number): string | undefined {
  const [first, second] = [from, to].map((day) => rowOn(series, day));
  const missed = [from, to].find(
    (day) => day > last || !(day - series.times[rowOn(series, day)]! <= LONGEST_CLOSURE),
  );
  if (missed !== undefined) return `its prices in the range do not cover ${dateOf(missed)}`;
  return first === second
    ? `it has no price after ${dateOf(from)} and up to ${dateOf(to)}`
    : undefined;
}

export interface Replay {
  /** The log change of each series, by its track's key. An implied volatility that is unknown has none. */
  readonly changes: ReadonlyMap<string, number>;
  /** The prices and rates whose change is estimated from the others'. */
  readonly estimated: readonly Track[];
}

/**
 * How the series moved between two ISO dates. One that was not there yet moves as its proxy or the
 * most similar series imply. Refuses a range that none of the underlyings covers.
 */
export function replayOf(
  followed: readonly Followed[],
  isVolatility: (track: Track) => boolean,
  { pasts, to: last }: History,
  range: readonly [string, string],
): Replay {
  const [from, to] = [Date.parse(range[0]), Date.parse(range[1])];
  const all = [...followed, ...pasts.values()];
  const known = all.filter(({ track }) => !obstacle(track, from, to, last));
  const leading = all.some(({ isPrice }) => isPrice) ? all.filter(({ isPrice }) => isPrice) : all;
  if (leading[0] && !leading.some((each) => known.includes(each)))
    throw unusable(leading[0].track.series.symbol, obstacle(leading[0].track, from, to, last)!);
  const changes = new Map(known.map(({ track }) => [track.key, logChange(track, from, to)]));
  const missing = followed.filter(({ track }) => !changes.has(track.key) && !isVolatility(track));
  if (missing.length === 0) return { changes, estimated: [] };
  const unguided = missing.filter(
    ({ proxy, isPrice }) => isPrice && !(proxy && changes.has(proxy.key)),
  );
  const exposureOf = (some: readonly Followed[]): number => sumOf(some, ({ exposure }) => exposure);
  if (exposureOf(unguided) > MOST_ESTIMATED * exposureOf(followed)) {
    const { track } = unguided[0]!;
    const reason = `${obstacle(track, from, to, last)}, and too much of the book would be a guess: name a proxy`;
    throw unusable(track.series.symbol, reason);
  }

  // Weeks that do not overlap, so that the choice of guides has years to go by.
  const weeksOf = memoised(({ key }: Track) => {
    const sums = pasts.has(key) ? weeklyReturns(pasts.get(key)!.returns) : undefined;
    return sums?.filter((_, t) => (sums.length - 1 - t) % WEEK === 0);
  });
  const guides = [...pasts.values()].filter(
    ({ track }) => changes.has(track.key) && !isVolatility(track),
  );
  const weeks = guides.map(({ track }) => weeksOf(track)!);
  const peers = weeks.map((returns) => ({ returns, signs: signsOf(returns) }));
  const average = linearProfits(
    weeks,
    guides.map(({ exposure }) => exposure),
  );
  const moves = new Map<Float64Array, number>(
    guides.map(({ track }, i) => [weeks[i]!, changes.get(track.key)!]),
  );
  moves.set(
    average,
    sumOf(guides, ({ track, exposure }) => exposure * changes.get(track.key)!),
  );
  for (const { track, proxy } of missing) {
    const returns = weeksOf(track);
    const standIn = proxy && weeksOf(proxy);
    if (!returns || guides.length === 0) {
      // Too short to have a slope of its own, it moves as the book's other holdings did.
      changes.set(
        track.key,
        moves.get(average)! / (sumOf(guides, ({ exposure }) => exposure) || 1),
      );
      continue;
    }
    const chosen =
      standIn && moves.has(standIn)
        ? [proxyGuide(returns, standIn)]
        : findGuides({ returns, signs: signsOf(returns) }, peers, average, [0]);
    changes.set(
      track.key,
      sumOf(chosen, (guide) => guide.slope * moves.get(guide.returns)!),
    );
  }
  return { changes, estimated: missing.map(({ track }) => track) };
}
