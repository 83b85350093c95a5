import { counted, money, percent } from "@tailmark/analyses";
import { type BookResult, book } from "@tailmark/analyses/book";
import { bestTradeTables, methodTable, tradeTables } from "../output/book-risk.ts";
import { orDash, signedPercent, significant } from "../output/figures.ts";
import { table } from "../output/table.ts";
import { verdictLines } from "../output/verdict.ts";
import type { Kind } from "./kind.ts";

const MOST_POSITIONS = 20;
const MOST_TRADES = 3;
const GREEKS = ["Value", "Cash delta", "Cash gamma", "Vega", "Theta", "Rho"];

function greeks(of: BookResult | BookResult["positions" | "underlyings"][number]): string[] {
  return [of.value, of.cashDelta, of.cashGamma, of.vega, of.theta, of.rho].map(money);
}

function underlyingTable({ underlyings, horizon, currency }: BookResult): string {
  return table(
    [
      "Underlying",
      "Price",
      `${horizon}-day σ`,
      "Delta",
      "Gamma",
      "Delta-gamma",
      "Quadratic",
      "Part of VaR",
    ],
    underlyings.map((each) => [
      each.currency && each.currency !== currency
        ? `${each.symbol} (${each.currency})`
        : each.symbol,
      String(Number(each.price.toPrecision(8))),
      percent(each.volatility),
      money(each.delta),
      significant(each.gamma, 4),
      money(each.deltaGammaValueAtRisk),
      money(each.quadraticValueAtRisk),
      money(each.contribution.valueAtRisk),
    ]),
  );
}

function positionTable(result: BookResult, positions: BookResult["positions"]): string {
  const rows = positions.map((each) => [
    each.style === "american" ? `${each.label}, American` : each.label,
    orDash(each.volatility, (volatility) => percent(volatility, 1)),
    ...greeks(each),
    money(each.contribution.valueAtRisk),
  ]);
  const total = ["Whole book", "", ...greeks(result), money(result.fullRevaluation.valueAtRisk)];
  return table(["Position", "Vol.", ...GREEKS, "Part of VaR"], [...rows, total]);
}

function largestPositions(result: BookResult): string {
  const { positions } = result;
  if (positions.length <= MOST_POSITIONS) return positionTable(result, positions);
  const size = (each: (typeof positions)[number]): number =>
    Math.abs(each.contribution.valueAtRisk);
  const largest = positions
    .toSorted((left, right) => size(right) - size(left))
    .slice(0, MOST_POSITIONS);
  const heading = `The ${MOST_POSITIONS} of ${counted(positions.length, "position")} that weigh most in the VaR; --detail lists all.`;
  return `${heading}\n${positionTable(result, largest)}`;
}

function scenarioTable({ scenarios }: BookResult): string {
  return table(
    ["Scenario", "Profit", "Loses most", ""],
    scenarios.map(({ name, profit, losers, description }) => [
      name,
      orDash(profit, money),
      losers[0]?.label ?? "–",
      description,
    ]),
  );
}

function ladderTable({ ladder }: BookResult): string {
  return table(
    ["Price \\ volatility", ...ladder.volatilityShocks.map(signedPercent)],
    ladder.profits.map((row, i) => [signedPercent(ladder.priceShocks[i]!), ...row.map(money)]),
  );
}

/** What each position is priced in and moves with, if the book has more than shares in one currency. */
function termTables({ positions, currency }: BookResult): string[] {
  const rows = positions
    .filter((each) => each.style || each.currency !== currency)
    .map((each) => [
      each.label,
      ...[each.currency, each.style, each.volatilitySeries].map((term) => term ?? "–"),
    ]);
  return rows.length > 0
    ? [table(["Position", "Currency", "Style", "Volatility series"], rows)]
    : [];
}

function currencyTables({ scenarios, currency }: BookResult): string[] {
  const moved = scenarios.filter(({ currencies }) => currencies?.some(({ shock }) => shock !== 0));
  if (moved.length === 0) return [];
  return [
    table(
      [`Against ${currency}`, ...moved[0]!.currencies!.map((each) => each.currency)],
      moved.map(({ name, currencies }) => [
        name,
        ...currencies!.map(({ shock }) => signedPercent(Number(shock.toFixed(3)))),
      ]),
    ),
  ];
}

export const bookKind: Kind<BookResult> = {
  analysis: book,
  examples: [
    "tailmark book positions.csv --prices prices.csv",
    "tailmark book positions.csv --prices spx.csv ndx.csv --horizon 10 --rate 4% --replays 2022-01-03..2022-06-16",
    "tailmark book positions.csv --prices prices.csv rates.csv --currency EUR --volatility-series SPX=VIX --trades trades.csv",
  ],
  render: (result) => [
    verdictLines(result.verdict),
    methodTable(result),
    ...tradeTables(result),
    ...bestTradeTables(result, 0, MOST_TRADES),
    underlyingTable(result),
    largestPositions(result),
    ...(result.scenarios.length > 0 ? [scenarioTable(result)] : []),
    ladderTable(result),
  ],
  detail: (result) => [
    table(
      ["Underlying", ...GREEKS],
      result.underlyings.map((each) => [each.symbol, ...greeks(each)]),
    ),
    table(
      ["Position", "Line", "Value", "Delta", "Gamma", "Part of delta-normal", "Of VaR", "Of ES"],
      result.positions.map(({ label, line, value, delta, gamma, contribution: part }) => [
        label,
        String(line),
        money(value),
        money(delta),
        significant(gamma, 4),
        ...[part.deltaNormal, part.valueAtRisk, part.expectedShortfall].map(money),
      ]),
    ),
    table(
      ["Losers in the worst scenario", "Line", "Profit"],
      (result.worstScenario?.losers ?? []).map(({ label, line, profit }) => [
        label,
        String(line),
        money(profit),
      ]),
    ),
    ...termTables(result),
    ...currencyTables(result),
    ...bestTradeTables(result, MOST_TRADES),
  ],
  warnings: ({ warnings }) => warnings,
};
