import { normalCdf, normalQuantile } from "../numerics/normal.ts";
import { centre } from "../numerics/vector.ts";
import { scramble } from "../simulation/random.ts";

// How an implied volatility is taken to move where no series of it is given.

/** The daily deviation of the log change in the volatility of an option with `tenor` days left. */
export const ASSUMED = { deviation: 0.07, tenor: 30 } as const;

/** Implied volatility reverts to its mean: about the `varianceRatio` that real series have. */
export function assumedVarianceRatio(days: number): number {
  return days ** -0.2;
}

/** The quantile of Student's t with 4 degrees of freedom, scaled to unit variance. */
function studentFour(probability: number): number {
  const root = 2 * Math.sqrt(probability * (1 - probability));
  const square = Math.cos(Math.acos(root) / 3) / root - 1;
  return Math.sign(probability - 0.5) * Math.sqrt(2 * Math.max(0, square));
}

function normalAt(stream: number, day: number): number {
  return normalQuantile(((scramble(scramble(stream) + scramble(day)) >>> 0) + 0.5) / 2 ** 32);
}

/**
 * The part of an underlying's volatility residual that its price does not explain, on a day counted
 * from 1970. Half of it is common to all underlyings. It depends on nothing else, so that a forecast
 * does not jump from one day to the next.
 */
export function assumedNoise(symbol: string): (day: number) => number {
  const stream = [...symbol].reduce((hash, each) => scramble(hash + each.codePointAt(0)!), 2);
  const known = new Map<number, number>();
  return (day) => {
    if (!known.has(day)) {
      const joint = (normalAt(1, day) + normalAt(stream, day)) / Math.SQRT2;
      known.set(day, studentFour(normalCdf(joint)));
    }
    return known.get(day)!;
  };
}

/** The volatility's residuals, from its price's. */
export function assumedResiduals(
  pricePool: Float64Array,
  noise: Float64Array,
  correlation: number,
): Float64Array {
  const rest = Math.sqrt(1 - correlation * correlation);
  const centred = centre(noise.slice());
  return pricePool.map((z, t) => correlation * z + rest * centred[t]!);
}
