import { loadAnalysis } from "@tailmark/analyses";
import { readOptions } from "@tailmark/market-data";
import { Argument, type Command } from "commander";
import { collect, parseAssignments } from "../flags/assignments.ts";
import { addExamples, limitFlag } from "../flags/shared-flags.ts";
import { wholeNumber } from "../flags/values.ts";
import { KINDS } from "../kinds/catalogue.ts";
import {
  FIRING,
  type Firing,
  renderFirings,
  renderSchedules,
  SCHEDULE,
  type Schedule,
} from "../output/schedules.ts";
import { answer, ask, type ServerCommandFlags, serverCommand } from "./server-command.ts";
import { addDelete } from "./stored.ts";

interface CreateFlags extends ServerCommandFlags {
  readonly cron: string;
  readonly timeZone?: string;
  readonly instruments?: string;
  readonly watchlist?: string;
  readonly source?: string;
  readonly set?: string[];
  readonly inbox?: boolean;
  readonly read?: string[];
  readonly staleAfterDays?: number;
}

const CREATE = `mutation ($name: String!, $kind: String!, $cron: String!, $timeZone: String,
    $instruments: [String!], $watchlist: String, $source: String, $options: JSON, $inbox: Boolean,
    $fileOptions: ReadOptions, $staleAfterDays: Int) {
  createSchedule(name: $name, kind: $kind, cron: $cron, timeZone: $timeZone, instruments: $instruments,
    watchlist: $watchlist, source: $source, options: $options, inbox: $inbox,
    fileOptions: $fileOptions, staleAfterDays: $staleAfterDays) ${SCHEDULE} }`;

async function create(name: string, kind: string, flags: CreateFlags): Promise<void> {
  const { cron, timeZone, watchlist, source, inbox, staleAfterDays } = flags;
  const schedule = await ask<Schedule>(flags, CREATE, {
    ...{ name, kind, cron, timeZone, watchlist, source, inbox, staleAfterDays },
    instruments: flags.instruments?.split(","),
    options: parseAssignments((await loadAnalysis(kind)).options, flags.set),
    fileOptions: parseAssignments(readOptions, flags.read),
  });
  answer(flags, schedule, () => renderSchedules([schedule]));
}

async function list(flags: ServerCommandFlags): Promise<void> {
  const schedules = await ask<Schedule[]>(flags, `{ schedules ${SCHEDULE} }`);
  answer(flags, { schedules }, () => renderSchedules(schedules));
}

async function history(name: string, flags: ServerCommandFlags & { limit: number }): Promise<void> {
  const { nodes: firings } = await ask<{ nodes: Firing[] }>(
    flags,
    `query ($name: String!, $limit: Int) { firings(schedule: $name, first: $limit) { nodes ${FIRING} } }`,
    { name, limit: flags.limit },
  );
  answer(flags, { firings }, () => renderFirings(firings));
}

/** The action that calls a mutation which takes only a schedule's name. */
function byName<Data>(field: string, selection: string, render: (data: Data) => string) {
  return async (name: string, flags: ServerCommandFlags): Promise<void> => {
    const query = `mutation ($name: String!) { ${field}(name: $name) ${selection} }`;
    answer(flags, await ask<Data>(flags, query, { name }), render);
  };
}

export function defineSchedules(command: Command): void {
  command.description("Have a server run an analysis at set times");
  serverCommand(command, "create <name>", "Make a schedule")
    .addArgument(new Argument("<kind>", "The analysis.").choices(Object.keys(KINDS)))
    .requiredOption("--cron <expression>", "Minute, hour, day, month and weekday.")
    .option("--time-zone <zone>", "Such as Europe/Stockholm. Default: UTC")
    .option("--instruments <list>", "The symbols to run on. For compare: fund, then index.")
    .option("--watchlist <name>", "The watchlist to run on, in place of --instruments.")
    .option(
      "--source <name>",
      "For a run on a book, the stored book; for evaluate, the forecasts file.",
    )
    .option("--set <name=value>", "An option of the analysis.", collect)
    .option("--inbox", "First import what has arrived in the server's inbox.")
    .option("--read <name=value>", "An option for reading the inbox's price files.", collect)
    .option(
      "--stale-after-days <n>",
      "Alert when the newest price is older. Default: 5",
      wholeNumber("--stale-after-days", 1, 36_500),
    )
    .action(create);
  const one = (schedule: Schedule): string => renderSchedules([schedule]);
  serverCommand(command, "list", "List the schedules, and when each fires next").action(list);
  serverCommand(command, "history <name>", "List its firings, newest first")
    .addOption(limitFlag())
    .action(history);
  serverCommand(command, "run <name>", "Fire it now").action(
    byName(
      "runSchedule",
      FIRING,
      () => "A worker will fire it now. `schedules history` shows how it went.",
    ),
  );
  serverCommand(command, "pause <name>", "Stop it from firing").action(
    byName("pauseSchedule", SCHEDULE, one),
  );
  serverCommand(command, "resume <name>", "Let it fire again").action(
    byName("resumeSchedule", SCHEDULE, one),
  );
  addDelete(command, "schedule", "deleteSchedule");
  addExamples(command, [
    'tailmark schedules create nightly fit --cron "30 18 * * 1-5" --time-zone Europe/Stockholm --watchlist equities --inbox',
    "tailmark schedules history nightly",
  ]);
}
