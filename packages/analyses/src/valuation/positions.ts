import type { Position } from "@tailmark/market-data/books";
import { groupBy } from "../grouping.ts";
import { counted } from "../wording.ts";

/** A row of a book, or of the trades that are proposed for it. */
export interface Row extends Position {
  readonly isTrade?: true;
}

export function isOption({ type }: Position): boolean {
  return type === "call" || type === "put";
}

/** The symbols that positions are on, in the order of their first rows. Cash is on none. */
export function underlyingsOf(positions: readonly Position[]): string[] {
  const priced = positions.filter(({ type }) => type !== "cash");
  return [...new Set(priced.map(({ underlying }) => underlying))];
}

export function labelOf(position: Position): string {
  const { quantity, underlying, strike, type, expiry } = position;
  const words = [quantity > 0 ? `+${quantity}` : quantity, underlying, strike, type, expiry];
  return words.filter((word) => word !== undefined).join(" ");
}

/** Such as "2 short SPX 4500 puts of 2025-03-21". */
export function inPlainWords(position: Position): string {
  const { quantity, underlying, strike, type, expiry, currency = underlying } = position;
  if (type === "cash") return `the ${currency} ${quantity < 0 ? "debt" : "cash"}`;
  const words = [
    quantity < 0 ? "short" : "",
    underlying,
    strike,
    type === "stock" ? "share" : type,
  ];
  const held = counted(Math.abs(quantity), words.filter(Boolean).join(" "));
  return expiry ? `${held} of ${expiry}` : held;
}

/**
 * The positions that stand on an ISO date: those last dated on or before it, or all if none has a
 * date. Before the first date there are none.
 */
export function positionsByDate(positions: readonly Position[]): (date: string) => Position[] {
  const books = groupBy(positions, ({ date }) => date ?? "");
  const dates = [...books.keys()].sort();
  return (date) => books.get(dates.findLast((each) => each <= date) ?? "none") ?? [];
}
