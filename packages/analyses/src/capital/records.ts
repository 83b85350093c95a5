import { quote, type SourceFile, type TableOptions } from "@tailmark/market-data";
import {
  type Filing,
  type Position,
  type RowFault,
  readFilings,
  readPositions,
  refuseFaults,
} from "@tailmark/market-data/books";
import type { Remarked } from "../needs/needs.ts";
import { type Prices, positionFaults } from "../valuation/check-positions.ts";
import { marketFor, type PriceLookup } from "../valuation/read-book.ts";
import type { MarketOptions } from "../valuation/series-wanted.ts";
import { counted } from "../wording.ts";
import type { Haircut } from "./options.ts";

/** What a capital run reads besides prices. */
export interface CapitalRecords extends Remarked {
  readonly filings: readonly Filing[];
  /** Each has a firm and a date. */
  readonly positions: readonly Position[];
  /** The stored changes to the default haircuts. The options are laid over them. */
  readonly haircuts: readonly Haircut[];
}

export function haircutFaults(
  file: string,
  filings: readonly Filing[],
  haircuts: readonly Haircut[],
): RowFault[] {
  const known = new Set(haircuts.map(({ assetClass }) => assetClass));
  const unknown = new Map<string, number[]>();
  for (const { assets, line } of filings) {
    for (const assetClass of Object.keys(assets).filter((each) => !known.has(each))) {
      if (!unknown.has(assetClass)) unknown.set(assetClass, []);
      unknown.get(assetClass)!.push(line);
    }
  }
  return Array.from(unknown, ([assetClass, lines]) => {
    const others = lines.length > 1 ? `, here and on ${counted(lines.length - 1, "more row")}` : "";
    const cause = `the asset class ${quote(assetClass)} has no haircut${others}: give it one, or leave the column out`;
    return { file, line: lines[0]!, cause };
  });
}

export function heldFaults(
  file: string,
  positions: readonly Position[],
  firms: ReadonlySet<string>,
  market: Prices,
): RowFault[] {
  const strangers = positions
    .filter(({ firm }) => firm && !firms.has(firm))
    .map(({ firm, line }) => ({ file, line, cause: `the firm ${quote(firm!)} has no filing` }));
  return [...strangers, ...positionFaults(file, positions, market, ({ date }) => date)];
}

export interface FirmFiles {
  readonly filings?: SourceFile | undefined;
  readonly positions?: SourceFile | undefined;
  readonly fileOptions?: TableOptions | undefined;
}

/** What the files are checked against. */
interface FirmSetting {
  readonly pricesOf: PriceLookup;
  /** All of them, the defaults included. */
  readonly haircuts: readonly Haircut[];
  /** Those that have filed before. */
  readonly firms?: readonly string[];
  readonly options?: MarketOptions;
}

/** Reads filings and dated positions, or refuses them with every fault of both files. */
export async function readFirms(
  files: FirmFiles,
  { pricesOf, haircuts, firms = [], options = {} }: FirmSetting,
): Promise<{ filings: Filing[]; positions: Position[]; warnings: string[] }> {
  const none = { rows: [], faults: [], warnings: [] };
  const filed = files.filings ? await readFilings(files.filings, files.fileOptions) : none;
  const held = files.positions
    ? await readPositions(files.positions, files.fileOptions, { dated: true })
    : none;
  const known = new Set([...firms, ...filed.rows.map(({ firm }) => firm)]);
  const market = await marketFor(held.rows, pricesOf, options);
  refuseFaults("filings", [
    ...filed.faults,
    ...haircutFaults(files.filings?.name ?? "", filed.rows, haircuts),
    ...held.faults,
    ...heldFaults(files.positions?.name ?? "", held.rows, known, market),
  ]);
  return {
    filings: filed.rows,
    positions: held.rows,
    warnings: [...filed.warnings, ...held.warnings],
  };
}
