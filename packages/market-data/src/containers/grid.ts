import { checkLimit } from "../limits.ts";

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** A program's rows, in place of the bytes. See `givenRows`. */
  readonly given?: {
    readonly grid: Grid;
    readonly faults: readonly { line: number; message: string }[];
  };
}

/** Trimmed text, or a number that its container stored as one. An empty cell is "". */
export type Cell = string | number;

/** Rows of cells, none of them blank, before anything is known of their meaning. */
export interface Grid {
  /** As a message names it. */
  readonly name: string;
  /** The name of the file that holds it, inside any archive. */
  readonly file: string;
  readonly sheet?: string;
  readonly encoding?: string;
  /** Set when nothing in the file confirms the encoding. */
  readonly encodingInDoubt?: boolean;
  readonly separator?: string;
  /** What was left out in opening it. */
  readonly warnings?: readonly string[];
  readonly rows: number;
  width(row: number): number;
  cell(row: number, column: number): Cell;
  /** The row's line in its file, or its number in its sheet, from 1. */
  line(row: number): number;
}

export function cellsOf(grid: Grid, row: number): Cell[] {
  return Array.from({ length: grid.width(row) }, (_, column) => grid.cell(row, column));
}

export interface GridBuilder {
  /** The row may have holes. */
  add(cells: readonly (Cell | undefined)[], line: number): void;
  build(): Grid;
}

export function gridBuilder(source: Pick<Grid, "name" | "file" | "sheet">): GridBuilder {
  const rows: (Cell | undefined)[][] = [];
  const lines: number[] = [];
  let count = 0;
  return {
    add(cells, line) {
      checkLimit(source.name, "columns", cells.length);
      if (!cells.some((cell) => cell !== "" && cell !== undefined)) return;
      count += cells.length;
      checkLimit(source.name, "cells", count);
      checkLimit(source.name, "rows", rows.push(cells.slice()));
      lines.push(line);
    },
    build: () => ({
      ...source,
      rows: rows.length,
      width: (row) => rows[row]!.length,
      cell: (row, column) => rows[row]![column] ?? "",
      line: (row) => lines[row]!,
    }),
  };
}

/** The same cells with rows and columns exchanged. A line is then a column's number. */
export function transposed(grid: Grid): Grid {
  let widest = 0;
  for (let row = 0; row < grid.rows; row++) widest = Math.max(widest, grid.width(row));
  checkLimit(grid.name, "cells", widest * grid.rows);
  return {
    ...grid,
    name: `${grid.name}, turned on its side,`,
    rows: widest,
    width: () => grid.rows,
    cell: (row, column) => (column >= 0 && column < grid.rows ? grid.cell(column, row) : ""),
    line: (row) => row + 1,
  };
}
