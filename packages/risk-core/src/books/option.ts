import { failure, type Outcome, success } from "../outcome.ts";
import { americanPricer } from "./american/pricer.ts";
import { paysEarly, unitPut } from "./american/unit-put.ts";
import { americanGreeks, americanValue, intrinsicValue } from "./american/value.ts";
import {
  europeanGreeks,
  europeanPricer,
  europeanValue,
  type Greeks,
  type OptionTerms,
  type Pricer,
} from "./black-scholes.ts";

export type { Greeks, OptionTerms } from "./black-scholes.ts";

const MOST_VOLATILITY = 20;

function mayEndEarly(terms: OptionTerms): boolean {
  return terms.american === true && paysEarly(unitPut(terms));
}

/** For many prices and volatilities of one option; most volatilities are near that of `terms`. */
export function optionPricer(terms: OptionTerms): Pricer {
  return mayEndEarly(terms) ? americanPricer(terms) : europeanPricer(terms);
}

export function optionValue(terms: OptionTerms, price: number): number {
  return mayEndEarly(terms) ? americanValue(terms, price) : europeanValue(terms, price);
}

export function optionGreeks(terms: OptionTerms, price: number): Greeks {
  return mayEndEarly(terms) ? americanGreeks(terms, price) : europeanGreeks(terms, price);
}

/** The greatest volatility at which `holds`, which it does at 0 and not at the most. */
function greatestVolatility(holds: (volatility: number) => boolean): number {
  let low = 0;
  let high = MOST_VOLATILITY;
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The volatility at which the option is worth `premium`: Newton's steps, kept inside a bracket. An
 * American option that is best exercised at once is worth the same over a range of volatilities. It
 * is given the top of that range, which is what a premium a shade higher implies.
 */
export function impliedVolatility(
  terms: OptionTerms,
  price: number,
  premium: number,
): Outcome<number> {
  const valueAt = (volatility: number): number => optionValue({ ...terms, volatility }, price);
  const shown = (value: number): number => Number(value.toPrecision(8));
  const rounding = 1e-13 * (price + terms.strike);
  const least = valueAt(0);
  if (premium < least - rounding) {
    return failure(`the option is worth at least ${shown(least)} at any volatility`);
  }
  const early = mayEndEarly(terms);
  const most = valueAt(MOST_VOLATILITY);
  if (premium <= least + rounding) {
    const exercised = early && least > 0 && least === intrinsicValue(terms, price) && most > least;
    return success(
      exercised ? greatestVolatility((volatility) => valueAt(volatility) === least) : 0,
    );
  }
  if (premium >= most) return failure(`the option is worth under ${shown(most)} at any volatility`);
  let low = 0;
  let high = MOST_VOLATILITY;
  let volatility = 0.3;
  for (let step = 0; step < 200; step++) {
    const value = valueAt(volatility);
    const vega = early
      ? (valueAt(volatility * (1 + 1e-6)) - value) / (volatility * 1e-6)
      : europeanGreeks({ ...terms, volatility }, price).vega;
    if (value > premium) high = volatility;
    else low = volatility;
    const newton = volatility - (value - premium) / vega;
    const next = newton >= low && newton <= high && step < 40 ? newton : (low + high) / 2;
    if (Math.abs(next - volatility) < (early ? 1e-9 : 1e-12)) return success(next);
    volatility = next;
  }
  return success(volatility);
}
