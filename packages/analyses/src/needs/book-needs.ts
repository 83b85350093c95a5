import type { Position } from "@tailmark/market-data/books";
import { readBook } from "../valuation/read-book.ts";
import { type MarketOptions, seriesWanted } from "../valuation/series-wanted.ts";
import type { RecordNeeds, Remarked } from "./needs.ts";

/** What any run on a book reads besides prices. */
export interface HeldBook extends Remarked {
  /** Of a stored book. */
  readonly name: string | null;
  readonly positions: readonly Position[];
  /** Proposed, and not yet in the book. Only for a kind that lists a file named `trades`. */
  readonly trades?: readonly Position[];
}

/** A positions file or a stored book, and its prices. */
export const A_BOOK: RecordNeeds<MarketOptions, HeldBook> = {
  reads: "records",
  files: [
    {
      name: "positions",
      holds: "positions",
      description: "A positions file, in place of `book`. Only the run keeps it.",
      help: "columns: underlying, type, quantity, multiplier, strike, expiry; optionally volatility, price, style, currency, dividend_yield, on_future, volatility_series, proxy, date",
    },
  ],
  subject: "book",
  presets: [],
  async read({ files, book, fileOptions, pricesOf }, options) {
    if (book && !files.trades) return book;
    const held = book ? { name: book.name, rows: book.positions } : files.positions!;
    const sources = { positions: held, trades: files.trades, fileOptions };
    const { positions, trades, warnings } = await readBook(sources, pricesOf, options);
    return {
      name: book?.name ?? null,
      positions,
      ...(trades.length > 0 && { trades }),
      ...(warnings.length > 0 && { warnings }),
    };
  },
  seriesWanted: ({ positions, trades = [] }, options, available) =>
    seriesWanted([...positions, ...trades], options, available),
};
