import { counted, money, percent } from "@tailmark/analyses";
import { type BookResult, book } from "@tailmark/analyses/book";
import { orDash, signedPercent, significant } from "../output/figures.ts";
import { table } from "../output/table.ts";
import type { Kind } from "./kind.ts";

const MOST_POSITIONS = 20;
const GREEKS = ["Value", "Cash delta", "Cash gamma", "Vega", "Theta", "Rho"];

function greeks(of: BookResult | BookResult["positions" | "underlyings"][number]): string[] {
  return [of.value, of.cashDelta, of.cashGamma, of.vega, of.theta, of.rho].map(money);
}

function methodTable(result: BookResult): string {
  const error = `±${money(result.simulationError)} on ${counted(result.paths, "path")}`;
  const methods = [
    ["Delta-normal", result.deltaNormal],
    ["Delta-gamma", result.deltaGamma],
    ["Quadratic", result.quadratic],
    ["Full revaluation", { ...result.fullRevaluation, note: error }],
  ] as const;
  return table(
    ["Method", "VaR", "ES", ""],
    methods.map(([name, risk]) => [
      name,
      money(risk.valueAtRisk),
      orDash(risk.expectedShortfall, money),
      risk.note ?? "",
    ]),
  );
}

function underlyingTable({ underlyings, horizon }: BookResult): string {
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
      each.symbol,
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
    each.label,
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

export const bookKind: Kind<BookResult> = {
  analysis: book,
  examples: [
    "tailmark book positions.csv --prices prices.csv",
    "tailmark book positions.csv --prices spx.csv ndx.csv --horizon 10 --rate 4% --replays 2022-01-03..2022-06-16",
  ],
  render: (result) => [
    result.verdict,
    methodTable(result),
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
  ],
  warnings: ({ warnings }) => warnings,
};
