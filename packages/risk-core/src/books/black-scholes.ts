import { normalCdf, normalDensity } from "../numerics/normal.ts";
import { tabledNormalCdf } from "./tabled-normal.ts";

/** An option on one unit. Rates and volatility are annual fractions. */
export interface OptionTerms {
  /** 1 for a call, −1 for a put. */
  readonly sign: 1 | -1;
  readonly strike: number;
  readonly years: number;
  readonly volatility: number;
  readonly rate: number;
  readonly dividendYield: number;
  /** The underlying is a future, which costs nothing to carry: Black (1976). */
  readonly onFuture: boolean;
  /** It may be exercised on any day, not only at expiry. */
  readonly american?: boolean;
}

/** A value and its derivatives: by price, twice by price, by volatility, by years gone, by rate. */
export interface Greeks {
  readonly value: number;
  readonly delta: number;
  readonly gamma: number;
  readonly vega: number;
  readonly theta: number;
  readonly rho: number;
}

export const NO_GREEKS: Greeks = { value: 0, delta: 0, gamma: 0, vega: 0, theta: 0, rho: 0 };

/** An option's value at a price, given with its logarithm, and at a volatility. */
export type Pricer = (price: number, logPrice: number, volatility: number) => number;

export function payoutOf({ onFuture, rate, dividendYield }: OptionTerms): number {
  return onFuture ? rate : dividendYield;
}

/** The option pays what it is in the money at expiry. */
export function europeanPricer(terms: OptionTerms): Pricer {
  const { sign, strike } = terms;
  const years = Math.max(0, terms.years);
  const rootYears = Math.sqrt(years);
  const kept = Math.exp(-payoutOf(terms) * years);
  const presentStrike = strike * Math.exp(-terms.rate * years);
  const carry = Math.log(kept / presentStrike);
  return (price, logPrice, volatility) => {
    const spread = volatility * rootYears;
    if (!(spread > 0)) return Math.max(0, sign * (price * kept - presentStrike));
    const d1 = (logPrice + (carry + (spread * spread) / 2)) / spread;
    const received = price * kept * tabledNormalCdf(sign * d1);
    return sign * (received - presentStrike * tabledNormalCdf(sign * (d1 - spread)));
  };
}

export function europeanValue(terms: OptionTerms, price: number): number {
  return europeanPricer(terms)(price, Math.log(price), terms.volatility);
}

export function europeanGreeks(terms: OptionTerms, price: number): Greeks {
  const { sign, strike, years, volatility, rate } = terms;
  const value = europeanValue(terms, price);
  if (years <= 0) return { ...NO_GREEKS, value };
  const payout = payoutOf(terms);
  const kept = Math.exp(-payout * years);
  const presentStrike = strike * Math.exp(-rate * years);
  const spread = volatility * Math.sqrt(years);
  const moneyness = Math.log((price * kept) / presentStrike);
  const d1 = moneyness === 0 ? spread / 2 : moneyness / spread + spread / 2;
  const delta = sign * kept * normalCdf(sign * d1);
  const borrowed = sign * presentStrike * normalCdf(sign * (d1 - spread));
  const density = kept * normalDensity(d1);
  const vega = price * density * Math.sqrt(years);
  return {
    value,
    delta,
    gamma: spread > 0 && price > 0 ? density / (price * spread) : 0,
    vega,
    theta: payout * price * delta - rate * borrowed - (vega * volatility) / (2 * years),
    rho: years * (terms.onFuture ? -value : borrowed),
  };
}
