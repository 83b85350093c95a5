import type { Conditional } from "../estimation/fitted-model.ts";
import type { Model, PartValues } from "../models/model.ts";
import { scramble } from "../simulation/random.ts";
import { DECAY } from "./dependence.ts";

/** A series that moves a book: a price, an implied volatility or an exchange rate. */
export interface Factor {
  /** Its model's parameters; null for one whose volatility stays as it is. */
  readonly values: PartValues | null;
  readonly next: Conditional;
  /** No day of a path moves it further: a freak residual times a storm's σ would run away. */
  readonly largestMove: number;
  /** Nor does its σ rise above this. */
  readonly highestVolatility: number;
  /** Its standardised residual of each past day. All the factors of a book have the same days. */
  readonly pool: Float64Array;
  /** Those residuals at today's correlation; the same array where nothing changes them. */
  readonly current: Float64Array;
}

/** Which past days each path is made of. */
export interface Draws {
  /** The length of the pools. */
  readonly days: number;
  readonly horizon: number;
  /** A path is this many runs of consecutive days. With one, path i starts on day i. */
  readonly runs: number;
  readonly paths: number;
  readonly seed: number;
}

/**
 * Moves `days` on to the past day that each of `paths` takes at a step. A draw is a hash of its
 * path and run, so any of the paths can be made again without the others.
 */
export function drawDays(draws: Draws, step: number, paths: Int32Array, days: Int32Array): void {
  const { runs, horizon, seed, days: count } = draws;
  const run = Math.floor((step * runs) / horizon);
  if (step > 0 && run === Math.floor(((step - 1) * runs) / horizon)) {
    for (let i = 0; i < days.length; i++) days[i] = days[i]! + 1 === count ? 0 : days[i]! + 1;
  } else if (runs === 1) days.set(paths);
  else {
    const key = scramble(scramble(seed + 1) + run);
    const share = count / 2 ** 32;
    for (let i = 0; i < days.length; i++) {
      days[i] = (scramble(scramble(paths[i]! + key) ^ key) >>> 0) * share;
    }
  }
}

/** A factor on its way along some paths. */
export interface Walk {
  /** Each path's log change so far. */
  readonly totals: Float64Array;
  step(days: Int32Array): void;
}

export function within(move: number, most: number): number {
  return Math.abs(move) > most ? Math.sign(move) * most : move;
}

/**
 * It writes over `totals`. `steps` is how many it will take: a single one needs no recursion.
 * Today's correlation fades day by day, and has no say in the factor's own variance.
 */
export function startWalk(model: Model, factor: Factor, totals: Float64Array, steps: number): Walk {
  const { values, next, pool, current, largestMove } = factor;
  const paths = totals.fill(0).length;
  let taken = 0;
  const fading = (): Float64Array => {
    const share = DECAY ** taken++;
    return share === 1 || current === pool
      ? current
      : pool.map((z, day) => z + share * (current[day]! - z));
  };
  if (!values || steps === 1) {
    return {
      totals,
      step(days) {
        const moves = fading();
        for (let i = 0; i < paths; i++)
          totals[i]! += next.mean + within(next.volatility * moves[days[i]!]!, largestMove);
      },
    };
  }
  const { mean, volatility } = model;
  const highest = factor.highestVolatility ** 2;
  const means = new Float64Array(paths).fill(next.mean);
  const variances = new Float64Array(paths).fill(next.volatility * next.volatility);
  return {
    totals,
    step(days) {
      const moves = fading();
      for (let i = 0; i < paths; i++) {
        const variance = variances[i]!;
        const size = Math.sqrt(variance);
        const value = means[i]! + within(size * moves[days[i]!]!, largestMove);
        totals[i]! += value;
        means[i] = mean.next(values.mean, value);
        const later = volatility.next(values.volatility, size * pool[days[i]!]!, variance);
        variances[i] = Math.min(later, highest);
      }
    },
  };
}
