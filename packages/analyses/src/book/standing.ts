import type { PriceSeries } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { groupBy } from "../grouping.ts";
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

/** Whether a trade, which is in today's terms, is in an option that is held. */
function isSameOption(trade: Position, { position, split }: Placed): boolean {
  const rounding = split === 1 ? 0 : 1e-3;
  return Math.abs((trade.strike! * split) / position.strike! - 1) <= rounding;
}

/** A trade in an option that the book holds is in that very option, whatever its row leaves out. */
function asTrade(trade: Position, twin: Placed | undefined): Row {
  const given = Object.entries(trade).filter(
    ([name, value]) => value !== undefined && name !== "date",
  );
  const row: Row = { ...twin?.position, ...(Object.fromEntries(given) as Position), isTrade: true };
  if (!twin || trade.volatility !== undefined || trade.price !== undefined)
    return { ...row, volatility: trade.volatility, price: trade.price, date: undefined };
  return { ...row, strike: twin.position.strike, quantity: trade.quantity / twin.split };
}

function tradeRows(trades: readonly Position[], held: readonly Placed[]): Row[] {
  const keyOf = ({ underlying, type, expiry }: Position): string =>
    `${type} ${expiry} ${underlying}`;
  const options = groupBy(
    held.filter(({ position }) => isOption(position)),
    ({ position }) => keyOf(position),
  );
  return trades.map((trade) =>
    asTrade(
      trade,
      options.get(keyOf(trade))?.find((each) => isSameOption(trade, each)),
    ),
  );
}

/** Of dated positions the latest stand, or with a range that ends, those of its last day. */
export function standingRows(
  { positions }: BookRecords,
  date: string,
  { to }: BookOptions,
): Position[] {
  const dated = positionsByDate(positions)(to ? date : "9999");
  const first = positions.reduce(
    (least, each) => ((each.date ?? "") < least ? each.date! : least),
    "9999",
  );
  return dated.length > 0 ? dated : positions.filter((each) => each.date === first);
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
  const { positions, trades = [] } = records;
  const setting = settingOf([...positions, ...trades], series, options);
  const span = { from: -Infinity, to: Date.parse(side.date) };
  function placeRow(row: Row): Placed {
    const placed = place(row, setting, span.to);
    if (placed) return placed;
    throw unusable(row.underlying, `it has no price up to ${side.date}, the day of the book`);
  }
  const held = standingRows(records, side.date, options).map(placeRow);
  const book = side.traded ? [...held, ...tradeRows(trades, held).map(placeRow)] : held;
  return { setting, book, history: bookHistory(book, setting, span, held) };
}
