import { centre } from "../numerics/vector.ts";
import { findGuides, type Guide, type Peer, proxyGuide, signsOf } from "./guides.ts";

/** A series on a book's days. */
export interface Gapped {
  /** Its log level at the close of each day; NaN where it has none. It has at least one. */
  readonly levels: Float64Array;
  /** Its return into each day but the first; NaN where either close is missing. */
  readonly returns: Float64Array;
  /** Whether none is missing. */
  readonly isWhole: boolean;
  /** The place of the series that stands in for it before its first close; −1 for none. */
  readonly proxy: number;
  /** Its weight in the average that stands for the market. */
  readonly weight: number;
}

/** A longer gap is a hole in the data, and no holiday. */
const LONGEST_CLOSURE = 7;
/** The days whose residuals give the size of the noise in a hole. */
const NOISE_DAYS = 40;

/** The weighted mean of the returns that are known on each day, with and without one series. */
function averager(all: readonly Gapped[]): (without: Gapped) => Float64Array {
  const sums = new Float64Array(all[0]!.returns.length);
  const weights = sums.slice();
  for (const { returns, weight } of all) {
    for (let t = 0; t < sums.length; t++) {
      if (Number.isNaN(returns[t])) continue;
      sums[t]! += weight * returns[t]!;
      weights[t]! += weight;
    }
  }
  return ({ returns, weight }) => {
    const average = new Float64Array(sums.length);
    for (let t = 0; t < sums.length; t++) {
      const isIn = !Number.isNaN(returns[t]);
      const rest = weights[t]! - (isIn ? weight : 0);
      const sum = sums[t]! - (isIn ? weight * returns[t]! : 0);
      average[t] = rest > 1e-9 * weights[t]! ? sum / rest : NaN;
    }
    return average;
  };
}

/** What the guides say of each day; NaN where the first of them is silent. */
function expectedBy(guides: readonly Guide[], days: number): Float64Array {
  const expected = new Float64Array(days).fill(guides.length > 0 ? 0 : NaN);
  guides.forEach(({ returns, slope }, place) => {
    for (let t = 0; t < days; t++) {
      if (place === 0 || !Number.isNaN(returns[t])) expected[t]! += slope * returns[t]!;
    }
  });
  return expected;
}

function centredKnown(values: Float64Array): Float64Array {
  const known = new Float64Array(values.length);
  let count = 0;
  for (let t = 0; t < values.length; t++) if (!Number.isNaN(values[t])) known[count++] = values[t]!;
  return centre(known.subarray(0, count));
}

/** Before its first close a series does what its guides did, with its own residuals over again. */
function fillPast(
  filled: Float64Array,
  own: Float64Array,
  expected: Float64Array,
  end: number,
): void {
  const residuals = new Float64Array(own.length);
  for (let t = 0; t < own.length; t++) residuals[t] = own[t]! - expected[t]!;
  const [guided, alone] = [centredKnown(residuals), centredKnown(own)];
  for (let t = 0; t < end; t++) {
    const noise = Number.isNaN(expected[t]) ? alone : guided;
    filled[t] =
      (expected[t] || 0) + (noise[noise.length - 1 - ((end - 1 - t) % noise.length)] ?? 0);
  }
}

/**
 * Fills the returns from `first` to before `end`, which add up to `total` unless that is NaN. What
 * the guides leave of the total goes to the days of which they say nothing, or else to the day of
 * reopening. A hole or an open end gets noise of the recent size, with no trend and no spike.
 */
function fillGap(
  filled: Float64Array,
  expected: Float64Array,
  [first, end]: readonly [number, number],
  total: number,
): void {
  const isClosure = !Number.isNaN(total) && end - first <= LONGEST_CLOSURE;
  const since = isClosure ? first : Math.max(0, first - NOISE_DAYS);
  const squares = { guided: 0, alone: 0 };
  for (let t = since; t < first; t++) {
    squares.guided += (filled[t]! - (expected[t] || 0)) ** 2 / (first - since);
    squares.alone += filled[t]! ** 2 / (first - since);
  }
  const silent: number[] = [];
  let rest = total;
  for (let t = first; t < end; t++) {
    const isSilent = Number.isNaN(expected[t]);
    const noise = Math.sqrt(isSilent ? squares.alone : squares.guided);
    filled[t] = (expected[t] || 0) + ((t - first) % 2 === 0 ? noise : -noise);
    rest -= filled[t]!;
    if (isSilent) silent.push(t);
  }
  if (Number.isNaN(total)) return;
  if (!isClosure) for (let t = first; t < end; t++) filled[t]! += rest / (end - first);
  else if (silent.length === 0 || silent.length === end - first) filled[end - 1]! += rest;
  else for (const t of silent) filled[t]! += rest / silent.length;
}

/**
 * Each series with a return on every day. Between two closes the returns add up to the true move,
 * and are shared out by what the most similar series did on those days. The longest histories are
 * filled first, and may then guide the rest.
 */
export function completeReturns(all: readonly Gapped[]): Float64Array[] {
  const gapped = all
    .flatMap(({ returns, levels, isWhole }, place) => {
      if (isWhole) return [];
      const missing: number[] = [];
      for (let t = 0; t < returns.length; t++) if (Number.isNaN(returns[t])) missing.push(t);
      const start = levels.findIndex((level) => !Number.isNaN(level));
      return [{ place, missing, start }];
    })
    .sort((a, b) => a.start - b.start || a.missing.length - b.missing.length);
  if (gapped.length === 0) return all.map(({ returns }) => returns);
  const averageWithout = averager(all);
  const peers = all.map(({ returns }): Peer => ({ returns, signs: signsOf(returns) }));

  for (const { place, missing, start } of gapped) {
    const series = all[place]!;
    const { levels, returns, proxy } = series;
    const days = returns.length;
    const guides = findGuides(peers[place]!, peers, averageWithout(series), missing);
    const expected = expectedBy(guides, days);
    const filled = returns.slice();
    if (start > 0) {
      const standIn = proxy < 0 ? null : proxyGuide(returns, peers[proxy]!.returns);
      fillPast(filled, returns, standIn ? expectedBy([standIn], days) : expected, start);
    }
    for (let first = start, end = start + 1; first < days; first = end++) {
      while (end < days && Number.isNaN(levels[end])) end++;
      if (Number.isNaN(returns[first]))
        fillGap(filled, expected, [first, end], levels[end]! - levels[first]!);
    }
    peers[place] = { returns: filled, signs: peers[place]!.signs };
  }
  return peers.map(({ returns }) => returns);
}
