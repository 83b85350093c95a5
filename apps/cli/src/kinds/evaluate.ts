import { counted } from "@tailmark/analyses";
import { type Evaluation, evaluate } from "@tailmark/analyses/evaluate";
import { batteryTable, LEVEL_HEADER, levelCells } from "../output/battery.ts";
import { orDash, significant } from "../output/figures.ts";
import { table } from "../output/table.ts";
import type { Kind } from "./kind.ts";

export const evaluateKind: Kind<Evaluation> = {
  analysis: evaluate,
  examples: [
    "tailmark evaluate forecasts.csv",
    "tailmark evaluate desk.xlsx --confidence 97.5 --columns profit=Clean,value_at_risk=Model --detail",
  ],
  render: (result) => [
    `${result.verdict}\n${counted(result.days, "forecast")} from ${result.times[0]} to ${result.times.at(-1)}. ${result.reading}`,
    table(LEVEL_HEADER, [levelCells(result, result.unit === "money")]),
  ],
  detail: (result) => [
    batteryTable(result),
    table(
      ["Loss", "Mean", ""],
      result.losses.map(({ name, mean, reason }) => [
        name,
        orDash(mean, (value) => significant(value, 5)),
        reason ?? "",
      ]),
    ),
  ],
  warnings: ({ warnings }) => warnings,
};
