import * as z from "zod";
import { resultType } from "../schema/named.ts";
import type { Placed } from "./place.ts";
import { labelOf } from "./positions.ts";

export const lineField = z.int().describe("The position's line in its file, which names it.");

export const profitField = z
  .number()
  .describe("The change in value, in money; negative for a loss.");

export const positionProfit = resultType(
  "PositionProfit",
  "One position's profit in a scenario or on a day.",
  {
    line: lineField,
    label: z.string().describe("The position in words."),
    profit: profitField,
  },
);

export type PositionProfit = z.output<typeof positionProfit>;

/** The positions that lose most, the worst first. */
export function losersOf(
  book: readonly Placed[],
  profits: readonly number[],
  most: number,
): PositionProfit[] {
  return [...book.keys()]
    .filter((i) => profits[i]! < 0)
    .sort((left, right) => profits[left]! - profits[right]!)
    .slice(0, most)
    .map((i) => ({
      line: book[i]!.position.line,
      label: labelOf(book[i]!.position),
      profit: profits[i]!,
    }));
}
