import { loadAnalysis } from "@tailmark/analyses";
import type { Database } from "@tailmark/db";
import { InputError, quote } from "@tailmark/market-data";
import { gatherRecords, SUBJECTS } from "../inputs/gather.ts";
import type { RunRequest } from "../runs/submit.ts";
import type { Schedule } from "./schedule.ts";

type Subject = Pick<Schedule, "kind" | "options" | "symbols" | "watchlistId" | "source" | "inbox">;

export interface ScheduledInput extends Pick<RunRequest, "snapshotIds" | "records"> {
  /** What was left out. */
  readonly notes?: readonly string[];
}

/** An instrument that has no prices yet is left out with a note, so that the others still run. */
async function gatherPrices(
  { prisma }: Database,
  { symbols, watchlistId }: Subject,
): Promise<ScheduledInput> {
  const list =
    watchlistId && (await prisma.watchlist.findUniqueOrThrow({ where: { id: watchlistId } }));
  const wanted = list ? list.symbols : symbols;
  const found = await prisma.instrument.findMany({ where: { symbol: { in: wanted } } });
  const ids = new Map(found.map(({ symbol, snapshotId }) => [symbol, snapshotId]));
  const notes = wanted
    .filter((symbol) => !ids.has(symbol))
    .map((symbol) => `there is no instrument ${quote(symbol)}`);
  if (ids.size === 0)
    throw new InputError("NOT_FOUND", "instruments", notes[0] ?? "its watchlist is empty");
  return { notes, snapshotIds: wanted.flatMap((symbol) => ids.get(symbol) ?? []) };
}

export async function gatherInputs(database: Database, subject: Subject): Promise<ScheduledInput> {
  const { kind, options, source } = subject;
  const analysis = await loadAnalysis(kind);
  if (analysis.needs.reads === "records") {
    const names = source === null ? undefined : [source];
    return gatherRecords(database, analysis, JSON.parse(options), { names });
  }
  const prices = await gatherPrices(database, subject);
  const missing = prices.notes?.[0];
  if (analysis.needs.pair && missing) throw new InputError("NOT_FOUND", "instruments", missing);
  return prices;
}

/** Refuses a schedule that names the wrong things, or things that no inbox will bring. */
export async function checkInputs(database: Database, subject: Subject): Promise<void> {
  const { kind, symbols, watchlistId, source } = subject;
  const { needs } = await loadAnalysis(kind);
  const onPrices = needs.reads === "prices";
  const onSource = !onPrices && SUBJECTS[needs.subject].isNamed;
  const lists = Number(symbols.length > 0) + Number(watchlistId !== null);
  if (lists !== Number(onPrices)) {
    const rule = onPrices ? "either instruments or a watchlist" : "no instruments or watchlist";
    throw new InputError("BAD_INPUT", "instruments", `a schedule of ${kind} takes ${rule}`);
  }
  if ((source !== null) !== onSource) {
    const rule = onSource ? "needs a source: the name of what it reads" : "takes no source";
    throw new InputError("BAD_INPUT", "source", `a schedule of ${kind} ${rule}`);
  }
  if (subject.inbox !== null) return;
  const { notes: [missing] = [] } = await gatherInputs(database, subject);
  if (missing)
    throw new InputError("NOT_FOUND", "instruments", `${missing}: import its prices first`);
}
