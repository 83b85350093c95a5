import { someOf } from "@tailmark/market-data";
import { deviation } from "@tailmark/risk-core";
import { fitLine, linearProfits } from "@tailmark/risk-core/books";
import { sumOf } from "../grouping.ts";
import { TRADING_DAYS } from "../market/calendar.ts";
import { pairOf } from "../market/exchange-rates.ts";
import type { History, Past } from "../market/history.ts";

/** About four years. */
const RECENT_DAYS = 1000;
/** The annual volatilities that a stock market has. Bonds have less, and coins or the VIX more. */
const MARKET_VOLATILITY = { least: 0.08, most: 0.45, usual: 0.19 };
/** The least share of a book that may speak for its market. */
const LEAST_SHARE = 0.1;
/** Correlations: above the first two series are of one group, and above the second one stands for the other. */
const RELATED = 0.3;
const TRACKING = 0.9;
const MOST_GROUPS = 5;
/** These move against the market even in a book that has nothing else to tell it by. */
const VOLATILITY_INDEX =
  /^[\^.]?(?:VIX(?:Y|M|3M|9D)?|VX[NXDZ]?|UVXY|V2X|V2TX|VSTOXX|VDAX)(?![A-Z])|\.IV$/i;

/** How each series of a book moves with the market: its log change for a unit of the market's. */
export interface MarketBetas {
  readonly name: string;
  /** By the track's key. */
  readonly betas: ReadonlyMap<string, number>;
}

/** Markets that close at different hours seem unrelated from day to day, and not over so many. */
export const WEEK = 5;

/** The sum of the returns of each `WEEK` days in a row. */
export function weeklyReturns(returns: Float64Array): Float64Array {
  const sums = new Float64Array(Math.max(0, returns.length - WEEK + 1));
  for (let t = 0; t < sums.length; t++)
    for (let day = t; day < t + WEEK; day++) sums[t]! += returns[day]!;
  return sums;
}

const daily = ({ returns }: Past): Float64Array => returns.subarray(-RECENT_DAYS);
const recent = (past: Past): Float64Array => weeklyReturns(daily(past));
const annualOf = (past: Past): number => deviation(daily(past)) * Math.sqrt(TRADING_DAYS);
const exposureOf = (pasts: readonly Past[]): number => sumOf(pasts, ({ exposure }) => exposure);

function averageOf(pasts: readonly Past[], returnsOf = recent): Float64Array {
  const whole = exposureOf(pasts);
  const weights = pasts.map(({ exposure }) => (whole > 0 ? exposure / whole : 1 / pasts.length));
  return linearProfits(pasts.map(returnsOf), weights);
}

/** Negative for a stock market, whose falls raise the next days' volatility more than its rises do. */
function leverageOf(returns: Float64Array): number {
  const later = returns.map((_, t) => deviation(returns.subarray(t + 1, t + 11)));
  return fitLine(later, returns).correlation;
}

/** The underlyings that are most like a stock market, and move together. */
function membersOf(prices: readonly Past[]): Past[] {
  const likely = prices.filter((past) => {
    const annual = annualOf(past);
    return annual >= MARKET_VOLATILITY.least && annual <= MARKET_VOLATILITY.most;
  });
  const isEnough = (some: readonly Past[], of: readonly Past[]): boolean =>
    some.length > 0 && exposureOf(some) >= LEAST_SHARE * exposureOf(of);
  const all = isEnough(likely, prices) ? likely : [...prices];
  const relatedTo = (some: readonly Past[], among: readonly Past[]): Past[] => {
    const average = averageOf(some);
    return among.filter(
      (past) => some.includes(past) || fitLine(recent(past), average).correlation >= RELATED,
    );
  };
  // Each group is the largest holding that is left, with those related to it.
  const groups: { members: Past[]; leverage: number }[] = [];
  let left = all.toSorted((a, b) => b.exposure - a.exposure);
  while (isEnough(left, all) && groups.length < MOST_GROUPS) {
    const members = relatedTo(left.slice(0, 1), left);
    const taken = new Set(members);
    groups.push({ members, leverage: leverageOf(averageOf(members, ({ returns }) => returns)) });
    left = left.filter((past) => !taken.has(past));
  }
  const large = groups.filter(({ members }) => isEnough(members, all));
  const [chosen] = large.sort((a, b) => a.leverage - b.leverage);
  return chosen ? relatedTo(relatedTo(chosen.members, all), all) : all;
}

/**
 * The market is the series named. Otherwise it is the average of the book's stock-like underlyings
 * by their gross amounts, or the calmest of them that tracks that average.
 */
export function marketBetas({ pasts }: History, named: Past | undefined): MarketBetas {
  const all = [...pasts.values()];
  const prices = all.filter(({ isPrice, exposure }) => isPrice && exposure > 0);
  const others = prices.filter(({ track }) => !VOLATILITY_INDEX.test(track.series.symbol));
  const assets = others.filter(({ track }) => !pairOf(track.series.symbol));
  const plain = assets.length > 0 ? assets : others;
  if (!named && plain.length === 0) {
    const betaOf = (past: Past): number => (-0.7 * annualOf(past)) / MARKET_VOLATILITY.usual;
    const name = prices.length > 0 ? "taken to be a stock market that moves against them" : "";
    return { name, betas: new Map(prices.map((past) => [past.track.key, betaOf(past)])) };
  }
  const members = named ? [named] : membersOf(plain);
  const average = averageOf(members);
  const [tracker] = members
    .filter((past) => fitLine(recent(past), average).correlation >= TRACKING)
    .sort((left, right) => annualOf(left) - annualOf(right));
  const market = tracker ? recent(tracker) : average;
  const names = someOf(
    members.map(({ track }) => track.series.symbol),
    3,
  );
  return {
    name: tracker?.track.series.symbol ?? `the average of ${names}`,
    betas: new Map(all.map((past) => [past.track.key, fitLine(recent(past), market).slope])),
  };
}
