import { fitLine } from "../numerics/line.ts";

// Finds the series that best tell what another did on the days for which it has no return.
// NaN marks such a day.

/** The choice and the slopes rest on about this many of the latest days. */
const RECENT_DAYS = 256;
const WORDS = RECENT_DAYS / 32;
const SHORTLIST = 6;
const MOST_GUIDES = 2;
/** The fewest days on which a slope is estimated. */
export const LEAST_OVERLAP = 20;

/** For each of the latest days one bit, set if the series rose; then one, set if that is known. */
export function signsOf(returns: Float64Array): Int32Array {
  const signs = new Int32Array(2 * WORDS);
  for (let back = 0; back < Math.min(RECENT_DAYS, returns.length); back++) {
    const value = returns[returns.length - 1 - back]!;
    if (value > 0) signs[back >> 5]! |= 1 << back;
    if (Math.abs(value) > 0) signs[WORDS + (back >> 5)]! |= 1 << back;
  }
  return signs;
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How far two series' signs are from independent. It costs a thirtieth of a correlation. */
function likeness(left: Int32Array, right: Int32Array): number {
  let days = 0;
  let opposed = 0;
  for (let word = 0; word < WORDS; word++) {
    const known = left[WORDS + word]! & right[WORDS + word]!;
    days += bitCount(known);
    opposed += bitCount((left[word]! ^ right[word]!) & known);
  }
  return Math.abs(days - 2 * opposed) / Math.sqrt(days || 1);
}

export interface Peer {
  readonly returns: Float64Array;
  readonly signs: Int32Array;
}

export interface Guide {
  readonly returns: Float64Array;
  readonly slope: number;
}

function shortlist(own: Peer, peers: readonly Peer[], missing: readonly number[]): Float64Array[] {
  const probes = [missing[0]!, missing[missing.length >> 1]!, missing.at(-1)!];
  const best: { returns: Float64Array; score: number }[] = [];
  for (const { returns, signs } of peers) {
    const score = likeness(own.signs, signs);
    if (score <= (best[SHORTLIST - 1]?.score ?? -1)) continue;
    if (probes.every((day) => Number.isNaN(returns[day]))) continue;
    best.push({ returns, score });
    best.sort((left, right) => right.score - left.score).splice(SHORTLIST);
  }
  return best.map(({ returns }) => returns);
}

/** The first of the latest days on which a series has a return. */
function recentStart(returns: Float64Array): number {
  let first = returns.length;
  for (let count = 0; first > 0 && count < RECENT_DAYS; ) {
    if (!Number.isNaN(returns[--first])) count++;
  }
  return first;
}

/** A proxy that the user named is followed one for one until its slope can be estimated. */
export function proxyGuide(own: Float64Array, proxy: Float64Array): Guide {
  const { count, slope } = fitLine(own, proxy, recentStart(own));
  return { returns: proxy, slope: count < LEAST_OVERLAP ? 1 : slope };
}

/** The best of the peers and their `average`, and then the best for what that leaves. */
export function findGuides(
  own: Peer,
  peers: readonly Peer[],
  average: Float64Array,
  missing: readonly number[],
): Guide[] {
  const first = recentStart(own.returns);
  const candidates = [average, ...shortlist(own, peers, missing)].map((returns) => ({
    returns,
    cover: missing.filter((day) => !Number.isNaN(returns[day])).length / missing.length,
    // The best of many peers explains this much, times the days, by chance alone.
    chance: returns === average ? 0 : 2 * Math.log(2 * peers.length),
  }));
  const guides: Guide[] = [];
  const left = own.returns.slice();
  while (guides.length < MOST_GUIDES) {
    let best: (Guide & { readonly gain: number }) | undefined;
    for (const { returns, cover, chance } of candidates) {
      const { count, slope, correlation } = fitLine(left, returns, first);
      const gain = (-Math.log(Math.max(1e-12, 1 - correlation ** 2)) - chance / count) * cover;
      const isNew = guides.every((guide) => guide.returns !== returns);
      if (isNew && count >= LEAST_OVERLAP && gain > (best?.gain ?? 0))
        best = { returns, slope, gain };
    }
    if (!best) break;
    guides.push(best);
    for (let t = first; t < left.length; t++) left[t]! -= best.slope * best.returns[t]!;
  }
  return guides;
}
