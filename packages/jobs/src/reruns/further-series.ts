import { type Analysis, parseOptions } from "@tailmark/analyses";
import type { Database } from "@tailmark/db";
import { chosenSnapshotIds } from "../inputs/stored-prices.ts";

interface Parent {
  readonly analysis: Analysis;
  readonly options: unknown;
  readonly records: unknown;
  readonly symbols: readonly string[];
}

/**
 * The snapshots of the stored series that changed options call for and the parent lacks. One that
 * the parent's own options would take, had it been there, is left out: a variation differs from its
 * parent only by what was changed.
 */
export async function furtherSnapshotIds(
  database: Database,
  { analysis, options, records, symbols }: Parent,
  changed: unknown,
): Promise<string[]> {
  const { needs } = analysis;
  if (needs.reads === "prices") return [];
  return chosenSnapshotIds(database, (stored) => {
    const available = [...new Set([...symbols, ...stored])];
    const wantedBy = (given: unknown): string[] =>
      needs.seriesWanted(records, parseOptions(analysis.options, given), available);
    const settled = new Set([...symbols, ...wantedBy(options)]);
    return wantedBy(changed).filter((symbol) => !settled.has(symbol));
  });
}
