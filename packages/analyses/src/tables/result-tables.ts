import { parseIsoTime } from "@tailmark/market-data";
import type { SheetCell } from "@tailmark/market-data/sheets";
import type * as z from "zod";
import { describeObject } from "../schema/describe.ts";
import { lineage, type Path, type RowShape, rowShapes } from "./shape.ts";

/** A table that any result of one kind has. */
export interface ResultTable {
  /** The path to its rows in the result, such as `backtests.models.levels`. */
  readonly name: string;
  readonly columns: readonly string[];
  rows(result: unknown): Iterable<SheetCell[]>;
}

/** A field of the object at some depth among a row's object and those above it. */
interface Source {
  readonly depth: number;
  readonly path: Path;
}

type Chain = readonly unknown[];

function valueAt(chain: Chain, { depth, path }: Source): unknown {
  return path.reduce(
    (value, step) => (value as Record<string, unknown> | null)?.[step],
    chain[depth],
  );
}

function listAt(chain: Chain, source: Source): unknown[] {
  return (valueAt(chain, source) ?? []) as unknown[];
}

/** Each of a shape's objects, after those that hold it. */
function* chains(shape: RowShape, result: unknown): Generator<Chain> {
  if (!shape.parent) yield [result];
  for (const chain of shape.parent ? chains(shape.parent, result) : []) {
    for (const item of listAt(chain, { depth: chain.length - 1, path: shape.within }))
      yield [...chain, item];
  }
}

export function cellOf(value: unknown, name: string): SheetCell {
  if (Array.isArray(value)) return value.length > 0 ? value.join("; ") : null;
  const isTime = typeof value === "string" && /(?:times?|date|asOf|expiry)$/i.test(name);
  return isTime && parseIsoTime(value) ? { time: value } : ((value ?? null) as SheetCell);
}

function cellsAt(chain: Chain, sources: readonly Source[]): SheetCell[] {
  return sources.map((source) => cellOf(valueAt(chain, source), source.path.at(-1)!));
}

/** Where a field above has the name of one below, the one above takes its list's name too. */
function headings(line: readonly RowShape[], sources: readonly Source[]): string[] {
  const plain = sources.map(({ path }) => path.filter((step) => step !== "daily").join("."));
  const isBelow = (j: number, i: number): boolean =>
    (sources[j]!.depth - sources[i]!.depth || j - i) > 0;
  return sources.map(({ depth }, i) =>
    plain.some((name, j) => name === plain[i] && isBelow(j, i))
      ? `${line[depth]!.path.at(-1) ?? "result"}.${plain[i]}`
      : plain[i]!,
  );
}

function tablesOf(shape: RowShape, all: readonly RowShape[]): ResultTable[] {
  const line = lineage(shape);
  const sources = (pick: (each: RowShape) => readonly Path[]): Source[] =>
    line.flatMap((each, depth) => pick(each).map((path) => ({ depth, path })));
  const keys = sources((each) => each.keys);
  // A table is read apart from its result, so each ends with the currency of the result's money.
  const units = sources(({ parent, values }) =>
    parent ? [] : values.filter((path) => path.join() === "currency"),
  );
  const own = [
    ...sources((each) =>
      each === shape ? [...new Set([...each.keys, ...each.values])] : each.keys,
    ),
    ...(shape.parent ? units : []),
  ];
  const tables: ResultTable[] = [];
  if (shape.values.length > 0) {
    tables.push({
      name: shape.path.join(".") || "summary",
      columns: headings(line, own),
      *rows(result) {
        for (const chain of chains(shape, result)) yield cellsAt(chain, own);
      },
    });
  }

  /** One row for each item of the first list. Another list is shown only if it is as long. */
  const lengthwise = (name: Path, lists: readonly Source[]): ResultTable => ({
    name: [...shape.path, ...name].join("."),
    columns: headings(line, [...keys, ...lists, ...units]).map((heading) =>
      heading.replace(/^(time|profit)s$/, "$1"),
    ),
    *rows(result) {
      for (const chain of chains(shape, result)) {
        const key = cellsAt(chain, keys);
        const unit = cellsAt(chain, units);
        const columns = lists.map((source) => listAt(chain, source));
        for (const row of columns[0]!.keys()) {
          const cells = columns.map((list, i) =>
            list.length === columns[0]!.length ? cellOf(list[row], lists[i]!.path.at(-1)!) : null,
          );
          yield [...key, ...cells, ...unit];
        }
      }
    },
  });
  // A table of days repeats the series above it, which then need no table of their own.
  const repeats = (other: RowShape): boolean =>
    other !== shape &&
    other.series.length > 0 &&
    lineage(other).includes(shape) &&
    lineage(other)
      .slice(line.length)
      .every(({ times }) => !times);
  if (shape.series.length > 0 && !all.some(repeats)) {
    const times = sources((each) => (each.times ? [each.times] : [])).at(-1)!;
    const series = sources((each) => each.series).filter(({ depth }) => depth >= times.depth);
    tables.push(lengthwise(["daily"], [times, ...series]));
  }
  const holder = (path: Path): string => (path.length > 1 ? path.slice(0, -1) : path).join(".");
  for (const name of new Set(shape.points.map(holder))) {
    const lists = shape.points
      .filter((path) => holder(path) === name)
      .map((path) => ({ depth: line.length - 1, path }));
    tables.push(lengthwise([name], lists));
  }
  return tables;
}

/** The table of the VaR by level or by case, or else the first that has the figures day by day. */
function mainTable(tables: readonly ResultTable[]): ResultTable {
  const has = ({ columns }: ResultTable, pattern: RegExp): boolean =>
    columns.some((name) => pattern.test(name));
  const ofRisk = tables.filter(
    (table) => !table.name.endsWith("daily") && has(table, /valueAtRisk/i),
  );
  const by = (pattern: RegExp): ResultTable | undefined =>
    ofRisk.find((table) => has(table, pattern));
  const daily = tables.find(({ name }) => name.endsWith("daily"));
  return by(/^tradeSize$/) ?? by(/^confidence$/) ?? daily ?? ofRisk[0] ?? tables[0]!;
}

/** Every table of a kind of result, the main one first. Each list in the schema gives one. */
export function resultTables(schema: z.ZodType): ResultTable[] {
  const shapes = rowShapes(describeObject(schema));
  const tables = shapes.flatMap((shape) => tablesOf(shape, shapes));
  return [...new Set([mainTable(tables), ...tables])];
}
