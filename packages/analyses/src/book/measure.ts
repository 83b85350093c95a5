import { tradedClose } from "@tailmark/market-data";
import {
  deltaGammaValueAtRisk,
  type Exposed,
  exposureRisk,
  type Greeks,
  misjudges,
} from "@tailmark/risk-core/books";
import { groupBy, sumOf } from "../grouping.ts";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import type { Track } from "../market/market.ts";
import { deltaNormal } from "../valuation/delta-normal.ts";
import type { Modelling } from "../valuation/model-book.ts";
import type { Placed } from "../valuation/place.ts";
import { labelOf } from "../valuation/positions.ts";
import { summedExposure, type Volatilities } from "../valuation/underlyings.ts";
import type { BookResult } from "./result.ts";
import type { Standing } from "./standing.ts";

/** A row of a result, before the paths have given it its part of the risk. */
type Unshared<Row> = Omit<Row, "contribution" | "bestTrade"> & { readonly deltaNormal: number };
type Valued = Unshared<BookResult["positions"][number]>;
type Summable = Pick<Valued, "value" | "cashDelta" | "cashGamma" | "vega" | "theta" | "rho">;

/** All of a result that needs no path. */
export interface Measures
  extends Summable,
    Pick<BookResult, "deltaNormal" | "deltaGamma" | "quadratic"> {
  readonly positions: Valued[];
  readonly underlyings: Unshared<BookResult["underlyings"][number]>[];
  /** For each underlying, one unit of it; null if no trade in it can be judged. */
  readonly units: (Exposed | null)[];
}

export function totals<Key extends string>(
  items: readonly Record<NoInfer<Key>, number>[],
  keys: readonly Key[],
): Record<Key, number> {
  const sums = keys.map((key) => [key, sumOf(items, (item) => item[key])]);
  return Object.fromEntries(sums);
}

const SUMMABLE = ["value", "cashDelta", "cashGamma", "vega", "theta", "rho"] as const;

function inDeskUnits(
  greeks: Greeks,
  { price, exchangeRate }: Placed,
  daysPerYear: number,
): Summable & Pick<Valued, "delta" | "gamma"> {
  return {
    value: greeks.value * exchangeRate,
    cashDelta: greeks.delta * price * exchangeRate,
    cashGamma: (greeks.gamma * price * price * exchangeRate) / 100,
    vega: (greeks.vega * exchangeRate) / 100,
    theta: (greeks.theta * exchangeRate) / daysPerYear,
    rho: (greeks.rho * exchangeRate) / 100,
    delta: greeks.delta,
    gamma: greeks.gamma,
  };
}

function unitOf(live: readonly Exposed[]): Exposed | null {
  const [first] = live;
  if (!first || first.priceFactor < 0) return null;
  const isFuture = live.every(
    ({ holding }) => holding.type === "future" || (holding.type === "option" && holding.onFuture),
  );
  const holding = { type: isFuture ? "future" : "stock", size: 1, years: Infinity } as const;
  return { ...first, holding, value: isFuture ? 0 : first.price, volatilityFactor: -1 };
}

/** Values every position, and measures the risk by the three methods that take only the greeks. */
export function measure(
  { book, setting: { market, links, options }, history }: Standing,
  modelling: Modelling,
  volatilitiesOf: (track: Track) => Volatilities,
): Measures {
  const { confidence } = options;
  const { modelled, greeks } = modelling;
  const { parts, ...linear } = deltaNormal(modelling, options);
  const greeksOf = new Map(book.map((each, i) => [each, greeks[i]!]));

  const positions = book.map((placed, i): Valued => {
    const { position, holding, volatilitySource, volatilityTrack } = placed;
    const { line, underlying, type, quantity, multiplier, strike = null, expiry = null } = position;
    const isMoved =
      volatilityTrack && !options.fixedVolatility && history.pasts.has(volatilityTrack.key);
    return {
      ...{ line, label: labelOf(position), underlying, type, quantity, multiplier, strike, expiry },
      volatility: holding.type === "option" ? holding.volatility : null,
      volatilitySource,
      ...inDeskUnits(greeks[i]!, placed, modelled.daysPerYear),
      deltaNormal: parts[i]!,
      currency: links.currencyOf(position) ?? null,
      style: strike === null ? null : (position.style ?? "european"),
      volatilitySeries: isMoved ? volatilityTrack.series.symbol : null,
    };
  });

  const priced = [...book.keys()].filter((i) => book[i]!.position.type !== "cash");
  const groups = [...groupBy(priced, (i) => book[i]!.position.underlying)];
  const underlyings = groups.map(([symbol, own]) => {
    const track = market.track(symbol)!;
    const row = rowOn(track.series, history.to);
    const live = own.map((i) => book[i]!).filter((each) => each.track);
    const volatilities = volatilitiesOf(track);
    const exposure = summedExposure(live, (each) => greeksOf.get(each)!, volatilities.volatility);
    const deltaGamma = deltaGammaValueAtRisk(exposure, confidence);
    const quadratic = exposureRisk(exposure, confidence);
    return {
      symbol,
      priceColumn: track.series.priceColumn ?? null,
      time: dateOf(track.series.times[row]!),
      price: live[0]?.price ?? tradedClose(track.series, row),
      ...volatilities,
      ...totals(
        own.map((i) => positions[i]!),
        [...SUMMABLE, "delta", "gamma", "deltaNormal"],
      ),
      deltaNormalValueAtRisk: deltaGammaValueAtRisk({ ...exposure, gamma: 0 }, confidence),
      deltaGammaValueAtRisk: deltaGamma,
      quadraticValueAtRisk: quadratic.valueAtRisk,
      quadraticExpectedShortfall: quadratic.expectedShortfall,
      deltaGammaFlagged: misjudges(deltaGamma, quadratic.valueAtRisk),
      currency: positions[own[0]!]!.currency,
      exchangeRate: book[own[0]!]!.exchangeRate,
    };
  });

  const hasOptions = book.some(({ holding }) => holding.type === "option");
  const notes = [
    groups.length > 1 ? "summed over the underlyings, with no credit for hedges between them" : "",
    hasOptions ? "no volatility risk" : "",
    book.some(({ rateTrack }) => rateTrack) ? "no currency risk" : "",
  ].filter(Boolean);
  return {
    ...totals(positions, SUMMABLE),
    deltaNormal: { ...linear, note: hasOptions ? "no gamma or volatility risk" : null },
    deltaGamma: {
      valueAtRisk: sumOf(underlyings, (each) => each.deltaGammaValueAtRisk),
      expectedShortfall: null,
      note: ["one price move, so no ES", ...notes].join("; "),
    },
    quadratic: {
      valueAtRisk: sumOf(underlyings, (each) => each.quadraticValueAtRisk),
      expectedShortfall: sumOf(underlyings, (each) => each.quadraticExpectedShortfall),
      note: notes.join("; ") || null,
    },
    underlyings,
    positions,
    units: groups.map(([, own]) =>
      unitOf(own.filter((i) => book[i]!.track).map((i) => modelled.stakes[i]!)),
    ),
  };
}
