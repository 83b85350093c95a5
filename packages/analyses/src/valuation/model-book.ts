import { DAY_MS, InputError, someOf } from "@tailmark/market-data";
import { MIN_RETURNS, type Model } from "@tailmark/risk-core";
import {
  ASSUMED,
  assumedResiduals,
  assumedVarianceRatio,
  atCurrentCorrelation,
  type Exposed,
  type Factor,
  type Greeks,
  holdingGreeks,
  LEAST_OVERLAP,
  runsFor,
  type Simulation,
  simulatedProfits,
  varianceRatio,
} from "@tailmark/risk-core/books";
import { memoised } from "../grouping.ts";
import { daysPerYear, type Span, TRADING_DAYS } from "../market/calendar.ts";
import { daysOf, type Followed, type History, historyOf } from "../market/history.ts";
import type { Track } from "../market/market.ts";
import { type Fitter, factorOf } from "../market/outlook.ts";
import { chosenModel } from "../per-series.ts";
import { volatilityScale } from "./option-volatility.ts";
import type { ValuingOptions } from "./options.ts";
import { exposureOf, type Placed, type Setting } from "./place.ts";

/** The tracks that move these positions, each once. */
export function followedBy(
  book: readonly Placed[],
  { market, links, options }: Setting,
): Followed[] {
  const followed = new Map<Track, Followed>();
  function follow(track: Track | null, amount: number, isPrice = false, proxy?: Track): void {
    if (!track) return;
    const known = followed.get(track);
    const exposure = amount + (known?.exposure ?? 0);
    followed.set(track, {
      track,
      exposure,
      isPrice: isPrice || !!known?.isPrice,
      proxy: proxy ?? known?.proxy,
    });
  }
  for (const each of book) {
    const proxy = links.proxyOf(each.position);
    follow(each.track, exposureOf(each), true, proxy ? market.track(proxy) : undefined);
    follow(each.rateTrack, each.track ? 0 : exposureOf(each));
    if (!options.fixedVolatility) follow(each.volatilityTrack, 0);
  }
  return [...followed.values()];
}

/** The market's past as a book knew it at the end of a span. `calendar` is the book that sets the days. */
export function bookHistory(
  book: readonly Placed[],
  setting: Setting,
  span: Span,
  calendar: readonly Placed[] = book,
): History {
  const followed = followedBy(book, setting);
  const own = calendar === book ? followed : followedBy(calendar, setting);
  const days = daysOf(own.length > 0 ? own : followed, span);
  if (followed.length === 0) return { ...span, days, pasts: new Map() };
  if (days.length > LEAST_OVERLAP) return historyOf(followed, days, span);
  const symbols = someOf(followed.map(({ track }) => track.series.symbol));
  const message = `${symbols}: too few prices: ${days.length} are in range, and at least ${LEAST_OVERLAP + 1} are needed: add prices, or name a longer series in a proxy column`;
  throw new InputError("UNUSABLE_DATA", "instruments", message);
}

/** A book, ready for its paths. It holds no function, so it can be a part. */
export interface ModelledBook extends Omit<Simulation, "model"> {
  readonly stakes: readonly Exposed[];
  /** Its profit for a residual of 1 in each factor. */
  readonly weights: readonly number[];
}

export interface Modelling {
  readonly modelled: ModelledBook;
  /** Of each position, in its own currency. */
  readonly greeks: readonly Greeks[];
}

type Filtered = Omit<Factor, "current">;

interface FactorList {
  readonly factors: Filtered[];
  /** −1 for a track that has no history. */
  placeOf(track: Track | null): number;
  /** Of the implied volatility that is assumed for a price. */
  assumedPlaceOf(track: Track): number;
}

export interface PathOptions extends ValuingOptions {
  readonly horizon: number;
  readonly paths: number;
}

/** The factors of a book, each made when a position first asks for it. */
function collectFactors(
  history: History,
  fitter: Fitter,
  model: Model,
  options: ValuingOptions,
): FactorList {
  const factors: Filtered[] = [];
  const placeOf = memoised((track: Track | null): number => {
    const past = track && history.pasts.get(track.key);
    if (!past) return -1;
    const sample = { key: past.track.key, returns: past.returns };
    return factors.push(factorOf(model, sample, fitter(sample), options.drift)) - 1;
  });
  const assumedPlaceOf = memoised((track: Track): number => {
    const price = factors[placeOf(track)];
    if (!price) return -1;
    const noise = history.days.subarray(-price.pool.length).map((day) => track.noise(day / DAY_MS));
    const pool = assumedResiduals(price.pool, noise, options.volatilityCorrelation);
    return (
      factors.push({
        values: null,
        next: { mean: 0, volatility: ASSUMED.deviation },
        pool,
        largestMove: Infinity,
        highestVolatility: Infinity,
      }) - 1
    );
  });
  return { factors, placeOf, assumedPlaceOf };
}

/** The book's profit for a residual of 1 in each factor. */
export function weightsOf(
  stakes: readonly Exposed[],
  greeks: readonly Greeks[],
  factors: readonly Filtered[],
): number[] {
  const amounts = factors.map(() => 0);
  stakes.forEach((stake, i) => {
    const { delta, value, vega } = greeks[i]!;
    const add = (factor: number, amount: number): void => {
      if (factor >= 0) amounts[factor]! += amount * stake.exchangeRate;
    };
    add(stake.priceFactor, delta * stake.price);
    add(stake.exchangeFactor, value);
    if (stake.holding.type === "option")
      add(stake.volatilityFactor, vega * stake.holding.volatility * stake.volatilityScale);
  });
  return amounts.map((amount, i) => amount * factors[i]!.next.volatility);
}

/** Filters each series with its own model. Every option must have its volatility. */
export function modelBook(
  book: readonly Placed[],
  history: History,
  fitter: Fitter,
  options: PathOptions,
): Modelling {
  const { horizon, seed } = options;
  const model = chosenModel(options.model, options.mean);
  const { factors, placeOf, assumedPlaceOf } = collectFactors(history, fitter, model, options);
  const greeks = book.map(holdingGreeks);
  const assumed = new Set<number>();
  const stakes = book.map((placed, i): Exposed => {
    const { holding, price, exchangeRate, track, volatilityTrack, rateTrack } = placed;
    const priceFactor = placeOf(track);
    const moves = holding.type === "option" && !options.fixedVolatility;
    const observed = moves ? placeOf(volatilityTrack) : -1;
    const volatilityFactor = moves && observed < 0 ? assumedPlaceOf(track!) : observed;
    if (moves && observed < 0) assumed.add(volatilityFactor);
    const tenor = observed < 0 ? ASSUMED.tenor : options.volatilityDays;
    return {
      holding,
      price,
      exchangeRate,
      value: greeks[i]!.value,
      priceFactor,
      volatilityFactor,
      exchangeFactor: placeOf(rateTrack),
      volatilityScale: moves ? volatilityScale(holding.years, tenor) : 0,
    };
  });

  const residuals = factors.map(({ pool }) => pool);
  const weights = weightsOf(stakes, greeks, factors);
  const pools = model.empirical ? residuals : atCurrentCorrelation(residuals, weights);
  const runs = runsFor(residuals, weights, horizon);
  const days = pools[0]?.length ?? MIN_RETURNS;
  // Implied volatility reverts to its mean, which days drawn at random would lose.
  const dampingOf = memoised((factor: number): number => {
    const ratio = assumed.has(factor)
      ? assumedVarianceRatio(horizon)
      : varianceRatio(residuals[factor]!, horizon) /
        varianceRatio(residuals[factor]!, Math.round(horizon / runs));
    return Math.sqrt(Math.max(0.25, Math.min(1, ratio)));
  });
  const modelled = {
    ...{ days, horizon, runs, seed, weights },
    paths: runs === 1 ? days : options.paths,
    daysPerYear: history.days.length > 0 ? daysPerYear(history.days) : TRADING_DAYS,
    factors: factors.map(({ values, next, largestMove, highestVolatility, pool }, i) => ({
      values,
      next,
      largestMove,
      highestVolatility,
      pool,
      current: pools[i]!,
    })),
    stakes: stakes.map((stake) =>
      horizon > 1 && stake.volatilityFactor >= 0
        ? { ...stake, volatilityScale: stake.volatilityScale * dampingOf(stake.volatilityFactor) }
        : stake,
    ),
  };
  return { modelled, greeks };
}

export function simulationOf(book: ModelledBook, { model, mean }: ValuingOptions): Simulation {
  return { ...book, model: chosenModel(model, mean) };
}

/** The summed profit of some of a book's stakes, or of all, on each path. */
export function pathProfits(
  book: ModelledBook,
  options: ValuingOptions,
  stakes: readonly Exposed[] = book.stakes,
): Float64Array {
  const profits = simulatedProfits(simulationOf(book, options), stakes);
  if (profits.every(Number.isFinite)) return profits;
  const message = "the model's volatility explodes on simulated paths: shorten the horizon";
  throw new InputError("UNUSABLE_DATA", "horizon", message);
}
