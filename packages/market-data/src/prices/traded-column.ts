import { InputError } from "../input-error.ts";
import { type Frame, newNotes } from "../table/frame.ts";
import { headingKey, headingKeys } from "../table/headings.ts";
import { readNumbers } from "../table/number-column.ts";
import { type Column, withRole } from "./column.ts";
import type { Role } from "./vocabulary.ts";

/** Headings that say so themselves. The first is that of an export. */
const TRADED = /^(?:tradedclose|unadj(?:usted)?close|closeunadj(?:usted)?|rawclose)$/;
/** Alone these may be the price. Beside one they are as often a turnover or a yield. */
const VAGUE = /^(?:value|level|rate|valor|wert)$/;

/** The column of traded closes beside prices of this role; -1 if there is not just one. */
export function tradedColumn(columns: readonly Column[], beside: Role | undefined): number {
  if (beside !== "adjusted" && beside !== "close") return -1;
  const filled = columns.filter(({ sample }) => sample.length > 0);
  const named = filled.find(({ heading }) => TRADED.test(headingKey(heading)));
  if (named || beside === "close") return named?.index ?? -1;
  const [first, second] = withRole(filled, "close").filter(
    ({ heading }) => !headingKeys(heading).some((key) => VAGUE.test(key)),
  );
  const isTied = second?.meaning?.rank === first?.meaning?.rank;
  return !first || (isTied && second!.sample.join() !== first.sample.join()) ? -1 : first.index;
}

/**
 * The traded closes, under the decimal mark of the columns read so far. Returns do not rest on
 * them, so a cell that is no price counts as empty and cannot refuse the file.
 */
export function readTraded(
  frame: Frame,
  column: number,
  close: Float64Array,
): Float64Array | undefined {
  if (column < 0) return undefined;
  const decimal = frame.notes.decimal ?? frame.options.decimal;
  const apart = { ...frame, options: { ...frame.options, decimal }, notes: newNotes() };
  try {
    const traded = readNumbers(apart, column, "close", 0);
    for (let row = 0; row < traded.length; row++) {
      if (Math.sign(traded[row]!) !== Math.sign(close[row]!)) traded[row] = NaN;
    }
    return traded;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
