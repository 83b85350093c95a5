import { failure, type Outcome, success } from "../outcome.ts";
import {
  europeanGreeks,
  europeanPricer,
  europeanValue,
  type Greeks,
  type OptionTerms,
  type Pricer,
} from "./black-scholes.ts";

export { type Greeks, NO_GREEKS, type OptionTerms } from "./black-scholes.ts";

const MOST_VOLATILITY = 20;

/** For many prices and volatilities of one option; most volatilities are near that of `terms`. */
export function optionPricer(terms: OptionTerms): Pricer {
  return europeanPricer(terms);
}

export function optionValue(terms: OptionTerms, price: number): number {
  return europeanValue(terms, price);
}

export function optionGreeks(terms: OptionTerms, price: number): Greeks {
  return europeanGreeks(terms, price);
}

/** The volatility at which the option is worth `premium`: Newton's steps, kept inside a bracket. */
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
  if (premium <= least + rounding) return success(0);
  const most = valueAt(MOST_VOLATILITY);
  if (premium >= most) return failure(`the option is worth under ${shown(most)} at any volatility`);
  let low = 0;
  let high = MOST_VOLATILITY;
  let volatility = 0.3;
  for (let step = 0; step < 200; step++) {
    const { value, vega } = optionGreeks({ ...terms, volatility }, price);
    if (value > premium) high = volatility;
    else low = volatility;
    const newton = volatility - (value - premium) / vega;
    const next = newton >= low && newton <= high && step < 40 ? newton : (low + high) / 2;
    if (Math.abs(next - volatility) < 1e-12) return success(next);
    volatility = next;
  }
  return success(volatility);
}
