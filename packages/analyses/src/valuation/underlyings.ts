import { MIN_RETURNS } from "@tailmark/risk-core";
import type { Exposure, Greeks } from "@tailmark/risk-core/books";
import { memoised, sumOf } from "../grouping.ts";
import { daysPerYear, type Span, timesWithin } from "../market/calendar.ts";
import type { History } from "../market/history.ts";
import { returnsWithin, type Track } from "../market/market.ts";
import { type Fitter, outlookOf, type Sample } from "../market/outlook.ts";
import { chosenModel } from "../per-series.ts";
import type { ValuingOptions } from "./options.ts";
import type { Placed } from "./place.ts";

// Each underlying by itself, on its own days, as the broker study takes it.

/** Its own returns, or where those are too few for a model, the ones that its book filled in. */
export function ownSample(track: Track, span: Span | History): Sample {
  const past = "pasts" in span ? span.pasts.get(track.key) : undefined;
  const returns = returnsWithin(track, span);
  if (past && (past.isOwn || returns.length < MIN_RETURNS))
    return { key: track.key, returns: past.returns };
  return { key: `own ${track.key}`, returns };
}

export interface Volatilities {
  /** Of the return over the horizon. */
  readonly volatility: number;
  readonly annualVolatility: number;
}

export function ownVolatilities(
  span: Span | History,
  fitter: Fitter,
  options: ValuingOptions & { readonly horizon: number },
): (track: Track) => Volatilities {
  const model = chosenModel(options.model, options.mean);
  return memoised((track) => {
    const sample = ownSample(track, span);
    const { daily, horizon } = outlookOf(model, sample, fitter(sample), options.horizon);
    const year = daysPerYear(timesWithin(track.series.times, span));
    return { volatility: horizon, annualVolatility: daily * Math.sqrt(year) };
  });
}

/** An option that states neither a volatility nor a price takes its underlying's. */
export function atModelVolatility(placed: Placed, of: (track: Track) => Volatilities): Placed {
  const { holding, track, volatilitySource } = placed;
  if (holding.type !== "option" || volatilitySource !== "model") return placed;
  return { ...placed, holding: { ...holding, volatility: of(track!).annualVolatility } };
}

/**
 * The summed greeks of the live positions on one underlying, in the book's money. Contract months
 * have prices of their own, which move in proportion, so the first position's price stands for all.
 */
export function summedExposure(
  own: readonly Placed[],
  greeksOf: (placed: Placed) => Greeks,
  volatility: number,
): Exposure {
  const price = own[0]?.price ?? 0;
  const sum = (name: "delta" | "gamma", power: number): number =>
    sumOf(own, (each) => greeksOf(each)[name] * (each.price / price) ** power * each.exchangeRate);
  return { delta: sum("delta", 1), gamma: sum("gamma", 2), move: price * volatility };
}
