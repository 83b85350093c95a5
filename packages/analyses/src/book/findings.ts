import type { Position } from "@tailmark/market-data/books";
import { amountIn, cautionsIn, type Finding, showsTooFew } from "../valuation/findings.ts";
import { inPlainWords } from "../valuation/positions.ts";
import { counted, inWords, levelPercent, money } from "../wording.ts";
import type { BookModel } from "./model.ts";
import type { BookResult } from "./result.ts";

export type Figures = Omit<BookResult, "verdict" | "warnings">;

const RISK_NAMES: Readonly<Record<string, string>> = {
  price: "prices",
  volatility: "implied volatility",
  currency: "currencies",
  time: "the passing of time",
};

/** Only where prices are not the whole story. */
function risksInWords({ risks, fullRevaluation: { valueAtRisk } }: Figures): string {
  const large = risks!.filter((each) => Math.abs(each.valueAtRisk) >= 0.1 * valueAtRisk);
  if (!(valueAtRisk > 0) || large.every(({ risk }) => risk === "price")) return "";
  const parts = risks!
    .filter((each) => Math.abs(each.valueAtRisk) >= 0.005 * valueAtRisk)
    .map((each) => `${money(each.valueAtRisk)} from ${RISK_NAMES[each.risk]}`);
  return `Of that VaR, ${inWords(parts).replace(" from", " comes from")}.`;
}

function tradesInWords({ trades, currency }: Figures): string {
  if (!trades) return "";
  const { after, change, labels } = trades;
  const amount = (value: number): string => amountIn(currency, value);
  const moved = `${change.valueAtRisk < 0 ? "lower" : "raise"} the VaR by ${amount(Math.abs(change.valueAtRisk))}`;
  return `The ${labels.length === 1 ? "trade" : counted(labels.length, "trade")} would ${moved}, to ${amount(after.valueAtRisk)}, with an expected shortfall of ${amount(after.expectedShortfall)}.`;
}

function worstInWords(
  { worstScenario: worst, currency }: Figures,
  rows: readonly Position[],
): string {
  const loser = worst?.losers[0];
  if (!worst) return "";
  if (!loser || worst.profit! >= 0) return "It loses in none of the scenarios.";
  const position = inPlainWords(rows.find(({ line }) => line === loser.line)!);
  const [, market] =
    (worst.underlyings.length > 1 && /; the market is (.+)$/.exec(worst.description)) || [];
  return `The worst scenario is ${worst.name}${market ? `, where the market is ${market}` : ""}: the book loses ${amountIn(currency, -worst.profit!)} in all${/estimated|assumption/.test(worst.note ?? "") ? ", partly by estimate" : ""}. Of its positions, ${position} would lose most: ${amountIn(currency, -loser.profit)}.`;
}

export function verdictOf(
  book: Figures,
  rows: readonly Position[],
  findings: readonly Finding[],
): string {
  const { fullRevaluation: risk, currency } = book;
  const sentences = [
    `On ${book.time} the book is worth ${amountIn(currency, book.value)}.`,
    `By full revaluation, its ${levelPercent(book.confidence)} VaR over ${counted(book.horizon, "day")} is ${amountIn(currency, risk.valueAtRisk)}, and the expected shortfall is ${amountIn(currency, risk.expectedShortfall!)}.`,
    risksInWords(book),
    tradesInWords(book),
    worstInWords(book, rows),
    ...cautionsIn(findings),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** A VaR under this share of the gross amounts is nothing but rounding. */
const NOTHING = 1e-7;

/** What the VaR itself, and the paths behind it, give cause to doubt. */
export function riskFindings(
  { modelled: { paths, runs, horizon, factors }, exposure }: BookModel,
  { valueAtRisk, expectedShortfall }: { valueAtRisk: number; expectedShortfall: number },
  worstProfit: number,
  confidence: number,
): Finding[] {
  const tailPaths = paths * (1 - confidence);
  const doubts = {
    negative:
      valueAtRisk < -NOTHING * exposure &&
      "the VaR is negative, so the book gains even on bad paths, which markets seldom allow: check its volatilities, premiums and rate",
    zero:
      Math.abs(valueAtRisk) <= NOTHING * exposure &&
      "the VaR is zero, since the positions cancel or do not move on these paths; a real hedge may be less exact",
    huge:
      expectedShortfall > exposure &&
      "the expected shortfall is more than the gross amount that the positions are on: check the prices for a split or a wrong close",
    rare:
      factors.length > 0 &&
      showsTooFew(paths, confidence) &&
      `${counted(paths, "past day")} are too few to show a loss as rare as 1 in ${Math.round(1 / (1 - confidence))}, so the VaR may be far too low`,
    stretches:
      runs === 1 &&
      horizon > 1 &&
      "the book's markets lead and lag each other, as those that close at different hours do, so each path is one whole past stretch, and the tail rests on few of them",
    path:
      runs > 1 &&
      expectedShortfall > 0 &&
      -worstProfit > 0.25 * expectedShortfall * tailPaths &&
      "one simulated path makes over a quarter of the expected shortfall, which will change with the seed: do not rely on it",
  };
  return Object.entries(doubts).flatMap(([topic, text]) =>
    text ? [{ topic, text, grave: topic !== "stretches" }] : [],
  );
}

/** Of the figures that the verdict does not quote. */
export function sideWarnings({ underlyings, scenarios }: Figures): string[] {
  const misjudged = underlyings
    .filter(({ deltaGammaFlagged }) => deltaGammaFlagged)
    .map(
      (each) =>
        `${each.symbol}: the delta-gamma formula gives ${money(each.deltaGammaValueAtRisk)}, over 10% from the exact quadratic VaR of ${money(each.quadraticValueAtRisk)}: it misjudges hedged and long-gamma books, so do not rely on it here`,
    );
  const notes = scenarios
    .filter(({ note }) => note)
    .map(({ name, note }) => `scenario ${name}: ${note}`);
  return [...misjudged, ...notes];
}
