import type { PriceSeries } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import type { History } from "../market/history.ts";
import { unusable } from "../per-series.ts";
import { bookHistory } from "../valuation/model-book.ts";
import { type Placed, place, type Setting, settingOf } from "../valuation/place.ts";
import { isOption, positionsByDate, type Row } from "../valuation/positions.ts";
import type { BookRecords } from "./needs.ts";
import type { BookOptions } from "./options.ts";

/** The book on the ISO date of its last price, without the proposed trades or with them. */
export interface Side {
  readonly date: string;
  readonly traded: boolean;
}

/** A trade in an option that the book holds is in that very option, whatever its row leaves out. */
function asTrade(trade: Position, held: ReadonlyMap<string, Position>): Row {
  const twin = isOption(trade) ? held.get(contractOf(trade)) : undefined;
  const isQuoted = trade.volatility !== undefined || trade.price !== undefined;
  const given = Object.entries(trade).filter(
    ([name, value]) => value !== undefined && name !== "date",
  );
  const quote = isQuoted && { volatility: undefined, price: undefined, date: undefined };
  return { ...twin, ...quote, ...(Object.fromEntries(given) as Position), isTrade: true };
}

function contractOf({ underlying, type, strike, expiry }: Position): string {
  return JSON.stringify([underlying, type, strike, expiry]);
}

/** Of dated positions the latest stand, or with a range that ends, those of its last day. */
export function standingRows(
  { positions, trades = [] }: BookRecords,
  { date, traded }: Side,
  { to }: BookOptions,
): Row[] {
  const dated = positionsByDate(positions)(to ? date : "9999");
  const first = positions.reduce(
    (least, each) => ((each.date ?? "") < least ? each.date! : least),
    "9999",
  );
  const rows = dated.length > 0 ? dated : positions.filter((each) => each.date === first);
  if (!traded) return rows;
  const held = new Map(rows.filter(isOption).map((each) => [contractOf(each), each]));
  return [...rows, ...trades.map((trade) => asTrade(trade, held))];
}

export interface Standing {
  readonly setting: Setting<BookOptions>;
  /** Its options have no volatility yet. */
  readonly book: Placed[];
  readonly history: History;
}

/** The trades never change the days that the paths are drawn from. */
export function standingBook(
  records: BookRecords,
  series: readonly PriceSeries[],
  side: Side,
  options: BookOptions,
): Standing {
  const rows = standingRows(records, side, options);
  const setting = settingOf([...records.positions, ...(records.trades ?? [])], series, options);
  const span = { from: -Infinity, to: Date.parse(side.date) };
  const book = rows.map((row) => {
    const placed = place(row, setting, span.to);
    if (placed) return placed;
    throw unusable(row.underlying, `it has no price up to ${side.date}, the day of the book`);
  });
  const calendar = side.traded ? book.filter(({ position }) => !position.isTrade) : book;
  return { setting, book, history: bookHistory(book, setting, span, calendar) };
}
