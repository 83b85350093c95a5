import type { Cell, Grid } from "../containers/grid.ts";
import { isMissing } from "../values/missing.ts";
import { isNumber } from "../values/number.ts";
import type { Header } from "./header.ts";
import { underlyingOf } from "./market-symbols.ts";
import { type Meaning, meaningOf, type Role } from "./vocabulary.ts";

/** What `--columns` can name in a price file. */
export const PRICE_COLUMNS = [
  "date",
  "time",
  "symbol",
  "close",
  "return",
  "bid",
  "ask",
  "volume",
  "contract",
  "session",
] as const;

export type PriceColumn = (typeof PRICE_COLUMNS)[number];

/** A column of the grid, with some of its cells that are not missing. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly meaning: Meaning | null;
  readonly sample: readonly Cell[];
}

/** pandas and R number the rows in a column with no name. */
export const ROW_NUMBERS = /^(?:|unnamed: ?\d+|index|id|no\.?|#|row|x|\.\.\.1)$/i;

export function isPrice({ meaning }: Column): boolean {
  return meaning?.role === "close" || meaning?.role === "adjusted";
}

export function mostly({ sample }: Column, holds: (cell: Cell) => boolean): boolean {
  return sample.length > 0 && sample.filter(holds).length >= sample.length / 2;
}

export function sampleColumns(grid: Grid, { headings, firstData }: Header): Column[] {
  // LOW beside LOW.IV is a ticker, and not the day's low.
  const underlyings = new Set(headings.map(underlyingOf));
  return headings.map((heading, index) => {
    const sample: Cell[] = [];
    const rows = grid.rows - firstData;
    // The first rows, and then ever further apart: an instrument may have been listed late.
    for (
      let row = 0;
      row < rows && sample.length < 12;
      row += row < 12 ? 1 : Math.ceil(rows / 500)
    ) {
      const cell = grid.cell(firstData + row, index);
      if (!isMissing(cell) && cell !== heading) sample.push(cell);
    }
    const last = grid.cell(grid.rows - 1, index);
    if (sample.length === 0 && rows > 0 && isNumber(last)) sample.push(last);
    return {
      index,
      heading,
      meaning: underlyings.has(heading) ? null : meaningOf(heading),
      sample,
    };
  });
}

/** The columns with a role, the likeliest first. */
export function withRole(columns: readonly Column[], role: Role): Column[] {
  return columns
    .filter(({ meaning }) => meaning?.role === role)
    .sort((left, right) => left.meaning!.rank - right.meaning!.rank);
}
