import { counted } from "@tailmark/analyses";
import type { Revision, SeriesSummary } from "@tailmark/market-data";
import type { Command } from "commander";
import { readSourceFiles } from "../files.ts";
import { addExamples, jsonFlag, serverFlag } from "../flags/shared-flags.ts";
import { givenReadOptions, PRICE_FILES, sendPriceFiles } from "../inputs/price-files.ts";
import type { Flags } from "../kinds/kind.ts";
import { printBlocks, printJson, printWarnings } from "../output/print.ts";
import { table } from "../output/table.ts";

interface Import {
  readonly series: {
    readonly instrument: Omit<SeriesSummary, "priceColumn">;
    readonly priceColumn: string;
    readonly added: number;
    readonly revised: number;
    readonly revisions: Revision[];
  }[];
  readonly warnings: string[];
}

const FIELDS = `warnings series {
  instrument { symbol observations first { time close } last { time close } }
  priceColumn added revised revisions { time column before after } snapshotId
}`;
const REVISIONS_SHOWN = 20;

function render({ series }: Import): string[] {
  const sum = (field: "added" | "revised"): number =>
    series.reduce((total, each) => total + each[field], 0);
  const rows = series.map(
    ({ instrument: { symbol, observations, first, last }, added, revised, priceColumn }) =>
      [symbol, added, revised, observations, first.time, last.time, priceColumn].map(String),
  );
  const revisions = series.flatMap(({ instrument, revisions: own }) =>
    own.map(({ time, column, before, after }) =>
      [instrument.symbol, time, column, before ?? "–", after].map(String),
    ),
  );
  const blocks = [
    `Added ${counted(sum("added"), "price")} and revised ${sum("revised")}, in ${counted(series.length, "instrument")}.`,
    table(["Symbol", "Added", "Revised", "Stored", "First", "Last", "Column"], rows),
  ];
  if (revisions.length === 0) return blocks;
  const cut = revisions.length > REVISIONS_SHOWN ? "\n…" : "";
  return [
    ...blocks,
    table(["Symbol", "Time", "Revised", "From", "To"], revisions.slice(0, REVISIONS_SHOWN)) + cut,
  ];
}

async function importFiles(paths: readonly string[], flags: Flags): Promise<void> {
  const options = givenReadOptions(flags);
  const client = (await import("../remote/client.ts")).connect(String(flags.server));
  const report = await sendPriceFiles<Import>(
    client,
    await readSourceFiles(paths),
    options,
    FIELDS,
  );
  if (flags.json) printJson(report);
  else printBlocks(render(report));
  printWarnings(report.warnings);
}

export function defineImport(command: Command): void {
  command
    .description("Store price files on a server: all of them, or on any fault none")
    .addOption(serverFlag())
    .addOption(jsonFlag())
    .action(importFiles);
  PRICE_FILES.declare(command);
  addExamples(command, ["tailmark import prices.csv --server http://127.0.0.1:4000"]);
}
