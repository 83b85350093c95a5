import { type PriceSeries, quote, someOf } from "@tailmark/market-data";
import type { Position, RowFault } from "@tailmark/market-data/books";
import { dailyCloses, lastDate, rowOn } from "../book/daily-prices.ts";
import { isOption, statedVolatility } from "../book/holdings.ts";
import type { MarketOptions } from "./series-wanted.ts";

/** What positions are checked against. With no rate, as on import, premiums are not checked. */
export interface Market {
  readonly series: readonly PriceSeries[];
  readonly options: MarketOptions;
}

/** The faults that only prices can show. `dateOf` gives the day on which a position is valued. */
export function positionFaults(
  file: string,
  positions: readonly Position[],
  { series, options: { rate } }: Market,
  dateOf: (position: Position) => string | undefined,
): RowFault[] {
  const prices = new Map(series.map((each) => [each.symbol, dailyCloses(each)]));
  const known = prices.size > 0 ? `; there are prices of ${someOf([...prices.keys()])}` : "";

  function causesOf(position: Position): string[] {
    const { underlying, type, expiry, price, strike } = position;
    const causes: string[] = [];
    const own = prices.get(underlying);
    if (underlying && !own) causes.push(`the underlying ${quote(underlying)} is unknown${known}`);
    if (own?.times.length === 0) causes.push(`${quote(underlying)} has no price in the range`);
    const date = dateOf(position);
    if (!date || !expiry) return causes;
    if (expiry < date) {
      const what = isOption(position) ? `${type} option` : type;
      return [...causes, `the ${what} expired on ${expiry}, before the valuation date, ${date}`];
    }
    if (!own || rate === undefined || price === undefined || !strike) return causes;
    // A premium quoted after the last price cannot be judged by it.
    const quotedLater = position.date && own.times.at(-1)! < Date.parse(date);
    const close = quotedLater ? 0 : (own.close[rowOn(own, date)] ?? 0);
    const implied = close > 0 ? statedVolatility(position, date, rate, close) : null;
    if (implied?.ok === false) {
      causes.push(
        `the price ${price} implies no volatility: with the underlying at ${close}, ${implied.reason}; correct it, or give a volatility`,
      );
    }
    return causes;
  }
  return positions.flatMap((position) =>
    causesOf(position).map((cause) => ({ file, line: position.line, cause })),
  );
}

/** The day of the latest price of any of a book's underlyings. */
export function valuationDate(
  positions: readonly Position[],
  series: readonly PriceSeries[],
): string | undefined {
  const held = new Set(positions.map(({ underlying }) => underlying));
  const priced = series.filter(({ symbol, times }) => held.has(symbol) && times.length > 0);
  return priced.map(lastDate).sort().at(-1);
}

/** Positions of several firms or days, added up, would be nobody's book. */
function mixtureFaults(file: string, positions: readonly Position[]): RowFault[] {
  return (["firm", "date"] as const).flatMap((column) => {
    const first = positions.find((position) => position[column]);
    const other = positions.find((each) => each[column] && each[column] !== first![column]);
    if (!other) return [];
    const cause = `a book has one ${column}, and ${quote(other[column]!)} is not that of line ${first!.line}: split the file, or leave the column out`;
    return [{ file, line: other.line, cause }];
  });
}

export function bookFaults(
  file: string,
  positions: readonly Position[],
  market: Market,
): RowFault[] {
  const date = valuationDate(positions, market.series);
  return [
    ...mixtureFaults(file, positions),
    ...positionFaults(file, positions, market, () => date),
  ];
}

/** Proposed trades are valued on the day of the book that they would join. */
export function tradeFaults(
  file: string,
  trades: readonly Position[],
  positions: readonly Position[],
  market: Market,
): RowFault[] {
  const date = valuationDate(positions, market.series);
  return positionFaults(file, trades, market, () => date);
}
