import type { Subjects } from "@tailmark/analyses";
import type { Haircut } from "@tailmark/analyses/capital";
import type { Database, Prisma } from "@tailmark/db";
import { InputError, quote } from "@tailmark/market-data";
import type { Filing } from "@tailmark/market-data/books";

/** The changes and additions to the defaults. */
export function storedHaircuts({ prisma }: Database): Promise<Haircut[]> {
  return prisma.haircut.findMany({ orderBy: { assetClass: "asc" } });
}

export function filingOf(row: Prisma.FilingGetPayload<object>): Filing {
  return { ...row, assets: JSON.parse(row.assets), valueAtRisk: row.valueAtRisk ?? undefined };
}

function noSuchFirm(name: string): InputError {
  return new InputError("NOT_FOUND", "firms", `there is no firm ${quote(name)}`);
}

/**
 * The filings and positions of firms. With no names it takes all, but simulated firms only if there
 * is no other, since they would change the ranks of real ones.
 */
export async function storedFirms(
  database: Database,
  names?: readonly string[],
): Promise<Subjects["firms"]> {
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
  return { filings, positions };
}

/** With its filings and positions. */
export async function deleteFirm({ prisma }: Database, name: string): Promise<void> {
  if ((await prisma.firm.deleteMany({ where: { name } })).count === 0) throw noSuchFirm(name);
}
