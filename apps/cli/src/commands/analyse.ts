import { availableParallelism } from "node:os";
import {
  ENGINE_VERSION,
  inlineExecutor,
  openThreadPool,
  type PreparedRun,
  parseOptions,
  prepareRun,
  runLocally,
  summariseInputs,
} from "@tailmark/analyses";
import { InputError } from "@tailmark/market-data";
import type { Command } from "commander";
import { addOptionFlags, givenOptions } from "../flags/option-flags.ts";
import { addExamples, jsonFlag, threadsFlag } from "../flags/shared-flags.ts";
import { sourceOf } from "../inputs/source-of.ts";
import type { Flags, Kind } from "../kinds/kind.ts";
import { printJson, printPriceColumns, printResult, printWarnings } from "../output/print.ts";
import { withProgress } from "../output/progress.ts";
import { RESULT_FILES } from "../result-files/catalogue.ts";

interface RunFlags extends Flags {
  readonly json?: boolean;
  readonly detail?: boolean;
  readonly threads?: number;
  readonly server?: string;
  readonly detach?: boolean;
}

async function runHere(run: PreparedRun, flags: RunFlags): Promise<unknown> {
  const threads = Math.min(flags.threads ?? availableParallelism(), run.tasks.length);
  const executor = threads > 1 ? await openThreadPool(threads) : inlineExecutor;
  try {
    return await withProgress(run.analysis.kind, (report) => runLocally(run, executor, report));
  } finally {
    await executor.close();
  }
}

async function analyse(kind: Kind, paths: readonly string[], flags: RunFlags): Promise<void> {
  const { analysis } = kind;
  if (flags.detach && !flags.server) {
    throw new InputError("BAD_INPUT", "detach", "--detach needs --server");
  }
  if (flags.detach && (flags.output || flags.report)) {
    throw new InputError(
      "BAD_INPUT",
      "detach",
      `${flags.output ? "--output" : "--report"} needs the result, so it cannot go with --detach`,
    );
  }
  const given = givenOptions(analysis.options, flags);
  parseOptions(analysis.options, given);
  const loaded = await sourceOf(kind.analysis).load(paths, flags);
  for (const file of RESULT_FILES) await file.check(flags, analysis.kind);
  printWarnings(loaded.warnings);
  // Checked here even for a server, so that a run that would be refused imports nothing.
  const run = prepareRun(analysis, given, loaded.input);

  async function deliver(id: string | null, result: unknown): Promise<void> {
    printResult(kind, result, flags);
    const inputs = summariseInputs(run.input.series);
    if (!flags.json) printPriceColumns(inputs);
    const finished = {
      id,
      kind: analysis.kind,
      engineVersion: ENGINE_VERSION,
      options: run.options,
      inputs,
      result,
    };
    for (const file of RESULT_FILES) await file.write(finished, flags);
  }
  if (flags.server === undefined) return deliver(null, await runHere(run, flags));

  const { connect } = await import("../remote/client.ts");
  const { awaitRun, fetchResult, queueRun } = await import("../remote/runs.ts");
  const client = connect(flags.server);
  const id = await queueRun(client, analysis, await loaded.upload(client), given);
  if (flags.detach) return printJson({ id });
  await withProgress(analysis.kind, (report) => awaitRun(client, id, report));
  await deliver(id, await fetchResult(client, analysis, id));
}

/** The command for a kind of run. */
export function defineAnalysis(command: Command, kind: Kind): void {
  command.description(kind.analysis.description);
  addOptionFlags(command, kind.analysis.options, "Options:");
  if (kind.detail)
    command.option("--detail", "Also print the tables that are left out for brevity.");
  sourceOf(kind.analysis).declare(command);
  command
    .optionsGroup("Running:")
    .addOption(jsonFlag())
    .addOption(threadsFlag())
    .option("--server <url>", "Import the files there and run there, with TAILMARK_API_KEY.")
    .option("--detach", "With --server: print the run's id, and do not wait.")
    .action(() => analyse(kind, command.args, command.opts()));
  for (const flag of RESULT_FILES.flatMap((file) => file.flags())) command.addOption(flag);
  addExamples(command, kind.examples);
}
