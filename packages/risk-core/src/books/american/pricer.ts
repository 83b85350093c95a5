import { tableLog } from "../../numerics/table-functions.ts";
import { europeanPricer, type OptionTerms, type Pricer } from "../black-scholes.ts";
import { cubic, firstOfFour } from "./cubic.ts";
import { LEAST_SPREAD, premiumWidth, stiffness, type UnitPut, unitPut } from "./unit-put.ts";
import { americanValue, premiumOf } from "./value.ts";

/** The prices of the lattice at each volatility, from the boundary to infinity. */
const NODES = 48;
/** Half of them are within this many widths of the boundary. */
const HALFWAY = 4;

/** The premium at one volatility. */
interface Slice {
  readonly boundary: number;
  readonly width: number;
  readonly at: (moneyness: number) => number;
  /** At each node; NaN until it is needed. */
  readonly premiums: number[];
}

/** What lies between two volatilities of the lattice, with the slice beyond each of them. */
interface Span {
  readonly perSpread: number;
  readonly a: Slice;
  readonly b: Slice;
  readonly c: Slice;
  readonly d: Slice;
}

function sliceOf(put: UnitPut): Slice {
  const { boundary, at } = premiumOf(put);
  return {
    boundary,
    width: premiumWidth(put),
    at,
    premiums: new Array(NODES + 1).fill(Number.NaN),
  };
}

/** Nodes move with the boundary, so that no cubic spans the jump in gamma there. */
function fill({ boundary, width, at, premiums }: Slice, first: number): void {
  for (let node = first; node < first + 4; node++) {
    if (Number.isNaN(premiums[node])) {
      premiums[node] = at(boundary + (width * HALFWAY * node) / (NODES - node));
    }
  }
}

/** The ratio of each volatility of the lattice to the one before. */
function spacing(put: UnitPut): number {
  // The lattice does not follow two boundaries, and so must be closer.
  if (put.rate < 0) return 1.05;
  const halved = stiffness({ ...put, spread: put.spread / 2 });
  return halved + put.spread ** 2 / 2 + Math.abs(put.payout) < 1 ? 1.3 : 1.11;
}

/**
 * Adds to the European value a premium that is read from a lattice of volatilities and prices. The
 * terms fix where its nodes are, and each is worked out when first needed, so no answer depends on
 * what was asked before.
 */
export function americanPricer(terms: OptionTerms): Pricer {
  const { sign, strike } = terms;
  const put = unitPut(terms);
  const european = europeanPricer(terms);
  const logStrike = Math.log(strike);
  const rootYears = Math.sqrt(terms.years);
  const anchor = Math.max(put.spread, LEAST_SPREAD);
  const ratio = spacing({ ...put, spread: anchor });
  const perLog = 1 / Math.log(ratio);
  const anchorLevel = Math.ceil(Math.log(anchor / LEAST_SPREAD) * perLog) + 2;
  // The anchor is put just inside a span, so that rounding never chooses the one below.
  const firstLevel = anchorLevel + 1e-9 - Math.log(anchor) * perLog;
  const spreadAt = (level: number): number => anchor * ratio ** (level - anchorLevel);
  const slices: Slice[] = [];
  const spans: Span[] = [];
  const slice = (level: number): Slice => {
    slices[level] ??= sliceOf({ ...put, spread: spreadAt(level) });
    return slices[level];
  };
  const span = (level: number): Span => {
    spans[level] = {
      perSpread: 1 / spreadAt(level),
      a: slice(level - 1),
      b: slice(level),
      c: slice(level + 1),
      d: slice(level + 2),
    };
    return spans[level];
  };
  // Lagrange's cubic in the volatility itself, since the premium is near a low power of it.
  const [under, over, far] = [1 / ratio, ratio, ratio * ratio];
  const shareA = 1 / ((under - 1) * (under - over) * (under - far));
  const shareC = 1 / ((over - under) * (over - 1) * (over - far));
  const shareD = 1 / ((far - under) * (far - 1) * (far - over));

  const premiumAt = (moneyness: number, spread: number): number => {
    const level = (firstLevel + tableLog(spread) * perLog) | 0;
    const { perSpread, a, b, c, d } = spans[level] ?? span(level);
    const t = spread * perSpread;
    const onA = shareA * (t - 1) * (t - over) * (t - far);
    const onC = shareC * (t - under) * (t - 1) * (t - far);
    const onD = shareD * (t - under) * (t - 1) * (t - over);
    const onB = 1 - onA - onC - onD;
    if (put.rate < 0) {
      return (
        onA * a.at(moneyness) +
        onB * b.at(moneyness) +
        onC * c.at(moneyness) +
        onD * d.at(moneyness)
      );
    }
    const above =
      moneyness - (onA * a.boundary + onB * b.boundary + onC * c.boundary + onD * d.boundary);
    if (above <= 0) return 0;
    const width = onA * a.width + onB * b.width + onC * c.width + onD * d.width;
    const place = (NODES * above) / (HALFWAY * width + above);
    const first = firstOfFour(place, NODES);
    const pa = a.premiums;
    const pb = b.premiums;
    const pc = c.premiums;
    const pd = d.premiums;
    for (let filled = false; ; filled = true) {
      const premium = cubic(
        place - first,
        onA * pa[first]! + onB * pb[first]! + onC * pc[first]! + onD * pd[first]!,
        onA * pa[first + 1]! + onB * pb[first + 1]! + onC * pc[first + 1]! + onD * pd[first + 1]!,
        onA * pa[first + 2]! + onB * pb[first + 2]! + onC * pc[first + 2]! + onD * pd[first + 2]!,
        onA * pa[first + 3]! + onB * pb[first + 3]! + onC * pc[first + 3]! + onD * pd[first + 3]!,
      );
      if (filled || !Number.isNaN(premium)) return premium;
      for (const each of [a, b, c, d]) fill(each, first);
    }
  };

  return (price, logPrice, volatility) => {
    const spread = volatility * rootYears;
    if (spread < LEAST_SPREAD || price === 0) return americanValue({ ...terms, volatility }, price);
    const premium = Math.max(0, premiumAt(sign * (logStrike - logPrice), spread));
    const value = european(price, logPrice, volatility) + (sign < 0 ? strike : price) * premium;
    return Math.max(value, sign * (price - strike), 0);
  };
}
