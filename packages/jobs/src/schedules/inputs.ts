import type { Database } from "@tailmark/db";
import { InputError, quote, readForecasts } from "@tailmark/market-data";
import { bookInput } from "../books/books.ts";
import { capitalInput } from "../books/firms.ts";
import type { RunRequest } from "../runs/submit.ts";
import type { Schedule } from "./schedule.ts";

type Subject = Pick<Schedule, "kind" | "options" | "symbols" | "watchlistId" | "source" | "inbox">;

export interface ScheduledInput extends Pick<RunRequest, "snapshotIds" | "records"> {
  /** What was left out. */
  readonly notes?: readonly string[];
}

interface InputRule {
  /** What a schedule of this kind names. */
  readonly names: "instruments" | "source" | "nothing";
  gather(database: Database, subject: Subject): Promise<ScheduledInput>;
}

/** An instrument that has no prices yet is left out with a note, so that the others still run. */
const PRICES: InputRule = {
  names: "instruments",
  async gather({ prisma }, { symbols, watchlistId }) {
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
    return {
      notes,
      snapshotIds: wanted.flatMap((symbol) => ids.get(symbol) ?? []),
    };
  },
};

/** The kinds of run that read more than prices. */
const RULES: Readonly<Record<string, InputRule>> = {
  compare: {
    names: "instruments",
    async gather(database, subject) {
      const { notes: [missing] = [], snapshotIds } = await PRICES.gather(database, subject);
      if (missing) throw new InputError("NOT_FOUND", "instruments", missing);
      return { snapshotIds };
    },
  },
  book: {
    names: "source",
    gather: (database, { source, options }) => bookInput(database, source!, JSON.parse(options)),
  },
  capital: {
    names: "nothing",
    gather: (database, { options }) => capitalInput(database, JSON.parse(options)),
  },
  evaluate: {
    names: "source",
    async gather({ prisma }, { source, options }) {
      const kept = await prisma.forecastFile.findUnique({ where: { name: source! } });
      if (!kept) {
        const message = `the inbox's forecasts folder has not yet brought a file named ${quote(source!)}`;
        throw new InputError("NOT_FOUND", "source", message);
      }
      const file = { name: kept.fileName, bytes: kept.bytes };
      return {
        snapshotIds: [],
        records: await readForecasts(file, {}, JSON.parse(options).confidence),
      };
    },
  },
};

export function gatherInputs(database: Database, subject: Subject): Promise<ScheduledInput> {
  return (RULES[subject.kind] ?? PRICES).gather(database, subject);
}

/** Refuses a schedule that names the wrong things, or things that no inbox will bring. */
export async function checkInputs(database: Database, subject: Subject): Promise<void> {
  const { kind, symbols, watchlistId, source } = subject;
  const { names } = RULES[kind] ?? PRICES;
  const lists = Number(symbols.length > 0) + Number(watchlistId !== null);
  if (lists !== Number(names === "instruments")) {
    const rule =
      names === "instruments" ? "either instruments or a watchlist" : "no instruments or watchlist";
    throw new InputError("BAD_INPUT", "instruments", `a schedule of ${kind} takes ${rule}`);
  }
  if ((source !== null) !== (names === "source")) {
    const rule =
      names === "source" ? "needs a source: the name of what it reads" : "takes no source";
    throw new InputError("BAD_INPUT", "source", `a schedule of ${kind} ${rule}`);
  }
  if (subject.inbox !== null) return;
  const { notes: [missing] = [] } = await gatherInputs(database, subject);
  if (missing)
    throw new InputError("NOT_FOUND", "instruments", `${missing}: import its prices first`);
}
