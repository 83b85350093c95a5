import { logReturns, type PriceSeries, positionOf, tradedClose } from "@tailmark/market-data";
import { assumedNoise } from "@tailmark/risk-core/books";
import { memoised } from "../grouping.ts";
import { areEqual } from "./align.ts";
import type { Span } from "./calendar.ts";
import { aboveZero, dailyCloses, rowOn } from "./daily-prices.ts";
import { rateAlong, routeFinder } from "./exchange-rates.ts";

/** A daily series that a book can move with: a price, an implied volatility or an exchange rate. */
export interface Track {
  /** Unique in its market. */
  readonly key: string;
  readonly series: PriceSeries;
  /** The days whose close is zero or below, and is left out as if the market had been closed. */
  readonly skipped: Float64Array;
  /** Return i belongs to row i + 1. */
  returns(): Float64Array;
  /** The sum of the returns up to each row, which no later roll or price changes. */
  levels(): Float64Array;
  /** See `assumedNoise`. */
  noise(day: number): number;
}

/** All that is known, of every day. Whatever reads it says up to which day it may look. */
export interface Market {
  readonly symbols: readonly string[];
  track(symbol: string): Track | undefined;
  /** Units of `to` for one of `from`. */
  rate(from: string, to: string): Track | undefined;
}

function trackOf(key: string, whole: PriceSeries): Track {
  const { series, skipped } = aboveZero(whole);
  let returns: Float64Array | undefined;
  let levels: Float64Array | undefined;
  const track: Track = {
    key,
    series,
    skipped,
    noise: assumedNoise(series.symbol),
    returns: () => (returns ??= logReturns(series)),
    levels() {
      if (levels) return levels;
      levels = new Float64Array(series.times.length);
      for (const [row, value] of track.returns().entries()) levels[row + 1] = levels[row]! + value;
      return levels;
    },
  };
  return track;
}

export function openMarket(all: readonly PriceSeries[]): Market {
  const bySymbol = new Map(all.map((series) => [series.symbol, series]));
  const symbols = [...bySymbol.keys()];
  const routeOf = routeFinder(symbols);
  // Series on the same days share one array of them, which is then compared at no cost.
  let times: Float64Array = new Float64Array();
  const track = memoised((symbol: string) => {
    const given = bySymbol.get(symbol);
    if (!given) return undefined;
    const series = dailyCloses(given);
    if (!areEqual(series.times, times)) times = series.times;
    return trackOf(`series ${symbol}`, { ...series, times });
  });
  const rate = memoised((pair: string) => {
    const route = routeOf(pair.slice(0, 3), pair.slice(3));
    const series = route && rateAlong(route, (symbol) => track(symbol)!.series);
    return series && trackOf(`rate ${pair}`, series);
  });
  return { symbols, track, rate: (from, to) => rate(from + to) };
}

/** A track's own returns, between its closes within a span. */
export function returnsWithin(track: Track, { from, to }: Span): Float64Array {
  const first = positionOf(track.series.times, from);
  return track.returns().subarray(first, Math.max(first, rowOn(track.series, to)));
}

/** The log change from the last close up to one day to that up to another; NaN if one is missing. */
export function logChange(track: Track, from: number, to: number): number {
  const levels = track.levels();
  return levels[rowOn(track.series, to)]! - levels[rowOn(track.series, from)]!;
}

/** A traded close that parts from the adjusted one by more than this in a day has been split. */
const LEAST_SPLIT = 0.09;

/** How many shares one has become between the closes of two days, as far as the prices show. */
export function splitRatio({ series }: Track, from: number, to: number): number {
  if (!series.traded) return 1;
  const adjustment = (row: number): number => tradedClose(series, row) / series.close[row]!;
  let ratio = 1;
  for (
    let row = Math.max(0, rowOn(series, from)) + 1, last = rowOn(series, to);
    row <= last;
    row++
  ) {
    const step = adjustment(row - 1) / adjustment(row);
    if (Math.abs(Math.log(step)) > LEAST_SPLIT) ratio *= step;
  }
  return ratio;
}
