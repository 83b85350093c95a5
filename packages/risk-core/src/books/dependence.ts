import { average, dot } from "../numerics/vector.ts";

// How a book's factors move together. `weights` are the book's profit for a residual of 1 in each.

const DECAY = 0.97;
/** The most by which the correlation of today may scale a past day's profit, up or down. */
const MOST_SCALE = 2;

/** The longest run of consecutive days: with longer ones, few paths would differ. */
const LONGEST_RUN = 20;
/** The share of a horizon's variance that may be lost or gained where runs meet. */
const JOINT_TOLERANCE = 0.05;

/** The book's linear profit on each past day. */
export function linearProfits(
  pools: readonly Float64Array[],
  weights: readonly number[],
): Float64Array {
  const profits = new Float64Array(pools[0]?.length ?? 0);
  pools.forEach((pool, i) => {
    const weight = weights[i]!;
    for (let t = 0; t < profits.length; t++) profits[t]! += weight * pool[t]!;
  });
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
 * The residuals as they would have been at today's correlation, which rises in a crisis. Its measure
 * is the book's recent variance over what independent factors would give, so that a single factor
 * is left alone. Each factor moves by its regression on the book, and is then priced in full.
 */
export function atCurrentCorrelation(
  pools: readonly Float64Array[],
  weights: readonly number[],
): readonly Float64Array[] {
  const profits = linearProfits(pools, weights);
  const apart = new Float64Array(profits.length);
  pools.forEach((pool, i) => {
    const square = weights[i]! ** 2;
    for (let t = 0; t < apart.length; t++) apart[t]! += square * pool[t]! * pool[t]!;
  });
  const variance = dot(profits, profits);
  if (!(variance > 1e-12 * average(apart) * apart.length)) return pools;
  const independent = smoothed(apart);
  const ratios = smoothed(profits.map((profit) => profit * profit)).map(
    (level, t) => level / independent[t]!,
  );
  const changes = profits.map((profit, t) => {
    const scale = Math.sqrt(ratios.at(-1)! / ratios[t]!);
    return (Math.max(1 / MOST_SCALE, Math.min(MOST_SCALE, scale || 1)) - 1) * profit;
  });
  const centre = average(changes);
  return pools.map((pool) => {
    const slope = dot(pool, profits) / variance;
    const moved = new Float64Array(pool.length);
    for (let t = 0; t < pool.length; t++) moved[t] = pool[t]! + slope * (changes[t]! - centre);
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
