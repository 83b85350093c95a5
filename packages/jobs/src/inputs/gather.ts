import {
  type Analysis,
  type Presets,
  parseOptions,
  type RecordNeeds,
  type Sources,
  type Subjects,
} from "@tailmark/analyses";
import type { Database } from "@tailmark/db";
import { InputError, quote, type SourceFile } from "@tailmark/market-data";
import { bookPositions } from "../books/books.ts";
import { storedFirms, storedHaircuts } from "../books/firms.ts";
import { storedScenarios } from "../books/scenarios.ts";
import type { RunRequest } from "../runs/submit.ts";
import { chosenSnapshotIds, storedPrices } from "./stored-prices.ts";

type Names = readonly string[] | undefined;

async function keptForecasts({ prisma }: Database, name: string): Promise<SourceFile> {
  const kept = await prisma.forecastFile.findUnique({ where: { name } });
  if (kept) return { name: kept.fileName, bytes: kept.bytes };
  const message = `the inbox's forecasts folder has not yet brought a file named ${quote(name)}`;
  throw new InputError("NOT_FOUND", "source", message);
}

interface StoredSubject<Subject> {
  /** Whether a run is on one, which must be named. Otherwise it is on any number, by default all. */
  readonly isNamed: boolean;
  load(database: Database, names: Names): Promise<Subject>;
}

export const SUBJECTS: { readonly [Name in keyof Subjects]: StoredSubject<Subjects[Name]> } = {
  book: {
    isNamed: true,
    load: async (database, [name = ""] = []) => ({
      name,
      positions: await bookPositions(database, name),
    }),
  },
  firms: { isNamed: false, load: storedFirms },
  forecasts: { isNamed: true, load: (database, [name = ""] = []) => keptForecasts(database, name) },
};

const PRESETS: {
  readonly [Name in keyof Presets]: (database: Database) => Promise<Presets[Name]>;
} = {
  scenarios: storedScenarios,
  haircuts: storedHaircuts,
};

/** What a request brings. With neither the first file nor the subject itself, that is loaded by `names`. */
export interface GivenRecords extends Partial<Omit<Sources, "pricesOf" | keyof Presets>> {
  readonly names?: Names;
  /** In place of the prices as they now stand. */
  readonly snapshotIds?: readonly string[] | undefined;
}

/** The input of a run on records: what was given, and the rest of its needs as they are now stored. */
export async function gatherRecords(
  database: Database,
  analysis: Analysis,
  givenOptions: unknown,
  { files = {}, names, snapshotIds, ...given }: GivenRecords,
): Promise<Pick<RunRequest, "snapshotIds" | "records">> {
  const needs = analysis.needs as RecordNeeds;
  const { subject } = needs;
  const options = parseOptions(analysis.options, givenOptions);
  const stored: Record<string, unknown> = {};
  if (!files[needs.files[0].name] && !given[subject]) {
    stored[subject] = await SUBJECTS[subject].load(database, names);
  }
  for (const name of needs.presets) stored[name] = await PRESETS[name](database);
  const pricesOf = storedPrices(database, snapshotIds);
  const records = await needs.read({ ...given, ...stored, files, pricesOf }, options);
  const wanted = (available: readonly string[]): string[] =>
    needs.seriesWanted(records, options, available);
  return { records, snapshotIds: snapshotIds ?? (await chosenSnapshotIds(database, wanted)) };
}
