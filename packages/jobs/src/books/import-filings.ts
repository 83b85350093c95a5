import { groupBy } from "@tailmark/analyses";
import { type FirmFiles, type Haircut, haircutsWith, readFirms } from "@tailmark/analyses/capital";
import type { Database, Transaction } from "@tailmark/db";
import { InputError, quote } from "@tailmark/market-data";
import {
  assetClassOf,
  type Filing,
  type Position,
  refuseFaults,
} from "@tailmark/market-data/books";
import { storedPrices } from "../inputs/stored-prices.ts";
import { filingOf, storedHaircuts } from "./firms.ts";

interface FilingsRequest extends FirmFiles {
  /** Stored with the filings, for every later run. */
  readonly haircuts?: readonly Haircut[] | undefined;
  /** Lets a filing correct the one stored for its firm and day. */
  readonly replace?: boolean | undefined;
}

export interface FilingsImport {
  readonly firms: string[];
  readonly added: number;
  readonly revised: number;
  readonly positions: number;
  readonly warnings: string[];
}

/** Imports take turns, so that two cannot both add a filing for one firm and day. */
const FILINGS_LOCK = 84_076_005;

function contentOf({
  liabilities,
  margin,
  valueAtRisk,
  assets,
  simulated = false,
}: Filing): string {
  const held = Object.entries(assets).filter(([, amount]) => amount !== 0);
  return JSON.stringify([liabilities, margin, valueAtRisk, held.sort(), simulated]);
}

/** Rows go as one JSON value, which Postgres unpacks far faster than as many parameters. */
async function writeFilings(transaction: Transaction, filings: readonly Filing[]): Promise<void> {
  const rows = filings.map((each) => ({
    ...each,
    assets: JSON.stringify(each.assets),
    simulated: !!each.simulated,
  }));
  await transaction.$executeRaw`
    INSERT INTO "Filing" (firm, date, line, liabilities, margin, "valueAtRisk", assets, simulated)
    SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS filing(firm text, date text,
      line int, liabilities float8, margin float8, "valueAtRisk" float8, assets text, simulated bool)
    ON CONFLICT (firm, date) DO UPDATE SET line = excluded.line, liabilities = excluded.liabilities,
      margin = excluded.margin, "valueAtRisk" = excluded."valueAtRisk", assets = excluded.assets,
      simulated = excluded.simulated`;
}

async function writePositions(
  transaction: Transaction,
  positions: readonly Position[],
): Promise<void> {
  const rows = Array.from(
    groupBy(positions, ({ date, firm }) => date! + firm!).values(),
    (own) => ({
      firm: own[0]!.firm,
      date: own[0]!.date,
      positions: JSON.stringify(own),
    }),
  );
  await transaction.$executeRaw`
    INSERT INTO "FirmBook" (firm, date, positions)
    SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS book(firm text, date text, positions text)
    ON CONFLICT (firm, date) DO UPDATE SET positions = excluded.positions`;
}

/**
 * Stores filings, dated positions and haircuts: all of them, or on any fault none. A firm's positions
 * of a day take the place of those stored for it.
 */
export async function importFilings(
  database: Database,
  request: FilingsRequest,
): Promise<FilingsImport> {
  const { prisma } = database;
  const { haircuts = [], replace = false } = request;
  if (!request.filings && !request.positions && haircuts.length === 0) {
    throw new InputError("BAD_INPUT", "filings", "give filings, positions or haircuts");
  }
  const { filings, positions, warnings } = await readFirms(request, {
    pricesOf: storedPrices(database),
    haircuts: haircutsWith(await storedHaircuts(database), haircuts),
    firms: (await prisma.firm.findMany()).map(({ name }) => name),
  });
  const firms = [...new Set([...filings, ...positions].map(({ firm }) => firm!))];
  const dates = [...new Set(filings.map(({ date }) => date))].sort();

  return prisma.$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(${FILINGS_LOCK})`;
    const rows = await transaction.filing.findMany({
      where: { firm: { in: firms }, date: { gte: dates[0] ?? "", lte: dates.at(-1) ?? "" } },
    });
    const stored = new Map(rows.map((row) => [row.date + row.firm, contentOf(filingOf(row))]));
    const changed = filings.filter((each) => stored.get(each.date + each.firm) !== contentOf(each));
    const revised = changed.filter(({ date, firm }) => stored.has(date + firm));
    const conflicts = revised.map(({ line, firm, date }) => ({
      file: request.filings!.name,
      line,
      cause: `${quote(firm)} has a different filing stored for ${date}: import with replace to correct it`,
    }));
    if (!replace) refuseFaults("filings", conflicts);
    await transaction.firm.createMany({
      data: firms.map((name) => ({ name })),
      skipDuplicates: true,
    });
    await writeFilings(transaction, changed);
    await writePositions(transaction, positions);
    for (const { assetClass: name, haircut } of haircuts) {
      const assetClass = assetClassOf(name);
      await transaction.haircut.upsert({
        where: { assetClass },
        create: { assetClass, haircut },
        update: { haircut },
      });
    }
    const added = changed.length - revised.length;
    return { firms, added, revised: revised.length, positions: positions.length, warnings };
  });
}
