import type { Position } from "@tailmark/market-data/books";
import { impliedVolatility, type OptionTerms, optionValue } from "@tailmark/risk-core/books";
import { logChange, type Track } from "../market/market.ts";
import type { MarketOptions } from "./links.ts";
import type { ValuingOptions } from "./options.ts";
import { type Placed, priceOf, termsOf } from "./place.ts";

/** No traded option has less: a vendor prints such a figure where it found none. */
export const LEAST_VOLATILITY = 0.005;

/** A premium this far under its bound, as a share of the price, may just be of another hour. */
const STALE_PREMIUM = 0.05;

const SCALES = { least: 0.2, most: 2 };

/** How far an option's log volatility moves with that of options with `tenor` days left. */
export function volatilityScale(years: number, tenor: number): number {
  return Math.max(SCALES.least, Math.min(SCALES.most, Math.sqrt(tenor / (365 * years))));
}

/** A row's own figures are of its date, or with none of the day on which it is valued. */
function whenQuoted(
  position: Position,
  track: Track,
  day: number,
  rate: number,
): { day: number; terms: OptionTerms; price: number } | undefined {
  const dated = position.date ? Math.min(day, Date.parse(position.date)) : day;
  const quotedOn = priceOf(position, track, dated) ? dated : day;
  const priced = priceOf(position, track, quotedOn);
  return priced && { day: quotedOn, terms: termsOf(position, track, quotedOn, rate), ...priced };
}

function hasOwnVolatility({ volatility, price }: Position): boolean {
  return volatility !== undefined && (volatility >= LEAST_VOLATILITY || price === undefined);
}

/** Why a row's premium cannot be right; undefined if it can. With no rate, none is judged. */
export function premiumFault(
  position: Position,
  track: Track,
  day: number,
  { rate }: MarketOptions,
): string | undefined {
  const { price: premium, strike, multiplier } = position;
  if (rate === undefined || premium === undefined || !strike || position.volatility !== undefined)
    return;
  const { terms, price = 0 } = whenQuoted(position, track, day, rate) ?? {};
  if (!terms || terms.years <= 0 || price <= 0) return;
  const least = optionValue(terms, price);
  const isNear = premium >= least - STALE_PREMIUM * price;
  if (isNear && (premium <= least || premium < optionValue({ ...terms, volatility: 1 }, price)))
    return;
  const implied = impliedVolatility(terms, price, premium);
  if (implied.ok) return;
  const hint = isNear && multiplier > 1 ? " (it is for one unit, not for a contract)" : "";
  return `the price ${premium} implies no volatility: with the underlying at ${price}, ${implied.reason}; correct it${hint}, or give a volatility`;
}

type Stated = Pick<Placed, "volatilitySource" | "remark"> & { readonly volatility: number };

function statedBy(position: Position, terms: OptionTerms, price: number): Stated | null {
  const { volatility, price: premium } = position;
  if (hasOwnVolatility(position)) {
    const value = premium ? optionValue({ ...terms, volatility: volatility! }, price) : 0;
    const gap = Math.abs(value - (premium ?? 0));
    const isDisputed = gap > 0.5 * Math.max(value, premium ?? 0) && gap > 0.002 * price;
    return {
      volatility: volatility!,
      volatilitySource: "given",
      remark: isDisputed ? "disputed" : undefined,
    };
  }
  if (premium === undefined) return null;
  const implied = impliedVolatility(terms, price, premium);
  if (implied.ok && implied.value > 0) {
    const remark = volatility === undefined ? undefined : "overruled";
    return { volatility: implied.value, volatilitySource: "implied", remark };
  }
  if (premium > optionValue({ ...terms, volatility: 1 }, price))
    return { volatility: volatility!, volatilitySource: "given", remark: "disputed" };
  return { volatility: 0, volatilitySource: "implied", remark: "bound" };
}

/**
 * An option with its own volatility, or else that implied by its price. One that was quoted on an
 * earlier day has since moved with its series. With neither, it is left to the model.
 */
export function quoted(placed: Placed, day: number, options: ValuingOptions): Placed {
  const { holding, position, track, volatilityTrack } = placed;
  if (holding.type !== "option") return placed;
  const then = whenQuoted(position, track!, day, options.rate)!;
  const stated = statedBy(position, then.terms, then.price);
  if (!stated) return placed;
  const { volatility, ...source } = stated;
  const change = (volatilityTrack && logChange(volatilityTrack, then.day, day)) || 0;
  const growth = Math.exp(volatilityScale(holding.years, options.volatilityDays) * change);
  return { ...placed, ...source, holding: { ...holding, volatility: volatility * growth } };
}
