import { money, riskPercent } from "@tailmark/analyses";
import type { Backtest, Level } from "@tailmark/analyses/backtest";
import { orDash, pValue, significant } from "./figures.ts";
import { table } from "./table.ts";

const probability = (value: number | null): string =>
  orDash(value, (known) => pValue({ pValue: known }));

/** Such as "yellow +0.40". */
function lightInWords({ zone, addOn }: Level["trafficLight"]): string {
  return addOn ? `${zone} +${addOn.toFixed(2)}` : zone;
}

export const LEVEL_HEADER: readonly string[] = [
  "Mean VaR",
  "Violations",
  "Kupiec p",
  "Indep. p",
  "Cond. p",
  "Firm loss",
  "Basel",
];

/** A level's figures, under `LEVEL_HEADER`. */
export function levelCells(level: Level, inMoney = false): string[] {
  return [
    (inMoney ? money : riskPercent)(level.meanValueAtRisk),
    String(level.violations),
    pValue(level.kupiec),
    pValue(level.independence),
    pValue(level.conditionalCoverage),
    inMoney ? money(level.firmLoss) : level.firmLoss.toFixed(4),
    lightInWords(level.trafficLight),
  ];
}

export function batteryTable({ tests }: Pick<Level, "tests">): string {
  const rows = tests.map((test) => [
    test.name,
    test.measure,
    orDash(test.statistic, (value) => Number(value.toFixed(3)).toFixed(3)),
    probability(test.pValue),
    probability(test.exactPValue),
    test.simulated ? "simulated" : "",
    test.reason ? `not tested: ${test.reason}` : test.passed ? "pass" : `fail: ${test.fault}`,
  ]);
  return table(["Test", "Of", "Statistic", "Asymptotic p", "Exact p", "", ""], rows);
}

export function rankingTable(ranking: Backtest["selection"][number]["rankings"][number]): string {
  const rows = ranking.models
    .toSorted((left, right) => (left.rank ?? Infinity) - (right.rank ?? Infinity) || 0)
    .map(({ model, rank, meanLoss, dieboldMariano, confidenceSetPValue, reason }) => [
      model,
      orDash(rank, String),
      orDash(meanLoss, (value) => significant(value, 5)),
      orDash(dieboldMariano, pValue),
      probability(confidenceSetPValue),
      ranking.confidenceSet.includes(model) ? "yes" : "no",
      reason ?? "",
    ]);
  return table(["Model", "Rank", "Mean loss", "Diebold-Mariano p", "Set p", "In set", ""], rows);
}
