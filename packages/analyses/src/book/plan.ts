import { InputError } from "@tailmark/market-data";
import { refuseFaults } from "@tailmark/market-data/books";
import type { Input, Task } from "../analysis.ts";
import { chosenModel, modelReturns } from "../per-series.ts";
import { chooseScenarios } from "../scenarios/choose.ts";
import { bookFaults, tradeFaults, valuationDate } from "../valuation/check-positions.ts";
import { counted } from "../wording.ts";
import { dailyCloses, requireDaily, seriesPositions } from "./daily-prices.ts";
import { underlyingsOf } from "./holdings.ts";
import type { BookRecords } from "./needs.ts";
import type { BookOptions, RiskOptions } from "./options.ts";
import { requirePaths } from "./outlook.ts";

export type BookWork =
  | { readonly step: "model" }
  /** `first` and `end` count positions that are grouped by underlying. */
  | { readonly step: "revalue"; time: string; paths: number; first: number; end: number }
  | { readonly step: "report"; readonly time: string };

const LIMITS = { positions: 100_000, underlyings: 500, steps: 2e10 };
/** Every task is sent the whole book, so their number is capped to keep the cost linear. */
const MOST_TASKS = 8;
const PRICINGS_PER_TASK = 2_000_000;

function requireAtMost(count: number, most: number, what: string): void {
  if (count <= most) return;
  const message = `a book may have ${counted(most, what)}, and this one has ${counted(count, what)}`;
  throw new InputError("BAD_INPUT", "positions", message);
}

/** Cuts `count` things into even pieces, each from its first to before its end. */
function cut(count: number, wanted: number): { first: number; end: number }[] {
  const pieces = Math.min(count, MOST_TASKS, Math.ceil(wanted));
  const edge = (piece: number): number => Math.round((count * piece) / pieces);
  return Array.from({ length: pieces }, (_, piece) => ({
    first: edge(piece),
    end: edge(piece + 1),
  }));
}

export function requireVariance({ model, mean }: RiskOptions): void {
  const { errors } = chosenModel(model, mean);
  if (!errors.infiniteVariance) return;
  const message = `${errors.id} errors have no variance, which the VaR of positions needs: choose others, such as t`;
  throw new InputError("BAD_INPUT", "model", message);
}

export function planBook(
  { series, records }: Input<BookRecords>,
  options: BookOptions,
): Task<BookWork>[] {
  const { positions, name } = records;
  const symbols = underlyingsOf(positions);
  if (positions.length === 0) throw new InputError("BAD_INPUT", "positions", "the book is empty");
  requireAtMost(positions.length, LIMITS.positions, "position");
  requireAtMost(symbols.length, LIMITS.underlyings, "underlying");
  const paths = options.paths ?? (positions.length > 100 ? 10_000 : 100_000);
  requirePaths(paths, options.confidence);
  if (paths * (positions.length + symbols.length * options.horizon) > LIMITS.steps) {
    throw new InputError(
      "BAD_INPUT",
      "paths",
      `${counted(paths, "path")} are too many for a book of this size`,
    );
  }
  requireVariance(options);
  refuseFaults("positions", [
    ...bookFaults(name ?? "positions", positions, { series, options }),
    ...tradeFaults("trades", records.trades ?? [], positions, { series, options }),
  ]);
  chooseScenarios(options, records.scenarios);
  const used = seriesPositions(series, symbols);
  for (const daily of used.map((position) => dailyCloses(series[position]!))) {
    modelReturns(daily);
    requireDaily(daily);
  }

  const time = valuationDate(positions, series)!;
  const tasks: Task<BookWork>[] = cut(used.length, used.length / 5).map(({ first, end }) => ({
    work: { step: "model" },
    series: used.slice(first, end),
  }));
  const needs = [...tasks.keys()];
  for (const piece of cut(positions.length, (positions.length * paths) / PRICINGS_PER_TASK)) {
    tasks.push({ work: { step: "revalue", time, paths, ...piece }, series: [], needs });
  }
  return [...tasks, { work: { step: "report", time }, series: used, needs: [...tasks.keys()] }];
}
