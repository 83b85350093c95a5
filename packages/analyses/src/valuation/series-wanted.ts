import type { TimeRange } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { underlyingsOf } from "../book/holdings.ts";

/** The options of the run that positions are read for. An import has none. */
export type MarketOptions = TimeRange & { readonly rate?: number };

/** Which of the available symbols a run on these positions reads. Its checks name what is missing. */
export function seriesWanted(
  positions: readonly Position[],
  _options: MarketOptions,
  available: readonly string[],
): string[] {
  const known = new Set(available);
  return underlyingsOf(positions).filter((symbol) => known.has(symbol));
}
