import { normalDensity, normalQuantile } from "../numerics/normal.ts";
import { average, deviation, dot } from "../numerics/vector.ts";
import { linearProfits } from "./dependence.ts";
import { type MoneyRisk, quadraticRisk } from "./quadratic.ts";

/** The summed greeks of the positions on one underlying. */
export interface Exposure {
  readonly delta: number;
  readonly gamma: number;
  /** The deviation of the price over the horizon, in money: S·σ. */
  readonly move: number;
}

/** Chang and Hung (2012), equation 2. It looks at one price only, so it misjudges a hedged book. */
export function deltaGammaValueAtRisk(
  { delta, gamma, move }: Exposure,
  confidence: number,
): number {
  const rareMove = normalQuantile(confidence) * move;
  return Math.abs(delta) * rareMove - (gamma * rareMove * rareMove) / 2;
}

export function exposureRisk({ delta, gamma, move }: Exposure, confidence: number): MoneyRisk {
  return quadraticRisk(delta * move, (gamma * move * move) / 2, confidence);
}

/** Whether the formula is more than 10% from the exact quantile that it stands for. */
export function misjudges(deltaGamma: number, quadratic: number): boolean {
  return Math.abs(deltaGamma - quadratic) > 0.1 * Math.abs(quadratic);
}

interface DeltaNormalRisk extends MoneyRisk {
  /** The VaR's derivative by each amount. Times the amounts, they add up to the VaR. */
  readonly perAmount: readonly number[];
}

/**
 * Each amount is the profit on a move of one deviation in a factor. Their correlation is that of
 * the samples, and is never written out, so that the cost is linear in their number.
 */
export function deltaNormalRisk(
  amounts: readonly number[],
  samples: readonly Float64Array[],
  confidence: number,
): DeltaNormalRisk {
  const z = normalQuantile(confidence);
  const units = samples.map((sample) => {
    const centre = average(sample);
    const norm = deviation(sample) * Math.sqrt(sample.length);
    return sample.map((value) => (norm > 0 ? (value - centre) / norm : 0));
  });
  const profits = linearProfits(units, amounts);
  const spread = Math.sqrt(dot(profits, profits));
  return {
    valueAtRisk: z * spread,
    expectedShortfall: (spread * normalDensity(z)) / (1 - confidence),
    perAmount: units.map((unit) => (spread > 0 ? (z * dot(unit, profits)) / spread : 0)),
  };
}
