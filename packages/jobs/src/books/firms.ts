import type { CapitalRecords, Haircut } from "@tailmark/analyses/capital";
import type { MarketOptions } from "@tailmark/analyses/valuation";
import type { Database, Prisma } from "@tailmark/db";
import { InputError, quote } from "@tailmark/market-data";
import type { Filing, Position } from "@tailmark/market-data/books";
import { type RunSource, wantedSnapshotIds } from "./stored-prices.ts";

/** The changes and additions to the defaults. */
export function storedHaircuts({ prisma }: Database): Promise<Haircut[]> {
  return prisma.haircut.findMany({ orderBy: { assetClass: "asc" } });
}

export function filingOf(row: Prisma.FilingGetPayload<object>): Filing {
  return { ...row, assets: JSON.parse(row.assets), valueAtRisk: row.valueAtRisk ?? undefined };
}

/** The input of a run on these filings, with the prices and the haircuts as they now stand. */
export async function filingsInput(
  database: Database,
  filings: readonly Filing[],
  positions: readonly Position[],
  options: MarketOptions,
): Promise<RunSource<CapitalRecords>> {
  return {
    snapshotIds: await wantedSnapshotIds(database, positions, options),
    records: { filings, positions, haircuts: await storedHaircuts(database) },
  };
}

function noSuchFirm(name: string): InputError {
  return new InputError("NOT_FOUND", "firms", `there is no firm ${quote(name)}`);
}

/**
 * The input of a run on stored firms. With no names it takes all, but simulated firms only if there
 * is no other, since they would change the ranks of real ones.
 */
export async function capitalInput(
  database: Database,
  options: MarketOptions,
  names?: readonly string[],
): Promise<RunSource<CapitalRecords>> {
  const { prisma } = database;
  const query = {
    where: names ? { firm: { in: [...names] } } : {},
    orderBy: [{ firm: "asc" as const }, { date: "asc" as const }],
  };
  const [rows, books] = await prisma.$transaction(
    [prisma.filing.findMany(query), prisma.firmBook.findMany(query)],
    {
      isolationLevel: "RepeatableRead",
    },
  );
  const real = rows.filter(({ simulated }) => !simulated);
  const filings = (names || real.length === 0 ? rows : real).map(filingOf);
  const firms = new Set(filings.map(({ firm }) => firm));
  const unknown = names?.find((name) => !firms.has(name));
  if (unknown !== undefined) throw noSuchFirm(unknown);
  if (firms.size === 0)
    throw new InputError("NOT_FOUND", "firms", "there is no firm: import filings first");
  const positions = books
    .filter(({ firm }) => firms.has(firm))
    .flatMap((book) => JSON.parse(book.positions));
  return filingsInput(database, filings, positions, options);
}

/** With its filings and positions. */
export async function deleteFirm({ prisma }: Database, name: string): Promise<void> {
  if ((await prisma.firm.deleteMany({ where: { name } })).count === 0) throw noSuchFirm(name);
}
