import { average, centre, dot } from "../numerics/vector.ts";

// How a book's factors move together. `weights` are the book's profit for a residual of 1 in each.

/** Of the average that tells today's correlation. Faster ones lose on long-short books. */
const DECAY = 0.985;
/** The most by which the correlation of today may scale a past day's profit, up or down. */
const MOST_SCALE = 2;

/** The longest run of consecutive days: with longer ones, few paths would differ. */
const LONGEST_RUN = 20;
/** The share of a horizon's variance that may be lost or gained where runs meet. */
const JOINT_TOLERANCE = 0.05;

function addScaled(sums: Float64Array, values: Float64Array, scale: number): void {
  for (let t = 0; t < sums.length; t++) sums[t]! += scale * values[t]!;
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
  for (const [i, pool] of pools.entries()) addScaled(profits, pool, weights[i]!);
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

/**
 * The residuals as they would have been at the correlation of the coming days, which rises in a
 * crisis. Its measure is the recent variance of the book's linear profit. As far as the book moves as
 * one factor, that is taken relative to the factors' own, so that a single factor is left alone. Each
 * factor moves by its regression on the book, and positions are then priced in full.
 */
export function atCurrentCorrelation(
  pools: readonly Float64Array[],
  weights: readonly number[],
  horizon: number,
): readonly Float64Array[] {
  const profits = new Float64Array(pools[0]?.length ?? 0);
  const apart = profits.slice();
  for (const [i, pool] of pools.entries()) addWithSquares(profits, apart, pool, weights[i]!);
  const variance = dot(profits, profits);
  if (!(variance > 1e-12 * average(apart) * apart.length)) return pools;
  const gross = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  const squares = weights.reduce((sum, weight) => sum + weight * weight, 0);
  // It is 1 for a book that moves as a single factor does, and near 0 for a varied or hedged one.
  const unity = ((variance * squares) / (average(apart) * apart.length * gross * gross)) ** 2;
  if (Math.abs(unity - 1) < 1e-9) return pools;
  const own = smoothed(apart);
  const levels = smoothed(profits.map((profit) => profit * profit)).map(
    (level, t) => level / own[t]! ** Math.min(1, unity),
  );
  const lasting = (1 - DECAY ** horizon) / (horizon * (1 - DECAY));
  const coming = lasting * levels.at(-1)! + (1 - lasting) * average(levels);
  const changes = profits.map((profit, t) => {
    const scale = Math.sqrt(coming / levels[t]!) || 1;
    return (Math.max(1 / MOST_SCALE, Math.min(MOST_SCALE, scale)) - 1) * profit;
  });
  centre(changes);
  // One array for all: making hundreds of small ones takes longer than filling them.
  const all = new Float64Array(pools.length * profits.length);
  return pools.map((pool, i) => {
    const moved = all.subarray(i * pool.length, (i + 1) * pool.length);
    moved.set(pool);
    addScaled(moved, changes, dot(pool, profits) / variance);
    return moved;
  });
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
