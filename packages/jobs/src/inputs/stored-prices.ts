import type { PriceLookup } from "@tailmark/analyses/valuation";
import { type Database, loadSeries } from "@tailmark/db";

/** The latest snapshots of the instruments that `choose` picks from all that are stored. */
export async function chosenSnapshotIds(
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

/** Looks in these snapshots or, with none given, among the instruments as they now stand. */
export function storedPrices(database: Database, snapshotIds?: readonly string[]): PriceLookup {
  return async (choose) =>
    loadSeries(database, snapshotIds ?? (await chosenSnapshotIds(database, choose)));
}
