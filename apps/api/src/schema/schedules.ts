import {
  createSchedule,
  deleteSchedule,
  pauseSchedule,
  runScheduleNow,
  type Firing as StoredFiring,
} from "@tailmark/jobs/schedules";
import { readOptions } from "@tailmark/market-data";
import { inputType } from "../bridge/input-types.ts";
import { builder } from "../builder.ts";
import { batched } from "../context.ts";
import { Firing } from "./firings.ts";
import { Watchlist } from "./watchlists.ts";

const watchlistOf = batched(async ({ database }, ids) => {
  const found = await database.prisma.watchlist.findMany({ where: { id: { in: [...ids] } } });
  return new Map(found.map((each) => [each.id, each]));
});

const lastFiringOf = batched(async ({ database }, ids) => {
  const found = await database.prisma.$queryRaw<StoredFiring[]>`
    SELECT newest.* FROM unnest(${ids}::text[]) AS wanted(id), LATERAL (
      SELECT * FROM "Firing" WHERE "scheduleId" = wanted.id ORDER BY id DESC LIMIT 1) AS newest`;
  return new Map(found.map((each) => [each.scheduleId, each]));
});

const ABOUT = {
  name: "Its unique name.",
  kind: "The analysis, such as fit or backtest. A scheduled one-day fit feeds the ledger.",
  cron: "When it fires: minute, hour, day, month and weekday, such as 30 18 * * 1-5.",
  timeZone: "The zone of its cron expression, such as Europe/Stockholm.",
  instruments:
    "The symbols that it runs on, in place of a watchlist. For compare: fund, then index.",
  source:
    "For a run on a book, the stored book's name; for evaluate, that of a file in the inbox's forecasts folder.",
  inbox: "Whether it first imports what has arrived in the server's inbox folder.",
  staleAfterDays: "An alert is raised when the newest price is more calendar days old than this.",
} as const;

const Schedule = builder.prismaObject("Schedule", {
  description: "An analysis that is run at set times, on the data as they then stand.",
  fields: (t) => ({
    name: t.exposeString("name", { description: ABOUT.name }),
    kind: t.exposeString("kind", { description: ABOUT.kind }),
    cron: t.exposeString("cron", { description: ABOUT.cron }),
    timeZone: t.exposeString("timeZone", { description: ABOUT.timeZone }),
    instruments: t.exposeStringList("symbols", { description: ABOUT.instruments }),
    source: t.exposeString("source", { nullable: true, description: ABOUT.source }),
    staleAfterDays: t.exposeInt("staleAfterDays", { description: ABOUT.staleAfterDays }),
    inbox: t.boolean({ description: ABOUT.inbox, resolve: ({ inbox }) => inbox !== null }),
    options: t.field({
      type: "JSON",
      description: "The options of its runs, with the defaults filled in.",
      resolve: ({ options }) => JSON.parse(options),
    }),
    watchlist: t.field({
      type: Watchlist,
      nullable: true,
      description: "The watchlist that it runs on, if any.",
      resolve: ({ watchlistId }, _args, context) =>
        watchlistId ? watchlistOf(context, watchlistId) : null,
    }),
    paused: t.boolean({ description: "Whether it is paused.", resolve: ({ nextAt }) => !nextAt }),
    nextAt: t.expose("nextAt", {
      type: "DateTime",
      nullable: true,
      description: "Its next firing; null while it is paused.",
    }),
    lastFiring: t.field({
      type: Firing,
      nullable: true,
      description: "Its newest firing; null before the first. `firings` lists them all.",
      resolve: ({ id }, _args, context) => lastFiringOf(context, id),
    }),
  }),
});

const NAME = { required: true, description: "The schedule's name." } as const;

builder.queryField("schedules", (t) =>
  t.field({
    type: [Schedule],
    description: "Every schedule: the next to fire first, and paused ones last.",
    resolve: (_root, _args, { services }) =>
      services.database.prisma.schedule.findMany({ orderBy: [{ nextAt: "asc" }, { name: "asc" }] }),
  }),
);

builder.mutationFields((t) => ({
  createSchedule: t.field({
    type: Schedule,
    description: "Makes a schedule. One of capital runs on all the stored firms.",
    args: {
      name: t.arg.string({ required: true, description: ABOUT.name }),
      kind: t.arg.string({ required: true, description: ABOUT.kind }),
      cron: t.arg.string({ required: true, description: ABOUT.cron }),
      timeZone: t.arg.string({ required: true, defaultValue: "UTC", description: ABOUT.timeZone }),
      instruments: t.arg.stringList({ description: ABOUT.instruments }),
      watchlist: t.arg.string({
        description: "The watchlist to run on, as it stands at each firing.",
      }),
      source: t.arg.string({ description: ABOUT.source }),
      options: t.arg({
        type: "JSON",
        description: "As the kind's queue mutation takes them, less `to`.",
      }),
      inbox: t.arg.boolean({ required: true, defaultValue: false, description: ABOUT.inbox }),
      fileOptions: t.arg({
        type: inputType(readOptions),
        description: "How to read the inbox's price files.",
      }),
      staleAfterDays: t.arg.int({
        required: true,
        defaultValue: 5,
        description: ABOUT.staleAfterDays,
      }),
    },
    resolve: (_root, args, { services }) => createSchedule(services, args),
  }),
  pauseSchedule: t.field({
    type: Schedule,
    description: "Stops a schedule from firing until it is resumed.",
    args: { name: t.arg.string(NAME) },
    resolve: (_root, { name }, { services }) => pauseSchedule(services, name, true),
  }),
  resumeSchedule: t.field({
    type: Schedule,
    description:
      "Lets a paused schedule fire again. What fell due during the pause is not made up.",
    args: { name: t.arg.string(NAME) },
    resolve: (_root, { name }, { services }) => pauseSchedule(services, name, false),
  }),
  runSchedule: t.field({
    type: Firing,
    description: "Fires a schedule now, even a paused one. A worker takes the firing up.",
    args: { name: t.arg.string(NAME) },
    resolve: (_root, { name }, { services }) => runScheduleNow(services, name),
  }),
  deleteSchedule: t.string({
    description:
      "Deletes a schedule and its history, and gives its name. Its runs, forecasts and alerts stay.",
    args: { name: t.arg.string(NAME) },
    resolve: (_root, { name }, { services }) => deleteSchedule(services, name),
  }),
}));
