import {
  type PriceSeries,
  type SourceFile,
  sliceRange,
  type TableOptions,
} from "@tailmark/market-data";
import { type Position, readPositions, refuseFaults } from "@tailmark/market-data/books";
import { bookFaults, type Prices, tradeFaults } from "./check-positions.ts";
import { type MarketOptions, seriesWanted } from "./series-wanted.ts";

/** Gives the prices of the symbols that `choose` picks from those it has; it may give others too. */
export type PriceLookup = (
  choose: (available: readonly string[]) => readonly string[],
) => Promise<readonly PriceSeries[]>;

export async function marketFor(
  positions: readonly Position[],
  pricesOf: PriceLookup,
  options: MarketOptions,
): Promise<Prices> {
  const series = await pricesOf((available) => seriesWanted(positions, options, available));
  return { series: series.map((each) => sliceRange(each, options)), options };
}

export interface BookSources {
  /** A file, or the positions of a stored book. */
  readonly positions: SourceFile | { readonly name: string; readonly rows: Position[] };
  readonly trades?: SourceFile | undefined;
  readonly fileOptions?: TableOptions | undefined;
}

/**
 * Reads a book and its proposed trades, or refuses them with every fault of every row of both, those
 * that prices show included.
 */
export async function readBook(
  { positions, trades, fileOptions }: BookSources,
  pricesOf: PriceLookup,
  options: MarketOptions = {},
): Promise<{ positions: Position[]; trades: Position[]; warnings: string[] }> {
  const none = { rows: [], faults: [], warnings: [] };
  const held =
    "rows" in positions ? { ...none, ...positions } : await readPositions(positions, fileOptions);
  const proposed = trades ? await readPositions(trades, fileOptions) : none;
  const market = await marketFor([...held.rows, ...proposed.rows], pricesOf, options);
  const ofBook = [...held.faults, ...bookFaults(positions.name, held.rows, market)];
  refuseFaults(ofBook.length > 0 ? "positions" : "trades", [
    ...ofBook,
    ...proposed.faults,
    ...tradeFaults(trades?.name ?? "", proposed.rows, held.rows, market),
  ]);
  return {
    positions: held.rows,
    trades: proposed.rows,
    warnings: [...held.warnings, ...proposed.warnings],
  };
}
