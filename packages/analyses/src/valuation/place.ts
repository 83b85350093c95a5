import { contractCloses, DAY_MS, type PriceSeries, tradedClose } from "@tailmark/market-data";
import { mainUnit, type Position } from "@tailmark/market-data/books";
import type { Holding, OptionTerms, Stake } from "@tailmark/risk-core/books";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import { type Market, openMarket, splitRatio, type Track } from "../market/market.ts";
import { type Links, linksOf, type MarketOptions } from "./links.ts";
import { isOption, type Row, underlyingsOf } from "./positions.ts";

/** A market, and how a book's positions are tied to it. */
export interface Setting<Options extends MarketOptions = MarketOptions> {
  readonly market: Market;
  readonly links: Links;
  readonly options: Options;
}

export function settingOf<Options extends MarketOptions>(
  positions: readonly Position[],
  series: readonly PriceSeries[],
  options: Options,
): Setting<Options> {
  const market = openMarket(series);
  return { market, links: linksOf(positions, options, market.symbols), options };
}

/** A position in the market of one day. One that has expired is the cash that it paid. */
export interface Placed extends Stake {
  readonly position: Row;
  /** The shares that each has become since the row's date. The holding allows for it. */
  readonly split: number;
  /** Null for cash, and for what is settled. */
  readonly track: Track | null;
  readonly rateTrack: Track | null;
  readonly volatilityTrack: Track | null;
  /** The month, like 202403, of the futures contract whose price it takes. */
  readonly contract: number | null;
  /** Where an option's volatility comes from. Until it is `quoted`, the holding's is 0. */
  readonly volatilitySource: "given" | "implied" | "model" | null;
  /** What a reader should know of how that volatility was found. */
  readonly remark?: "bound" | "overruled" | "disputed" | undefined;
}

/** The gross amount that it is on, in the book's money: for an option, that of its underlying. */
export function exposureOf({ holding, price, exchangeRate }: Stake): number {
  return Math.abs(holding.size * price * exchangeRate);
}

/**
 * The traded close that values a position on a day; undefined if there is none yet. Of a futures
 * series it is that of the first contract month that is not before the position's expiry.
 */
export function priceOf(
  { type, expiry }: Position,
  { series }: Track,
  day: number,
): Pick<Placed, "price" | "contract"> | undefined {
  const row = rowOn(series, day);
  if (row < 0) return undefined;
  const months = expiry && type !== "stock" ? contractCloses(series, row) : [];
  const wanted = Number(expiry?.slice(0, 7).replace("-", ""));
  const own = months.find(({ month }) => month >= wanted) ?? months.at(-1);
  return { price: own?.close ?? tradedClose(series, row), contract: own?.month ?? null };
}

/** An option's terms on a day, with no volatility. Time to expiry is ACT/365. */
export function termsOf(position: Position, track: Track, day: number, rate: number): OptionTerms {
  return {
    sign: position.type === "call" ? 1 : -1,
    strike: position.strike!,
    years: yearsLeft(position, day),
    volatility: 0,
    rate,
    dividendYield: position.dividendYield ?? 0,
    onFuture: position.onFuture ?? track.series.contract !== undefined,
    american: position.style === "american",
  };
}

function yearsLeft({ expiry }: Position, day: number): number {
  return expiry ? (Date.parse(expiry) - day) / (365 * DAY_MS) : Infinity;
}

function settlementOf(position: Position, track: Track): number {
  const { price } = priceOf(position, track, Date.parse(position.expiry!))!;
  const sign = position.type === "call" ? 1 : -1;
  return isOption(position) ? Math.max(0, sign * (price - position.strike!)) : 0;
}

/** Null if its underlying or its currency has no price yet. The position must have been checked. */
export function place(
  position: Row,
  { market, links, options }: Setting,
  day: number,
): Placed | null {
  const foreign = links.foreignOf(position);
  const rateTrack = foreign ? market.rate(foreign, links.currency!)! : null;
  const rate = rateTrack ? rateTrack.series.close[rowOn(rateTrack.series, day)] : 1;
  const track = position.type === "cash" ? null : market.track(position.underlying)!;
  const priced = track ? priceOf(position, track, day) : { price: 1, contract: null };
  if (rate === undefined || !priced) return null;
  const exchangeRate = rate * mainUnit(links.currencyOf(position) ?? "").scale;
  const years = yearsLeft(position, day);
  const until = years > 0 ? day : Date.parse(position.expiry!);
  const split = track && position.date ? splitRatio(track, Date.parse(position.date), until) : 1;
  const size = position.quantity * position.multiplier * split;
  const strike = position.strike! / split;
  const isLive = track !== null && years > 0;
  const series = isLive ? links.volatilitySeriesOf(position) : undefined;
  const { type } = position;
  let holding: Holding;
  if (!isLive) {
    const amount = track ? size * settlementOf({ ...position, strike }, track) : size;
    holding = { type: "cash", size: amount || 0, years: Infinity };
  } else if (type === "stock" || type === "future") holding = { type, size, years };
  else
    holding = { type: "option", size, ...termsOf(position, track, day, options.rate ?? 0), strike };
  return {
    position,
    holding,
    split,
    price: isLive ? priced.price : 1,
    contract: isLive ? priced.contract : null,
    exchangeRate,
    track: isLive ? track : null,
    rateTrack,
    volatilityTrack: (series && market.track(series)) || null,
    volatilitySource: holding.type === "option" ? "model" : null,
  };
}

/** The tracks whose days are a book's: its underlyings, or for a book of cash its rates. */
export function calendarTracks(
  positions: readonly Position[],
  { market, links }: Setting,
): Track[] {
  const prices = underlyingsOf(positions).flatMap((symbol) => market.track(symbol) ?? []);
  if (prices.length > 0) return prices;
  return [...new Set(positions.map(links.foreignOf))].flatMap(
    (foreign) => (foreign && market.rate(foreign, links.currency!)) || [],
  );
}

/** The ISO date of the latest price of any of them. */
export function valuationDate(
  positions: readonly Position[],
  setting: Setting,
): string | undefined {
  const lasts = calendarTracks(positions, setting).flatMap(
    ({ series }) => series.times.at(-1) ?? [],
  );
  return lasts.length > 0 ? dateOf(lasts.reduce((a, b) => Math.max(a, b))) : undefined;
}
