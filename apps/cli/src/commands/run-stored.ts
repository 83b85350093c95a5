import type { RecordNeeds, Subjects } from "@tailmark/analyses";
import { tableOptions } from "@tailmark/market-data";
import type { Command } from "commander";
import { addOptionFlags, givenOptions } from "../flags/option-flags.ts";
import { declarePresets } from "../inputs/presets.ts";
import type { FieldArguments } from "../inputs/source.ts";
import { declareFileFlags, fileArguments, readTableFiles } from "../inputs/table-files.ts";
import type { Kind } from "../kinds/kind.ts";
import { printJson, printResult } from "../output/print.ts";
import { withProgress } from "../output/progress.ts";
import { connect } from "../remote/client.ts";
import { awaitRun, fetchResult, queueRun } from "../remote/runs.ts";
import type { StoredFlags } from "./stored.ts";

/** The argument that names each subject that a server stores, from the command's own. */
const NAMING: Partial<Record<keyof Subjects, (names: string[]) => FieldArguments>> = {
  book: ([value]) => ({ book: { type: "String", value } }),
  firms: (names) => ({ firms: { type: "[String!]", value: names.length > 0 ? names : null } }),
};

/** Makes a command queue a kind of run on the stored subject that its arguments name. */
export function runOnStored(command: Command, kind: Kind): void {
  const { analysis } = kind;
  const needs = analysis.needs as RecordNeeds;
  const beside = needs.files.filter(({ besideStored }) => besideStored);
  declarePresets(command, needs);
  addOptionFlags(command, analysis.options, "Options:");
  declareFileFlags(command, beside);
  if (beside.length > 0) addOptionFlags(command, tableOptions, "Reading files:");
  if (kind.detail)
    command.option("--detail", "Also print the tables that are left out for brevity.");
  command.option("--detach", "Print the run's id, and do not wait.").action(async () => {
    const flags = command.opts<StoredFlags>();
    const client = connect(flags.server);
    const files = fileArguments(await readTableFiles(beside, flags));
    const id = await queueRun(
      client,
      analysis,
      { ...NAMING[needs.subject]!(command.args), ...files },
      givenOptions(analysis.options, flags),
    );
    if (flags.detach) return printJson({ id });
    await withProgress(analysis.kind, (report) => awaitRun(client, id, report));
    printResult(kind, await fetchResult(client, analysis, id), flags);
  });
}
