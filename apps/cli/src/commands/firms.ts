import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { counted } from "@tailmark/analyses";
import { capitalNeeds, simulatedFiles } from "@tailmark/analyses/capital";
import type { FilingsImport } from "@tailmark/jobs";
import { InputError, tableOptions } from "@tailmark/market-data";
import type { Command } from "commander";
import { haircutsFlag } from "../flags/named-numbers.ts";
import { addOptionFlags } from "../flags/option-flags.ts";
import { addExamples, jsonFlag } from "../flags/shared-flags.ts";
import { wholeNumber } from "../flags/values.ts";
import { declareFileFlags, readTableFiles } from "../inputs/table-files.ts";
import { capitalKind } from "../kinds/capital.ts";
import { printWarnings } from "../output/print.ts";
import { table } from "../output/table.ts";
import { connect } from "../remote/client.ts";
import { runOnStored } from "./run-stored.ts";
import { answer, serverCommand } from "./server-command.ts";
import { addDelete, everyNode, type StoredFlags } from "./stored.ts";

interface Firm {
  readonly name: string;
  readonly simulated: boolean;
  readonly filings: { totalCount: number; nodes: { date: string }[] };
}

const IMPORT = `mutation ($filings: File, $positions: File, $fileOptions: TableOptions, $haircuts: [HaircutInput!], $replace: Boolean) {
  stored: importFilings(filings: $filings, positions: $positions, fileOptions: $fileOptions, haircuts: $haircuts, replace: $replace) {
    firms added revised positions warnings
  }
}`;

async function list(flags: StoredFlags): Promise<void> {
  const fields = "name simulated filings(first: 1) { totalCount nodes { date } }";
  const firms = await everyNode<Firm>(connect(flags.server), "firms", fields);
  const rows = firms.map(({ name, simulated, filings }) => [
    name,
    String(filings.totalCount),
    filings.nodes[0]?.date ?? "–",
    simulated ? "simulated" : "",
  ]);
  answer(flags, { firms }, () =>
    [`${counted(firms.length, "firm")}.`, table(["Firm", "Filings", "Latest", ""], rows)].join(
      "\n\n",
    ),
  );
}

async function store(path: string | undefined, flags: StoredFlags): Promise<void> {
  const { fileOptions, files } = await readTableFiles(capitalNeeds.files, {
    ...flags,
    filings: path,
  });
  const [filings, positions] = [files.filings, files.positions].map(
    (file) => file && new File([file.bytes], file.name),
  );
  const { haircuts, replace } = flags;
  const { stored } = await connect(flags.server).request<{ stored: FilingsImport }>(IMPORT, {
    filings,
    positions,
    fileOptions,
    haircuts,
    replace,
  });
  answer(
    flags,
    stored,
    () =>
      `Stored ${counted(stored.added, "new filing")}, ${counted(stored.revised, "correction")} and ${counted(stored.positions, "position")} of ${counted(stored.firms.length, "firm")}${haircuts ? ", and the haircuts" : ""}.`,
  );
  printWarnings(stored.warnings);
}

async function simulate(folder: string, flags: { seed: number; json?: boolean }): Promise<void> {
  const { filings, positions, prices } = simulatedFiles(flags);
  const files = [filings, positions, prices].map(({ name, bytes }) => ({
    path: join(folder, name),
    bytes,
  }));
  try {
    await mkdir(folder, { recursive: true });
    for (const { path, bytes } of files) await writeFile(path, bytes);
  } catch (error) {
    throw new InputError(
      "BAD_INPUT",
      "folder",
      `cannot write to ${folder}: ${(error as Error).message}`,
    );
  }
  const paths = files.map(({ path }) => path);
  answer(
    flags,
    { files: paths },
    () =>
      `Wrote simulated firms. To analyse them:\n  tailmark capital ${paths[0]} --positions ${paths[1]} --prices ${paths[2]}`,
  );
}

export function defineFirms(command: Command): void {
  command.description("List, store, run, delete and simulate brokers and their filings");
  serverCommand(command, "list", "List the firms on a server", { isDefault: true }).action(list);
  const importing = serverCommand(
    command,
    "import",
    "Store any of filings, positions and haircuts",
  );
  const [filings, ...others] = capitalNeeds.files;
  declareFileFlags(importing.argument("[filings]", filings.help), others);
  importing
    .addOption(haircutsFlag())
    .option("--replace", "Let a filing correct the one stored for its firm and day.");
  addOptionFlags(importing.action(store), tableOptions, "Reading files:");
  const running = serverCommand(
    command,
    "run [names...]",
    "Run capital on stored firms, by default on all",
  );
  runOnStored(running, capitalKind);
  addDelete(command, "firm", "deleteFirm");
  command
    .command("simulate <folder>")
    .description("Write the filings, positions and prices of 33 simulated firms over 375 days")
    .option(
      "--seed <n>",
      "The same seed gives the same files.",
      wholeNumber("--seed", 0, 2 ** 31 - 1),
      1,
    )
    .addOption(jsonFlag())
    .action(simulate);
  addExamples(command, [
    "tailmark firms import filings.csv --positions positions.csv",
    "tailmark firms run --look-backs 20",
    "tailmark firms simulate simulated",
  ]);
}
