import { gaussLegendre, type Quadrature } from "../../numerics/gauss-legendre.ts";
import { stiffness, type UnitPut } from "./unit-put.ts";

/** How finely the boundary is found and the premium is summed. */
export interface Scheme {
  /** Chebyshev's points in (0, 1], at which the boundary is found. */
  readonly knots: Float64Array;
  /** Takes values at the knots to Chebyshev's coefficients, for a function that is 0 at 0. */
  readonly transform: Float64Array;
  readonly rounds: number;
  readonly boundaryRule: Quadrature;
  readonly premiumRule: Quadrature;
}

function scheme(
  size: number,
  rounds: number,
  boundaryPoints: number,
  premiumPoints: number,
): Scheme {
  const transform = new Float64Array((size + 1) * size);
  for (let degree = 0; degree <= size; degree++) {
    for (let knot = 0; knot < size; knot++) {
      const share = (degree % size === 0 ? 1 : 2) / (knot === 0 ? 2 : 1) / size;
      transform[degree * size + knot] = share * Math.cos((Math.PI * degree * knot) / size);
    }
  }
  return {
    knots: Float64Array.from(
      { length: size },
      (_, knot) => (1 + Math.cos((Math.PI * knot) / size)) / 2,
    ),
    transform,
    rounds,
    boundaryRule: gaussLegendre(boundaryPoints),
    premiumRule: gaussLegendre(premiumPoints),
  };
}

const LIGHT = scheme(5, 5, 5, 14);
const MIDDLING = scheme(7, 6, 7, 20);
export const FINE: Scheme = scheme(10, 10, 16, 96);

/** The cheapest scheme that is good to about 0.01% of the value. */
export function schemeFor(put: UnitPut): Scheme {
  const stiff = stiffness(put);
  if (stiff > 4 || put.payout < -0.3) return FINE;
  return stiff + Math.abs(put.payout) > 0.25 ? MIDDLING : LIGHT;
}
