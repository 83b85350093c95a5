import { someOf } from "@tailmark/market-data";
import { sumOf } from "../grouping.ts";
import { levelPercent, money } from "../wording.ts";
import { exposureOf, type Placed } from "./place.ts";

/** Something that a reader of a book's figures should know. */
export interface Finding {
  /** The same for the same kind of finding on another day. */
  readonly topic: string;
  readonly text: string;
  /** Whether it changes the answer, and so belongs in the verdict as well as among the warnings. */
  readonly grave: boolean;
}

/** Says how much of a book some of its positions are, by the gross amounts that they are on. */
export function shareOf(book: readonly Placed[]): (some: readonly Placed[]) => string {
  const whole = sumOf(book, exposureOf);
  return (some) => shareInWords(whole > 0 ? sumOf(some, exposureOf) / whole : 0);
}

export function shareInWords(share: number): string {
  const rounded = Math.round(100 * share);
  return `${rounded === 0 ? "under 1" : rounded}% of the book`;
}

/** "line 3", "lines 3, 4", "line 2 of the trades" */
export function linesOf(rows: readonly Placed[]): string {
  const lines = rows.map(
    ({ position: { line, isTrade } }) => `${line}${isTrade ? " of the trades" : ""}`,
  );
  return `${rows.length > 1 ? "lines" : "line"} ${someOf(lines)}`;
}

/** Money with its currency, if the book has one. */
export function amountIn(currency: string | null | undefined, amount: number): string {
  return currency ? `${currency} ${money(amount)}` : money(amount);
}

/** The grave findings, as the closing sentences of a verdict. */
export function cautionsIn(findings: readonly Finding[]): string[] {
  const texts = findings.filter(({ grave }) => grave).map(({ text }) => text);
  return texts.map((text, i) => `${i === 0 ? "Take care" : "Also"}: ${text}.`);
}

const HIGH_RATE = 0.25;

/** A rate of 1 or 0.5 is more often a percentage than the fraction that it is read as. */
export function rateWarnings(rate: number): string[] {
  if (rate < HIGH_RATE) return [];
  return [
    `the rate is a fraction, so ${rate} is ${levelPercent(rate)} a year: for ${rate}%, give ${Number((rate / 100).toPrecision(12))}`,
  ];
}

/** Whether so many paths or days hold fewer than two losses beyond the VaR. */
export function showsTooFew(paths: number, confidence: number): boolean {
  return paths * (1 - confidence) < 1.999;
}
