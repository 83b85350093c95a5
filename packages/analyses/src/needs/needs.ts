import type { Forecasts, SourceFile, TableOptions, TimeRange } from "@tailmark/market-data";
import type { Filing, Position } from "@tailmark/market-data/books";
import type { Scenario } from "../scenarios/scenario.ts";
import type { PriceLookup } from "../valuation/read-book.ts";

/**
 * The data that a kind of run reads. The command's arguments, the mutation's, what a schedule names
 * and the library's parameters are all made from it, and each of them fetches what it asks for.
 */
export type Needs<Options = TimeRange, Records = unknown> =
  PriceNeeds | RecordNeeds<Options, Records>;

/** Prices alone, which the user chooses. */
export interface PriceNeeds {
  readonly reads: "prices";
  /** For a run on just two instruments: what each is, in their order. */
  readonly pair?: readonly [string, string];
}

export const ANY_INSTRUMENTS: PriceNeeds = { reads: "prices" };

/** What a server can give in place of a run's first file. */
export interface Subjects {
  readonly book: { readonly name: string; readonly positions: Position[] };
  readonly firms: { readonly filings: Filing[]; readonly positions: Position[] };
  /** A file that the inbox brought, or rows that were sent with the request. */
  readonly forecasts: SourceFile | Forecasts;
}

/** What a server keeps for all its runs. Without a server there are none. */
export interface Presets {
  /** The standard set is not among them. */
  readonly scenarios: readonly Scenario[];
  /** Laid over the defaults. */
  readonly haircuts: readonly { readonly assetClass: string; readonly haircut: number }[];
}

export interface FileNeed {
  /** Of its argument or flag. */
  readonly name: string;
  /** For GraphQL. */
  readonly description: string;
  /** For the command line. */
  readonly help: string;
  /** Positions call for prices. */
  readonly holds: "positions" | "filings" | "forecasts";
  /** It may also be given beside the stored subject. */
  readonly besideStored?: true;
}

/** What was given or fetched for a run: its first file or else its subject, and whatever else it needs. */
export interface Sources extends Partial<Subjects>, Partial<Presets> {
  /** By their names in the declaration. */
  readonly files: Readonly<Record<string, SourceFile | undefined>>;
  readonly fileOptions?: TableOptions | undefined;
  readonly pricesOf: PriceLookup;
}

/** What any kind's records may hold. */
export interface Remarked {
  /** What the readers of the files remarked, for the result to show. */
  readonly warnings?: readonly string[];
}

/** Records, and the prices that they call for. */
export interface RecordNeeds<Options = TimeRange, Records = unknown> {
  readonly reads: "records";
  /** The first is needed, unless the subject stands in for it. The others are optional. */
  readonly files: readonly [FileNeed, ...FileNeed[]];
  readonly subject: keyof Subjects;
  readonly presets: readonly (keyof Presets)[];
  /** Refuses files with all their faults at once. What is stored is left for `plan` to check. */
  read(sources: Sources, options: Options): Promise<Records & Remarked>;
  /** Which of the available symbols a run reads. */
  seriesWanted(records: Records, options: Options, available: readonly string[]): string[];
}

/** The first of the files that calls for prices, if any does. */
export function pricedFile({ files }: RecordNeeds): FileNeed | undefined {
  return files.find(({ holds }) => holds === "positions");
}
