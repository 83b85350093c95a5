import { checkLimit } from "../limits.ts";
import type { Cell, SourceFile } from "./grid.ts";

/**
 * A program's rows, in the form that `readTable` takes. Row 1 is line 1. `faults` are those that were
 * found in making the cells, to be refused together with the reader's own.
 */
export function givenRows(
  name: string,
  headings: readonly string[],
  rows: readonly ReadonlyMap<string, Cell>[],
  faults: readonly { line: number; message: string }[],
): SourceFile {
  checkLimit(name, "rows", rows.length);
  checkLimit(name, "columns", headings.length);
  const grid = {
    name,
    file: name,
    rows: rows.length + 1,
    width: () => headings.length,
    cell: (row: number, column: number) =>
      (row === 0 ? headings[column] : rows[row - 1]!.get(headings[column]!)) ?? "",
    line: (row: number) => row,
  };
  return { name, bytes: new Uint8Array(), given: { grid, faults } };
}
