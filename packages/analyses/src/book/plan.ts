import { InputError, type PriceSeries, quote } from "@tailmark/market-data";
import { LEAST_OVERLAP } from "@tailmark/risk-core/books";
import type { Input, Task } from "../analysis.ts";
import { LONGEST_CLOSURE } from "../market/calendar.ts";
import { dailyCloses, rowOn } from "../market/daily-prices.ts";
import { unusable } from "../per-series.ts";
import { chooseScenarios } from "../scenarios/choose.ts";
import { checkBook, requireSteps } from "../valuation/check-book.ts";
import { requirePaths } from "../valuation/options.ts";
import { underlyingsOf } from "../valuation/positions.ts";
import type { BookRecords } from "./needs.ts";
import type { BookOptions } from "./options.ts";
import { type Side, standingRows } from "./standing.ts";

/** One of several even shares of some work. */
export interface Piece {
  readonly piece: number;
  readonly pieces: number;
}

export type BookWork =
  | ({ readonly step: "fit" | "revalue" | "explain" } & Side & Piece)
  | ({ readonly step: "model"; readonly paths: number } & Side)
  | ({ readonly step: "share" | "stress" | "report" } & Side);

/** Every task is sent the whole book, so their number is capped to keep the cost linear. */
const MOST_PIECES = 8;
const STEPS_PER_PIECE = 2_000_000;
const FITS_PER_PIECE = 5;
/** Each piece of the fits places every position again, and this many cost as much as one fit. */
const POSITIONS_PER_FIT = 1000;

export function pieceOf<Item>(items: readonly Item[], { piece, pieces }: Piece): Item[] {
  const edge = (place: number): number => Math.round((items.length * place) / pieces);
  return items.slice(edge(piece), edge(piece + 1));
}

function requireMarket(all: readonly PriceSeries[], symbol: string, date: string): void {
  const given = all.find((series) => series.symbol === symbol);
  if (!given)
    throw new InputError(
      "NOT_FOUND",
      "market",
      `there are no prices of the market, ${quote(symbol)}`,
    );
  const series = dailyCloses(given);
  const row = rowOn(series, Date.parse(date));
  if (row >= LEAST_OVERLAP && Date.parse(date) - series.times[row]! <= LONGEST_CLOSURE) return;
  throw unusable(
    symbol,
    `the market needs ${LEAST_OVERLAP + 1} prices that reach the book's day, ${date}`,
    "market",
  );
}

export function planBook(input: Input<BookRecords>, options: BookOptions): Task<BookWork>[] {
  const { records } = input;
  const { horizon, market } = options;
  const { series, date } = checkBook(input, options);
  chooseScenarios(options, records.scenarios);
  if (market !== undefined) requireMarket(input.series, market, date);
  const positions = standingRows(records, date, options);
  const paths = options.paths ?? (positions.length > 100 ? 10_000 : 100_000);
  if (horizon > 1) requirePaths(paths, options.confidence);
  const count = positions.length + (records.trades?.length ?? 0);
  const longest = series.reduce(
    (most, place) => Math.max(most, input.series[place]!.times.length),
    0,
  );
  const steps =
    (horizon > 1 ? paths : longest) * (count + underlyingsOf(positions).length * horizon);
  requireSteps(steps, "paths", "these are too many paths for a book of this size");

  const tasks: Task<BookWork>[] = [];
  const add = (task: Task<BookWork>): number => tasks.push(task) - 1;
  const cut = (wanted: number): Piece[] => {
    const pieces = Math.max(1, Math.min(MOST_PIECES, count, Math.ceil(wanted)));
    return Array.from({ length: pieces }, (_, piece) => ({ piece, pieces }));
  };
  const pieces = cut(steps / STEPS_PER_PIECE);
  function measure(side: Side): { model: number; shared: number; profits: number[] } {
    const fits = cut(series.length / (FITS_PER_PIECE + count / POSITIONS_PER_FIT)).map((piece) =>
      add({ work: { step: "fit", ...side, ...piece }, series }),
    );
    const model = add({ work: { step: "model", paths, ...side }, series, needs: fits });
    // The many tasks that follow are spared the model's tables, which are most of its size.
    const shared = add({ work: { step: "share", ...side }, series: [], needs: [model] });
    const profits = pieces.map((piece) =>
      add({ work: { step: "revalue", ...side, ...piece }, series: [], needs: [shared] }),
    );
    return { model, shared, profits };
  }
  const side = { date, traded: false };
  const before = measure(side);
  const stress = add({ work: { step: "stress", ...side }, series, needs: [before.shared] });
  const after = records.trades?.length ? [measure({ date, traded: true })] : [];
  const explained = pieces.map((piece) =>
    add({
      work: { step: "explain", ...side, ...piece },
      series: [],
      needs: [before.shared, ...before.profits],
    }),
  );
  const sides = [before, ...after].flatMap(({ model, profits }) => [model, ...profits]);
  const needs = [...sides, stress, ...explained];
  return [...tasks, { work: { step: "report", ...side }, series: [], needs }];
}
