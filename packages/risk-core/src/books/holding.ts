import {
  type Greeks,
  NO_GREEKS,
  type OptionTerms,
  optionGreeks,
  optionPricer,
  optionValue,
} from "./option.ts";

export const TRADING_DAYS = 252;

interface Sized {
  /** In units of the underlying; negative if short. */
  readonly size: number;
}

/** A position, ready to be priced. A future's price is its underlying's, and it is worth nothing. */
export type Holding =
  | (Sized & { readonly type: "stock" | "future"; readonly years: number })
  | (Sized & OptionTerms & { readonly type: "option" });

/** A change in the market, besides that of the price. */
interface Shock {
  /** Added to an option's volatility, which stops at 0. */
  readonly volatility: number;
  readonly rate: number;
  /** The trading days that pass. */
  readonly days: number;
}

/** The trading day, counted from 0 for today, on which it is settled; Infinity for never. */
export function settlementDay({ years }: Holding): number {
  return Math.max(0, Math.ceil(years * TRADING_DAYS - 1e-9));
}

export function holdingGreeks(holding: Holding, price: number): Greeks {
  const { size } = holding;
  if (holding.type !== "option") {
    const value = holding.type === "stock" ? size * price : 0;
    return { ...NO_GREEKS, value, delta: holding.years > 0 ? size : 0 };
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

/** Its profit if the price goes from `start` to another, which is given with its logarithm. */
export function profitCurve(
  holding: Holding,
  start: number,
  shock: Shock,
): (price: number, logPrice: number) => number {
  const { size } = holding;
  if (holding.years <= 0) return () => 0;
  if (holding.type !== "option") return (price) => size * (price - start);
  const before = optionValue(holding, start);
  const volatility = Math.max(0, holding.volatility + shock.volatility);
  const after = optionPricer({
    ...holding,
    years: holding.years - shock.days / TRADING_DAYS,
    volatility,
    rate: holding.rate + shock.rate,
  });
  return (price, logPrice) => size * (after(price, logPrice, volatility) - before);
}
