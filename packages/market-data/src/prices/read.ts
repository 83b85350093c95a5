import type { Grid, SourceFile } from "../containers/grid.ts";
import { openGrids } from "../containers/open.ts";
import { InputError, quote, refuseFile, someOf } from "../input-error.ts";
import type { PriceSeries } from "../series/price-series.ts";
import { firstDatedRow } from "./header.ts";
import type { ReadOptions } from "./options.ts";
import { seriesFromParts } from "./parts.ts";
import { findPrices, type Part, type PriceGrid, readPriceGrid } from "./read-grid.ts";
import type { FileReading } from "./reading.ts";
import { fileStem } from "./titles.ts";
import { familiarity } from "./vocabulary.ts";

export interface PriceReading {
  /** In the order in which their symbols first appear. */
  readonly series: PriceSeries[];
  readonly files: FileReading[];
  /** Of the files. What concerns a series travels with it, and `checkSeries` gives it. */
  readonly warnings: string[];
}

/** Of each workbook the first sheet with prices, and of a zip every file that has them. */
function gridsWithPrices(
  grids: readonly Grid[],
  options: ReadOptions,
  warnings: string[],
): PriceGrid[] {
  const found = new Map<string, PriceGrid>();
  const refusals: [Grid, InputError][] = [];
  for (const grid of grids) {
    try {
      const prices = findPrices(grid, options);
      const first = found.get(grid.file);
      if (!first) found.set(grid.file, prices);
      else
        warnings.push(
          `${first.grid.name} was read, and not the sheet ${quote(grid.sheet!)}: choose with --sheet`,
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push([grid, error]);
    }
  }
  if (found.size === 0) throw refusals.sort(([left], [right]) => right.rows - left.rows)[0]![1];
  const passed = refusals.filter(([grid]) => !found.has(grid.file));
  const fault = passed.find(([grid]) => firstDatedRow(grid) >= 0);
  if (fault) throw fault[1];
  warnings.push(...passed.map(([, { message }]) => `skipped: ${message}`));
  return [...found.values()];
}

/** `symbol` picks one of the instruments that the files name, or else names the only one. */
function applySymbol(
  parts: readonly Part[],
  symbol: string | undefined,
  warnings: string[],
): Part[] {
  if (symbol === undefined)
    return parts.map((part) => ({ ...part, symbol: part.symbol ?? fileStem(part.file) }));
  const named = [...new Set(parts.flatMap((part) => part.symbol ?? []))];
  const picked =
    named.find((each) => each === symbol) ??
    named.find((each) => each.toUpperCase() === symbol.toUpperCase());
  if (picked === undefined && named.length > 1) {
    const message = `there is no ${quote(symbol)} among the symbols read: ${someOf(named)}`;
    throw new InputError("BAD_INPUT", "symbol", message);
  }
  if (picked === undefined && named.length === 1)
    warnings.push(`the prices of ${named[0]} were read as ${symbol}`);
  return parts
    .filter((part) => picked === undefined || (part.symbol ?? picked) === picked)
    .map((part) => ({ ...part, symbol: picked ?? symbol }));
}

/** A slip in a symbol takes rows out of their series. */
function lookAlikes(symbols: readonly string[]): string[] {
  const spellings = new Map<string, string>();
  return symbols.flatMap((symbol) => {
    const key = symbol.normalize("NFKC").toUpperCase().replace(/\.$/, "");
    const other = spellings.get(key);
    spellings.set(key, symbol);
    return other ? [`${quote(other)} and ${quote(symbol)} are taken as two instruments`] : [];
  });
}

/** Reads price files. Rows with the same symbol become one series, whichever file they are in. */
export async function readPrices(
  sources: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<PriceReading> {
  const parts: Part[][] = [];
  const files: FileReading[] = [];
  const warnings: string[] = [];
  for (const source of sources) {
    const grids = await openGrids(source, options, familiarity);
    for (const found of gridsWithPrices(grids, options, warnings)) {
      const read = readPriceGrid(found, options);
      if (read.parts.every(({ rows }) => rows.length === 0)) {
        const message = `${found.grid.name} has no prices below its header`;
        if (sources.length === 1 && grids.length === 1) refuseFile(message);
        warnings.push(message);
      }
      parts.push(read.parts);
      files.push(read.reading);
      warnings.push(...read.warnings);
    }
  }
  const bySymbol = new Map<string, Part[]>();
  for (const part of applySymbol(parts.flat(), options.symbol?.trim(), warnings)) {
    if (!bySymbol.has(part.symbol!)) bySymbol.set(part.symbol!, []);
    bySymbol.get(part.symbol!)!.push(part);
  }
  const series: PriceSeries[] = [];
  const empty: string[] = [];
  for (const [symbol, own] of bySymbol) {
    if (own.every(({ rows }) => rows.length === 0)) empty.push(symbol);
    else series.push(seriesFromParts(symbol, own, options, warnings));
  }
  if (series.length === 0) refuseFile(`there is no price of ${someOf(empty) || "any instrument"}`);
  if (empty.length > 0) warnings.push(`left out, having no price: ${someOf(empty)}`);
  warnings.push(...lookAlikes(series.map(({ symbol }) => symbol)));
  return { series, files, warnings: [...new Set(warnings)] };
}
