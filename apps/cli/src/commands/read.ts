import { checkSeries, type FileReading, readPrices, summariseSeries } from "@tailmark/market-data";
import type { Command } from "commander";
import { readSourceFiles } from "../files.ts";
import { addExamples, jsonFlag } from "../flags/shared-flags.ts";
import { givenReadOptions, PRICE_FILES } from "../inputs/price-files.ts";
import type { Flags } from "../kinds/kind.ts";
import { printBlocks, printJson, printWarnings } from "../output/print.ts";
import { table } from "../output/table.ts";

const MOST_COLUMNS = 12;

/** In the words of the flags, so that a wrong guess shows how to set it right. */
function understood(file: FileReading): string {
  const { name, rows, sheet, encoding, separator, headerRow, decimal, dateFormat, columns } = file;
  const guesses = Object.entries({
    sheet,
    encoding,
    separator,
    "header-row": headerRow,
    decimal,
    "date-format": dateFormat,
  });
  const shown = columns.slice(0, MOST_COLUMNS).map((column) => `${column.name}=${column.heading}`);
  return [
    `${name}: ${rows} ${rows === 1 ? "row" : "rows"}`,
    guesses.flatMap(([flag, value]) => (value === null ? [] : `--${flag} ${value}`)).join("  "),
    `--columns ${shown.join(",")}${columns.length > shown.length ? ",…" : ""}`,
  ].join("\n  ");
}

async function read(paths: readonly string[], flags: Flags): Promise<void> {
  const options = givenReadOptions(flags);
  const reading = await readPrices(await readSourceFiles(paths), options);
  const series = reading.series.map(summariseSeries);
  const warnings = [...reading.warnings, ...reading.series.flatMap(checkSeries)];
  const rows = series.map(({ symbol, observations, first, last, priceColumn }) =>
    [symbol, observations, first.time, first.close, last.time, last.close, priceColumn].map(String),
  );
  const header = ["Symbol", "Prices", "First", "Close", "Last", "Close", "Column"];
  if (flags.json) printJson({ series, files: reading.files, warnings });
  else printBlocks([table(header, rows), ...reading.files.map(understood)]);
  printWarnings(warnings);
}

export function defineRead(command: Command): void {
  command
    .description("Show what is understood of price files, and store nothing")
    .addOption(jsonFlag())
    .action(read);
  PRICE_FILES.declare(command);
  addExamples(command, [
    "tailmark read prices.csv",
    "tailmark read prices.xlsx --sheet Daily --columns close=Last --json",
    "tailmark read returns.csv --returns percent --date-format dmy",
  ]);
}
