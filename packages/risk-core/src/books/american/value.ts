import {
  europeanGreeks,
  europeanValue,
  type Greeks,
  NO_GREEKS,
  type OptionTerms,
} from "../black-scholes.ts";
import { oneBoundary } from "./one-boundary.ts";
import { FINE, type Scheme, schemeFor } from "./scheme.ts";
import { twoBoundaries } from "./two-boundaries.ts";
import {
  bestTime,
  LEAST_SPREAD,
  type Premium,
  paysEarly,
  premiumWidth,
  type UnitPut,
  unitPut,
} from "./unit-put.ts";

export function premiumOf(put: UnitPut, scheme: Scheme = schemeFor(put)): Premium {
  if (!paysEarly(put)) return { boundary: -Infinity, at: () => 0 };
  return put.rate < 0 ? twoBoundaries(put) : oneBoundary(put, scheme);
}

export function intrinsicValue({ sign, strike }: OptionTerms, price: number): number {
  return Math.max(0, sign * (price - strike));
}

function moneynessOf({ sign, strike }: OptionTerms, price: number): number {
  return sign * (Math.log(strike) - Math.log(price));
}

/** With no volatility, the option is the European one that ends on the best day to exercise. */
function certain(terms: OptionTerms, price: number): OptionTerms {
  return { ...terms, years: terms.years * bestTime(unitPut(terms), moneynessOf(terms, price)) };
}

export function americanValue(terms: OptionTerms, price: number): number {
  const put = unitPut(terms);
  const held = europeanValue(terms, price);
  const still = europeanValue({ ...certain(terms, price), volatility: 0 }, price);
  const least = Math.max(intrinsicValue(terms, price), held, still);
  if (put.spread < LEAST_SPREAD) return least;
  const { boundary, at } = premiumOf(put);
  const moneyness = moneynessOf(terms, price);
  if (moneyness <= boundary) return least;
  const units = terms.sign < 0 ? terms.strike : price;
  return Math.max(least, held + units * Math.max(0, at(moneyness)));
}

/** The European greeks, and those of the premium by differences. */
export function americanGreeks(terms: OptionTerms, price: number): Greeks {
  const { sign, strike, years, volatility, rate } = terms;
  const value = americanValue(terms, price);
  if (value > 0 && value === intrinsicValue(terms, price))
    return { ...NO_GREEKS, value, delta: sign };
  const put = unitPut(terms);
  if (put.spread < LEAST_SPREAD) {
    const ended = certain(terms, price);
    const greeks = europeanGreeks(ended, price);
    return { ...greeks, value, theta: ended.years < years ? 0 : greeks.theta };
  }
  const european = europeanGreeks(terms, price);
  if (price === 0) return { ...european, value };

  const moneyness = moneynessOf(terms, price);
  const units = sign < 0 ? strike : price;
  const { boundary, at } = premiumOf(put, FINE);
  // Gamma jumps at the boundary, so all three points stay above it.
  const step = premiumWidth(put) / 50;
  const middle = Math.max(moneyness, boundary + step);
  const [below, above] = [at(middle - step), at(middle + step)];
  const bend = (above - 2 * at(middle) + below) / (step * step);
  const slope = (above - below) / (2 * step) + bend * (moneyness - middle);
  const scheme = schemeFor(put);
  const premium = premiumOf(put, scheme).at(moneyness);
  const by = (name: "volatility" | "years" | "rate", change: number): number => {
    const moved = premiumOf(unitPut({ ...terms, [name]: terms[name] + change }), scheme);
    return (units * (moved.at(moneyness) - premium)) / change;
  };
  const delta = european.delta + (sign < 0 ? (strike * slope) / price : at(moneyness) - slope);
  return {
    value,
    delta,
    gamma: Math.max(0, european.gamma + ((units / price) * (bend - slope)) / price),
    vega: Math.max(0, european.vega + by("volatility", 1e-4 * volatility)),
    theta: Math.min(0, european.theta - by("years", 1e-4 * years)),
    // Away from 0, where the method changes.
    rho: european.rho + by("rate", rate < 0 ? -1e-6 : 1e-6),
  };
}
