import type { Quadrature } from "../../numerics/gauss-legendre.ts";
import { tabledNormalCdf } from "../tabled-normal.ts";
import type { Scheme } from "./scheme.ts";
import { type Premium, stiffness, type UnitPut } from "./unit-put.ts";

/** A boundary further than this under its start, in logarithms, is never met. */
const DEEPEST = 30;
/** No `squeezed` depth passes this. */
const SQUEEZE = 15;

/** How far the perpetual put's boundary is under the strike, in logarithms. */
function perpetualDepth({ rate, payout, spread }: UnitPut): number {
  const drift = rate - payout - (spread * spread) / 2;
  const root = Math.sqrt(drift * drift + 2 * rate * spread * spread);
  if (drift > 0) return Math.log1p((spread * spread) / (root + drift));
  return rate > 0 ? Math.log1p((root - drift) / (2 * rate)) : Infinity;
}

/** Offsets of what an integral over the wait until exercise needs at each of its points. */
const [PLACE, DEVIATION, DRIFT, EARNED, FORGONE] = [0, 1, 2, 3, 4];
const STRIDE = 5;

/**
 * Lays a rule over waits from 0 to `life`, crowded toward both ends, where the integrand goes as a
 * square root, and toward 0 the more the faster it `decays`.
 */
function layPoints(
  put: UnitPut,
  rule: Quadrature,
  life: number,
  decays: number,
  points: number[],
): void {
  const { rate, payout, spread } = put;
  const warp = stiffness(put);
  const crowding = Math.log1p(Math.sqrt(decays * life)) + 1e-3;
  const span = Math.expm1(crowding);
  const rootLife = Math.sqrt(life);
  for (const { node, weight } of rule) {
    const grown = Math.exp(crowding * node);
    const even = (grown - 1) / span;
    const rootWait = rootLife * even * (2 - even);
    const wait = rootWait * rootWait;
    const length = (4 * weight * rootWait * rootLife * (1 - even) * crowding * grown) / span;
    const left = Math.max(0, life - wait);
    points.push(
      Math.sqrt((left * (1 + warp)) / (1 + warp * left)),
      spread * rootWait,
      (rate - payout - (spread * spread) / 2) * wait,
      rate * Math.exp(-rate * wait) * length,
      payout * Math.exp(-payout * wait) * length,
    );
  }
}

/** The square of a depth is smooth near expiry, and squeezing it keeps a runaway one in bounds. */
function squeezed(depth: number): number {
  return (depth / (1 + depth / SQUEEZE)) ** 2;
}

/** The boundary's depth at a place from 0 to 1: Clenshaw's sum, with `squeezed` undone. */
function depthAt(coefficients: Float64Array, place: number): number {
  const twice = 4 * place - 2;
  let last = 0;
  let before = 0;
  for (let degree = coefficients.length - 1; degree > 0; degree--) {
    const next = coefficients[degree]! + twice * last - before;
    before = last;
    last = next;
  }
  const root = Math.sqrt(Math.max(0, coefficients[0]! + (twice / 2) * last - before));
  return root / Math.max(0.1, 1 - root / SQUEEZE);
}

function expand(transform: Float64Array, depths: Float64Array, coefficients: Float64Array): void {
  coefficients.fill(0);
  for (let knot = 0; knot < depths.length; knot++) {
    const value = squeezed(depths[knot]!);
    for (let degree = 0; degree < coefficients.length; degree++) {
      coefficients[degree]! += transform[degree * depths.length + knot]! * value;
    }
  }
}

/**
 * The premium of a put whose rate is not negative, which is exercised below one boundary. That is
 * the fixed point of "system B" of Andersen, Lake and Offengenden (2016), on a clock that is warped
 * toward expiry where the boundary settles fast.
 */
export function oneBoundary(put: UnitPut, scheme: Scheme): Premium {
  const { rate, payout, spread } = put;
  const stiff = stiffness(put);
  const { knots, transform, rounds, boundaryRule, premiumRule } = scheme;
  const start = payout > rate ? Math.log(rate / payout) : 0;
  const deepest = Math.max(1e-300, Math.min(DEEPEST, perpetualDepth(put) + start));
  const drift = rate - payout - (spread * spread) / 2;
  // Each chance is counted by the tail that dies away, so that no large terms cancel.
  const strikeSide = drift > 0 ? -1 : 1;
  const priceSide = drift + spread * spread > 0 ? -1 : 1;

  const lives = knots.map((knot) => (knot * knot) / (1 + stiff * (1 - knot * knot)));
  // Under a negative payout the rounds may not recover from too deep a guess.
  const reach = payout < 0 ? Math.min(deepest, (spread * spread) / (2 * (rate - payout))) : deepest;
  const depths = lives.map(
    (life) => -reach * Math.expm1((-1.8 * spread * Math.sqrt(life)) / reach),
  );
  const points: number[] = [];
  for (const life of lives) layPoints(put, boundaryRule, life, stiff, points);
  const coefficients = new Float64Array(knots.length + 1);
  expand(transform, depths, coefficients);
  for (let round = 0; round < rounds; round++) {
    for (let knot = 0, at = 0; knot < knots.length; knot++) {
      const life = lives[knot]!;
      const depth = depths[knot]!;
      const deviation = spread * Math.sqrt(life);
      const d2 = (start - depth + drift * life) / deviation;
      let onStrike = Math.exp(-rate * life) * tabledNormalCdf(strikeSide * d2);
      let onPrice = Math.exp(-payout * life) * tabledNormalCdf(priceSide * (d2 + deviation));
      for (const end = at + STRIDE * boundaryRule.length; at < end; at += STRIDE) {
        const gap = depthAt(coefficients, points[at + PLACE]!) - depth;
        const z = (gap + points[at + DRIFT]!) / points[at + DEVIATION]!;
        onStrike += points[at + EARNED]! * tabledNormalCdf(strikeSide * z);
        onPrice +=
          points[at + FORGONE]! * tabledNormalCdf(priceSide * (z + points[at + DEVIATION]!));
      }
      const ratio =
        (strikeSide > 0 ? onStrike : 1 - onStrike) / (priceSide > 0 ? onPrice : 1 - onPrice);
      // A negative payout can take the divisor through 0, and the boundary must not leap then.
      const shallowest = payout < 0 ? 0.7 * depth : 0;
      depths[knot] = Math.min(
        deepest,
        Math.max(shallowest, ratio >= 0 ? start - Math.log(ratio) : 0),
      );
    }
    expand(transform, depths, coefficients);
  }

  // A price that drifts down meets the boundary late, so that drift is no reason to crowd the points.
  const decays = stiffness({ rate, payout: Math.min(rate, payout), spread });
  const path: number[] = [];
  layPoints(put, premiumRule, 1, decays, path);
  for (let at = 0; at < path.length; at += STRIDE) {
    path[at + DRIFT]! += depthAt(coefficients, path[at + PLACE]!) - start;
  }
  return { boundary: start - depths[0]!, at: (moneyness) => summed(path, moneyness) };
}

/** Kim's (1990) integral: the interest earned less the payout forgone while under the boundary. */
function summed(path: readonly number[], moneyness: number): number {
  let earned = 0;
  let forgone = 0;
  for (let at = 0; at < path.length; at += STRIDE) {
    const d2 = (moneyness + path[at + DRIFT]!) / path[at + DEVIATION]!;
    earned += path[at + EARNED]! * tabledNormalCdf(-d2);
    forgone += path[at + FORGONE]! * tabledNormalCdf(-d2 - path[at + DEVIATION]!);
  }
  return forgone === 0 ? earned : earned - Math.exp(moneyness) * forgone;
}
