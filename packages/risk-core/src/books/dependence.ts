import { average, centre, dot } from "../numerics/vector.ts";

// How a book's factors move together. `weights` are the book's profit for a residual of 1 in each.

/** Of the average that tells today's correlation. Faster ones lose on long-short books. */
export const DECAY = 0.985;
/** The most by which the correlation of today may scale a past day's profit, up or down. */
const MOST_SCALE = 2;

/** The longest run of consecutive days: with longer ones, few paths would differ. */
const LONGEST_RUN = 20;
/** The share of a horizon's variance that may be lost or gained where runs meet. */
const JOINT_TOLERANCE = 0.05;

function writeSum(
  sums: Float64Array,
  base: Float64Array,
  values: Float64Array,
  scale: number,
): void {
  for (let t = 0; t < sums.length; t++) sums[t] = base[t]! + scale * values[t]!;
}

function addWithSquares(
  sums: Float64Array,
  squares: Float64Array,
  values: Float64Array,
  scale: number,
): void {
  for (let t = 0; t < sums.length; t++) {
    const value = scale * values[t]!;
    sums[t]! += value;
    squares[t]! += value * value;
  }
}

/** The book's linear profit on each past day. */
export function linearProfits(
  pools: readonly Float64Array[],
  weights: readonly number[],
): Float64Array {
  const profits = new Float64Array(pools[0]?.length ?? 0);
  for (const [i, pool] of pools.entries()) writeSum(profits, profits, pool, weights[i]!);
  return profits;
}

/** Before each day and after the last, the exponential average of the values so far. */
function smoothed(values: Float64Array): Float64Array {
  const levels = new Float64Array(values.length + 1).fill(average(values));
  for (let t = 0; t < values.length; t++) {
    levels[t + 1] = DECAY * levels[t]! + (1 - DECAY) * values[t]!;
  }
  return levels;
}

/** On each past day: a book's linear profit, and what its square would be with no correlation. */
interface Sums {
  readonly profits: Float64Array;
  readonly apart: Float64Array;
}

function sumsOf(pools: readonly Float64Array[], weights: readonly number[]): Sums {
  const profits = new Float64Array(pools[0]?.length ?? 0);
  const apart = profits.slice();
  for (const [i, pool] of pools.entries()) addWithSquares(profits, apart, pool, weights[i]!);
  return { profits, apart };
}

/**
 * What today's correlation adds to each day's profit. Its measure is the recent variance of the
 * profit over that of independent factors. Where the factors' own residuals have lately run high,
 * their models lag, and half of that excess is added; calm takes nothing off.
 */
function changesOf({ profits, apart }: Sums): Float64Array {
  const own = smoothed(apart);
  const levels = smoothed(profits.map((profit) => profit * profit)).map(
    (level, t) => level / own[t]!,
  );
  const today = Math.sqrt(Math.max(1, own.at(-1)! / own[0]!)) * levels.at(-1)!;
  const changes = profits.map((profit, t) => {
    const scale = Math.sqrt(today / levels[t]!) || 1;
    return (Math.max(1 / MOST_SCALE, Math.min(MOST_SCALE, scale)) - 1) * profit;
  });
  return centre(changes);
}

/**
 * The residuals as they would have been at today's correlation, which rises in a crisis. Each factor
 * moves by its regression on the book, so that positions can then be priced in full.
 */
export function atCurrentCorrelation(
  pools: readonly Float64Array[],
  weights: readonly number[],
): readonly Float64Array[] {
  const sums = sumsOf(pools, weights);
  const { profits, apart } = sums;
  const variance = dot(profits, profits);
  if (!(variance > 1e-12 * average(apart) * apart.length)) return pools;
  const changes = changesOf(sums);
  // One array for all: making hundreds of small ones takes longer than filling them.
  const all = new Float64Array(pools.length * profits.length);
  return pools.map((pool, i) => {
    const moved = all.subarray(i * pool.length, (i + 1) * pool.length);
    writeSum(moved, pool, changes, dot(pool, profits) / variance);
    return moved;
  });
}

/** A trade's additions to the weights, by the factor's place. */
export type Reweighting = ReadonlyMap<number, number>;

/** The daily variance of a book's linear profit after a trade. */
export interface TradedVariance {
  /** On the residuals that `atCurrentCorrelation` made for the book before it. */
  readonly before: number;
  /** On those that it would make for the book after it. */
  readonly after: number;
}

export function tradedVariances(
  factors: readonly { readonly pool: Float64Array; readonly current: Float64Array }[],
  weights: readonly number[],
): (trade: Reweighting) => TradedVariance {
  const sums = sumsOf(
    factors.map(({ pool }) => pool),
    weights,
  );
  const held = linearProfits(
    factors.map(({ current }) => current),
    weights,
  );
  return (trade) => {
    const [profits, apart, kept] = [sums.profits.slice(), sums.apart.slice(), held.slice()];
    for (const [place, added] of trade) {
      const { pool, current } = factors[place]!;
      writeSum(profits, profits, pool, added);
      writeSum(kept, kept, current, added);
      writeSum(
        apart,
        apart,
        pool.map((z) => z * z),
        added * (added + 2 * weights[place]!),
      );
    }
    writeSum(profits, profits, changesOf({ profits, apart }), 1);
    return { before: dot(kept, kept) / kept.length, after: dot(profits, profits) / kept.length };
  };
}

/**
 * Into how many runs of consecutive days to cut a path. Markets that close at different hours lead
 * and lag each other, and each joint between two runs breaks that link. More runs give more
 * distinct paths, so this is the most that keep the book's variance over the horizon.
 */
export function runsFor(
  pools: readonly Float64Array[],
  weights: readonly number[],
  horizon: number,
): number {
  if (horizon === 1 || pools.length === 0) return 1;
  const lagged = (values: Float64Array): number => dot(values.subarray(1), values);
  const profits = linearProfits(pools, weights);
  const own = pools.reduce((sum, pool, i) => sum + weights[i]! ** 2 * lagged(pool), 0);
  const apart = pools.reduce((sum, pool, i) => sum + weights[i]! ** 2 * dot(pool, pool), 0);
  const variance = dot(profits, profits);
  if (!(variance > 1e-12 * apart)) return horizon;
  // What the factors' own autocorrelation explains is no lead of one over another.
  const link = lagged(profits) / variance - own / apart;
  const whole = Math.max(0, horizon + 2 * link * (horizon - 1));
  const most = 1 + (JOINT_TOLERANCE * whole) / Math.abs(2 * link);
  const fewest = Math.ceil(horizon / LONGEST_RUN);
  const choices = [1, 2, 5, 10].map((length) => Math.ceil(horizon / length));
  return Math.max(fewest, choices.find((runs) => runs <= most) ?? 1);
}

/** The variance of the sum of `days` residuals in a row, over that of as many independent ones. */
export function varianceRatio(pool: Float64Array, days: number): number {
  let sum = 0;
  let squares = 0;
  for (let t = 0; t < days; t++) sum += pool[t % pool.length]!;
  for (let t = 0; t < pool.length; t++) {
    squares += sum * sum;
    sum += pool[(t + days) % pool.length]! - pool[t]!;
  }
  return squares > 0 ? squares / (days * dot(pool, pool)) : 1;
}
