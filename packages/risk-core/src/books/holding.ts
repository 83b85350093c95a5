import { type Greeks, NO_GREEKS, type OptionTerms } from "./black-scholes.ts";
import { optionGreeks, optionPricer, optionValue } from "./option.ts";

interface Sized {
  /** In units of the underlying, or of money for cash; negative if short. */
  readonly size: number;
}

/** A position, ready to be priced. A future is marked to market, so it is worth nothing. */
export type Holding =
  | (Sized & { readonly type: "stock" | "future" | "cash"; readonly years: number })
  | (Sized & OptionTerms & { readonly type: "option" });

/** A holding in a market. */
export interface Stake {
  readonly holding: Holding;
  /** Its underlying's price, in that price's own currency. */
  readonly price: number;
  /** The book's money for one unit of that currency. */
  readonly exchangeRate: number;
}

/** A change in the market. A growth is the new level over the old. */
export interface Move {
  readonly priceGrowth: number;
  readonly volatilityGrowth: number;
  readonly exchangeGrowth: number;
  /** Added to an option's volatility, which stops at 0. */
  readonly volatilityShock: number;
  readonly rateShock: number;
  /** The time that passes. */
  readonly years: number;
}

export const NO_MOVE: Move = {
  priceGrowth: 1,
  volatilityGrowth: 1,
  exchangeGrowth: 1,
  volatilityShock: 0,
  rateShock: 0,
  years: 0,
};

/** In the price's own currency. */
export function holdingGreeks({ holding, price }: Stake): Greeks {
  const { size } = holding;
  if (holding.type === "cash") return { ...NO_GREEKS, value: size };
  if (holding.type !== "option") {
    return { ...NO_GREEKS, value: holding.type === "stock" ? size * price : 0, delta: size };
  }
  const unit = optionGreeks(holding, price);
  return {
    value: size * unit.value,
    delta: size * unit.delta,
    gamma: size * unit.gamma,
    vega: size * unit.vega,
    theta: size * unit.theta,
    rho: size * unit.rho,
  };
}

/** The profit in the book's money, of a `value` and a `gain` that are in another currency. */
function converted(value: number, gain: number, rate: number, growth: number): number {
  return rate * (growth * gain + (growth - 1) * value);
}

function pricedAmount({ holding, price }: Stake): number {
  return holding.type === "cash" ? 0 : holding.size * price;
}

/** In the book's money. `value` is the stake's own, from `holdingGreeks`. */
export function profitOf(stake: Stake, value: number, move: Move): number {
  const { holding, price, exchangeRate } = stake;
  let gain = pricedAmount(stake) * (move.priceGrowth - 1);
  if (holding.type === "option") {
    const later = {
      ...holding,
      years: holding.years - move.years,
      volatility: Math.max(0, holding.volatility * move.volatilityGrowth + move.volatilityShock),
      rate: holding.rate + move.rateShock,
    };
    gain = holding.size * optionValue(later, price * move.priceGrowth) - value;
  }
  return converted(value, gain, exchangeRate, move.exchangeGrowth);
}

export type ProfitCurve = (
  priceGrowth: number,
  logPriceGrowth: number,
  volatilityGrowth: number,
  exchangeGrowth: number,
) => number;

/** `profitOf` for many moves over the same time. */
export function profitCurve(stake: Stake, value: number, years: number): ProfitCurve {
  const { holding, price, exchangeRate } = stake;
  if (holding.type !== "option") {
    const amount = pricedAmount(stake);
    return (growth, _log, _volatility, exchange) =>
      converted(value, amount * (growth - 1), exchangeRate, exchange);
  }
  const { size, volatility } = holding;
  const pricer = optionPricer({ ...holding, years: holding.years - years });
  const logPrice = Math.log(price);
  return (growth, logGrowth, volatilityGrowth, exchange) => {
    const later = pricer(price * growth, logPrice + logGrowth, volatility * volatilityGrowth);
    return converted(value, size * later - value, exchangeRate, exchange);
  };
}
