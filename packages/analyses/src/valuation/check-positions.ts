import { type PriceSeries, quote, someOf } from "@tailmark/market-data";
import type { Position, RowFault } from "@tailmark/market-data/books";
import { LEAST_OVERLAP } from "@tailmark/risk-core/books";
import { LONGEST_HOLIDAY } from "../market/calendar.ts";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import type { MarketOptions } from "./links.ts";
import { premiumFault } from "./option-volatility.ts";
import { type Setting, settingOf, valuationDate } from "./place.ts";
import { isOption } from "./positions.ts";

/** What positions are checked against. With no rate, as on import, premiums are not checked. */
export interface Prices {
  readonly series: readonly PriceSeries[];
  readonly options: MarketOptions;
}

function seriesCauses(position: Position, { market, links }: Setting): string[] {
  const wanted = {
    underlying: position.type === "cash" ? undefined : position.underlying,
    "volatility series": links.volatilitySeriesOf(position),
    proxy: position.proxy,
  };
  return Object.entries(wanted).flatMap(([role, symbol]) => {
    const track = symbol && market.track(symbol);
    if (!symbol || (track && track.series.times.length > 0)) return [];
    // One that was found by its name alone may be empty: the assumption takes its place.
    if (track)
      return symbol === `${position.underlying}.IV`
        ? []
        : [`${quote(symbol)} has no price in the range`];
    const known =
      market.symbols.length > 0 ? `; there are prices of ${someOf(market.symbols)}` : "";
    return [`the ${role} ${quote(symbol)} is unknown${known}`];
  });
}

/** A proxy that ends before its series is under way cannot show how the two move together. */
function proxyCauses({ underlying, proxy }: Position, { market }: Setting): string[] {
  const [own, other] = [underlying, proxy].map((symbol) =>
    symbol ? market.track(symbol)?.series.times : undefined,
  );
  const needed = own?.[Math.min(LEAST_OVERLAP, own.length - 1)];
  const last = other?.at(-1);
  if (needed === undefined || last === undefined || last >= needed - LONGEST_HOLIDAY) return [];
  return [
    `the proxy ${quote(proxy!)} ends on ${dateOf(last)}, and must run beside ${quote(underlying)} at least up to ${dateOf(needed)}`,
  ];
}

function currencyCauses(position: Position, setting: Setting, day: number): string[] {
  const { market, links, options } = setting;
  const { currency } = links;
  const causes: string[] = [];
  if (position === links.stranger && options.rate !== undefined) {
    const own = position.currency ? `is in ${position.currency}` : "has no currency";
    causes.push(`this row ${own}, and others are in ${currency}: give the book's with --currency`);
  }
  const usual = links.currencyOf({ ...position, currency: undefined });
  if (position.type !== "cash" && position.currency && position.currency !== usual) {
    causes.push(
      `${quote(position.underlying)} is priced in ${position.currency} here, and in ${usual} on another row`,
    );
  }
  const foreign = links.foreignOf(position);
  if (!foreign) return causes;
  const rate = market.rate(foreign, currency!);
  if (!rate) {
    causes.push(
      `there is no rate from ${foreign} to ${currency}: add prices of ${foreign}${currency} or ${currency}${foreign}, or of both against a third currency`,
    );
  } else if (rowOn(rate.series, day) < 0) {
    causes.push(
      `the rate from ${foreign} to ${currency}, ${rate.series.symbol}, has no price up to the day of the book`,
    );
  }
  return causes;
}

function expiryCauses(
  position: Position,
  { market, options }: Setting,
  date: string | undefined,
): string[] {
  const { expiry, type } = position;
  const track = market.track(position.underlying);
  if (!date || !expiry || type === "cash") return [];
  if (expiry <= date && (!track || rowOn(track.series, Date.parse(expiry)) < 0)) {
    const what = isOption(position) ? `${type} option` : type;
    return [`the ${what} expired on ${expiry}, and there is no price of that day to settle it at`];
  }
  // A premium quoted after the last price cannot be judged by it.
  const isLater =
    position.date && !(track && track.series.times.at(-1)! >= Date.parse(position.date));
  const fault = track && !isLater && premiumFault(position, track, Date.parse(date), options);
  return fault ? [fault] : [];
}

function faultsIn(
  file: string,
  positions: readonly Position[],
  setting: Setting,
  valuedOn: (position: Position) => string | undefined,
): RowFault[] {
  const lastDay = Date.parse(valuationDate(positions, setting) ?? "9999");
  return positions.flatMap((position) =>
    [
      ...seriesCauses(position, setting),
      ...proxyCauses(position, setting),
      ...currencyCauses(position, setting, lastDay),
      ...expiryCauses(position, setting, valuedOn(position)),
    ].map((cause) => ({ file, line: position.line, cause })),
  );
}

/** The faults that only prices can show. `valuedOn` gives the day on which a position is valued. */
export function positionFaults(
  file: string,
  positions: readonly Position[],
  { series, options }: Prices,
  valuedOn: (position: Position) => string | undefined,
): RowFault[] {
  return faultsIn(file, positions, settingOf(positions, series, options), valuedOn);
}

/** Positions of several firms, added up, would be nobody's book. */
function firmFaults(file: string, positions: readonly Position[]): RowFault[] {
  const first = positions.find(({ firm }) => firm);
  const other = positions.find(({ firm }) => firm && firm !== first!.firm);
  if (!other) return [];
  const cause = `a book has one firm, and ${quote(other.firm!)} is not that of line ${first!.line}: split the file, or leave the column out`;
  return [{ file, line: other.line, cause }];
}

export function bookFaults(
  file: string,
  positions: readonly Position[],
  prices: Prices,
): RowFault[] {
  const setting = settingOf(positions, prices.series, prices.options);
  const date = valuationDate(positions, setting);
  return [...firmFaults(file, positions), ...faultsIn(file, positions, setting, () => date)];
}

/** Proposed trades are valued on the day of the book that they would join, and in its currency. */
export function tradeFaults(
  file: string,
  trades: readonly Position[],
  positions: readonly Position[],
  { series, options }: Prices,
): RowFault[] {
  if (trades.length === 0) return [];
  const all = [...positions, ...trades];
  const { currency, stranger } = settingOf(positions, series, options).links;
  const setting = settingOf(all, series, { ...options, currency });
  const date = valuationDate(positions, setting);
  const mixed = settingOf(all, series, options).links.stranger;
  if (stranger || !mixed) return faultsIn(file, trades, setting, () => date);
  const { line } =
    trades.find((trade) => trade.currency && trade.currency !== currency) ?? trades[0]!;
  const cause =
    "the book and its trades do not all name one currency: give the book's with --currency";
  const others = faultsIn(
    file,
    trades,
    { ...setting, links: { ...setting.links, stranger: undefined } },
    () => date,
  );
  return [{ file, line, cause }, ...others];
}
