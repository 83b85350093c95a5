import { type MarketOptions, type PriceLookup, seriesWanted } from "@tailmark/analyses/valuation";
import { type Database, loadSeries } from "@tailmark/db";
import type { Position } from "@tailmark/market-data/books";

/** The latest snapshots of the instruments that `choose` picks from all that are stored. */
async function chosenSnapshotIds(
  { prisma }: Database,
  choose: Parameters<PriceLookup>[0],
): Promise<string[]> {
  const all = await prisma.instrument.findMany({
    select: { symbol: true, snapshotId: true },
    orderBy: { symbol: "asc" },
  });
  const chosen = new Set(choose(all.map(({ symbol }) => symbol)));
  return all.filter(({ symbol }) => chosen.has(symbol)).map(({ snapshotId }) => snapshotId);
}

export function wantedSnapshotIds(
  database: Database,
  positions: readonly Position[],
  options: MarketOptions,
): Promise<string[]> {
  return chosenSnapshotIds(database, (available) => seriesWanted(positions, options, available));
}

/** Looks in these snapshots or, with none given, among the instruments as they now stand. */
export function storedPrices(database: Database, snapshotIds?: readonly string[]): PriceLookup {
  return async (choose) =>
    loadSeries(database, snapshotIds ?? (await chosenSnapshotIds(database, choose)));
}

/** What `submitRun` takes besides the analysis and its options. */
export interface RunSource<Records> {
  readonly snapshotIds: readonly string[];
  readonly records: Records;
}
