import type { PriceSeries } from "@tailmark/market-data";
import { currencyCode } from "@tailmark/market-data/books";
import { rowsOn, sharedTimes } from "./align.ts";

/** A series that converts, and whether it must be turned over to do so. */
interface Leg {
  readonly symbol: string;
  readonly inverted: boolean;
}

/** One leg, or two through a third currency; undefined if there is no way. */
export type RouteFinder = (from: string, to: string) => Leg[] | undefined;

const PAIR = /^([A-Z]{3})?[/_.-]?([A-Z]{3})(=X?| CURNCY| HISTORICAL DATA)?$/;

/** EURUSD, EURUSD=X and EUR/USD are dollars for a euro. Yahoo's JPY=X is yen for a dollar. */
export function pairOf(symbol: string): [base: string, quote: string] | undefined {
  const [, written, quote = "", suffix] = PAIR.exec(symbol.toUpperCase()) ?? [];
  const base = written ?? (suffix === "=X" ? "USD" : "");
  return currencyCode(base) && currencyCode(quote) ? [base, quote] : undefined;
}

/** The choice depends on which symbols there are, and not on their order. */
export function routeFinder(symbols: readonly string[]): RouteFinder {
  const legs = new Map<string, Leg>();
  const pairs = symbols.toSorted().map((symbol) => ({ symbol, pair: pairOf(symbol) }));
  for (const inverted of [false, true]) {
    for (const { symbol, pair } of pairs) {
      const key = (inverted ? pair?.toReversed() : pair)?.join("");
      if (key && !legs.has(key)) legs.set(key, { symbol, inverted });
    }
  }
  const thirds = new Set(["USD", "EUR", ...[...legs.keys()].map((key) => key.slice(3)).sort()]);
  return (from, to) => {
    const direct = legs.get(from + to);
    if (direct) return [direct];
    const third = [...thirds].find((each) => legs.has(from + each) && legs.has(each + to));
    return third ? [legs.get(from + third)!, legs.get(third + to)!] : undefined;
  };
}

/** The rate along a route. A cross has the days of either leg, within the span of both. */
export function rateAlong(
  route: readonly Leg[],
  seriesOf: (symbol: string) => PriceSeries,
): PriceSeries {
  const legs = route.map(({ symbol, inverted }) => ({ series: seriesOf(symbol), inverted }));
  const times = sharedTimes(legs[0]!.series.times, legs.at(-1)!.series.times, true);
  const close = new Float64Array(times.length).fill(1);
  for (const { series, inverted } of legs) {
    for (const [i, row] of rowsOn(series.times, times).entries()) {
      close[i] = inverted ? close[i]! / series.close[row]! : close[i]! * series.close[row]!;
    }
  }
  return { symbol: route.map(({ symbol }) => symbol).join(" × "), timeKind: "date", times, close };
}
