import { type OptionTerms, payoutOf } from "../black-scholes.ts";

/**
 * A put with a strike of 1 and a life of 1. Every option is a multiple of one: a call is a put with
 * price and strike swapped, and rate and payout too (McDonald and Schroder, 1998). Its "moneyness"
 * is the logarithm of its price.
 */
export interface UnitPut {
  readonly rate: number;
  readonly payout: number;
  /** The volatility over its life. */
  readonly spread: number;
}

/** What the right to exercise a unit put early adds to its European value. */
export interface Premium {
  /** It is exercised at once at this moneyness and below; −∞ if there is no such bound. */
  readonly boundary: number;
  readonly at: (moneyness: number) => number;
}

/** Under this spread the price is taken as certain, which errs by less than it. */
export const LEAST_SPREAD = 1e-7;

export function unitPut(terms: OptionTerms): UnitPut {
  const years = Math.max(0, terms.years);
  const rate = terms.rate * years;
  const payout = payoutOf(terms) * years;
  const spread = terms.volatility * Math.sqrt(years);
  return terms.sign < 0 ? { rate, payout, spread } : { rate: payout, payout: rate, spread };
}

/** Exercise earns the rate on the strike and forgoes the payout on a price below it. */
export function paysEarly({ rate, payout }: UnitPut): boolean {
  return rate > 0 || payout < rate;
}

/** The change in moneyness over which the premium changes much. */
export function premiumWidth({ rate, payout, spread }: UnitPut): number {
  const rise = Math.max(0, rate - payout) / spread;
  const fall = Math.max(0, payout - rate) / 2;
  const width = Math.sqrt(
    (spread * spread) / (1 + 2 * rise * rise + Math.max(0, rate)) + fall * fall,
  );
  return width / Math.sqrt(1 + (width * width) / 4);
}

/** With no volatility: the time, from 0 to 1, at which exercise is worth most. */
export function bestTime({ rate, payout }: UnitPut, moneyness: number): number {
  const worth = (time: number): number =>
    Math.exp(-rate * time) - Math.exp(moneyness - payout * time);
  const end = worth(1) > worth(0) ? 1 : 0;
  const turn = (Math.log(rate / payout) - moneyness) / (rate - payout);
  return turn > 0 && turn < 1 && worth(turn) > worth(end) ? turn : end;
}

/** How many times over, in the option's life, the boundary settles toward the perpetual put's. */
export function stiffness({ rate, payout, spread }: UnitPut): number {
  return rate + ((rate - payout) / spread - spread / 2) ** 2 / 2;
}
