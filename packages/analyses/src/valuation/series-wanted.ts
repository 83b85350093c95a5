import { logReturns, type PriceSeries } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { groupBy } from "../grouping.ts";
import { dailyCloses, requireDaily } from "../market/daily-prices.ts";
import { routeFinder } from "../market/exchange-rates.ts";
import { unusable } from "../per-series.ts";
import { linksOf, type MarketOptions } from "./links.ts";
import { underlyingsOf } from "./positions.ts";

export type { MarketOptions } from "./links.ts";

/** `levels` are those of which more than ratios is used. */
function wanted(
  positions: readonly Position[],
  options: MarketOptions,
  available: readonly string[],
): { levels: ReadonlySet<string>; all: string[] } {
  const {
    currency = "",
    foreignOf,
    volatilitySeriesOf,
    proxyOf,
  } = linksOf(positions, options, available);
  const routeOf = routeFinder(available);
  const rates = [...new Set(positions.map(foreignOf))]
    .flatMap((foreign) => (foreign && routeOf(foreign, currency)) || [])
    .map(({ symbol }) => symbol);
  const others = [...positions.map(volatilitySeriesOf), ...positions.map(proxyOf), options.market];
  const levels = new Set([...underlyingsOf(positions), ...rates]);
  const named = new Set([...levels, ...others]);
  const known = new Set(available);
  return { levels, all: [...named].filter((symbol): symbol is string => known.has(symbol!)) };
}

/** Which of the available symbols a run on these positions reads. Its checks name what is missing. */
export function seriesWanted(
  positions: readonly Position[],
  options: MarketOptions,
  available: readonly string[],
): string[] {
  return wanted(positions, options, available).all;
}

/** The places of those series in a run's input. Refuses one that cannot serve. */
export function placesWanted(
  positions: readonly Position[],
  options: MarketOptions,
  series: readonly PriceSeries[],
): number[] {
  const places = groupBy([...series.keys()], (place) => series[place]!.symbol);
  const symbols = [...places.keys()];
  const { levels, all } = wanted(positions, options, symbols);
  return all.map((symbol) => {
    const [place, twin] = places.get(symbol)!;
    if (twin !== undefined) throw unusable(symbol, "its prices are given twice");
    if (series[place!]!.fromReturns && levels.has(symbol))
      throw unusable(symbol, "it was read from returns, and positions need its prices");
    const daily = dailyCloses(series[place!]!);
    // Past closes of zero or below are skipped, but a last one values nothing, and many are returns.
    const unpriced = daily.close.filter((price) => !(price > 0)).length;
    if (daily.close.at(-1)! <= 0 || unpriced > daily.close.length / 4) logReturns(daily);
    requireDaily(daily);
    return place!;
  });
}
