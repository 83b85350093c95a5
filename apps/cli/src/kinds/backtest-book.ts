import { levelPercent, money } from "@tailmark/analyses";
import { type BacktestBookResult, backtestBook } from "@tailmark/analyses/backtest-book";
import { batteryTable, LEVEL_HEADER, levelCells } from "../output/battery.ts";
import { moneyHeading } from "../output/figures.ts";
import { table } from "../output/table.ts";
import { verdictLines } from "../output/verdict.ts";
import type { Kind } from "./kind.ts";

const SHOWN_LOSERS = 2;

function worstDayTable(result: BacktestBookResult): string {
  const highest = levelPercent(Math.max(...result.levels.map(({ confidence }) => confidence)));
  return table(
    ["Worst days", moneyHeading("Profit", result), `${highest} VaR`, "", "Lost most"],
    result.worstDays.map(({ time, profit, valueAtRisk, violation, losers }) => [
      time,
      money(profit),
      money(valueAtRisk),
      violation ? "violation" : "",
      losers
        .slice(0, SHOWN_LOSERS)
        .map((each) => `${each.label} (${money(each.profit)})`)
        .join(", "),
    ]),
  );
}

export const backtestBookKind: Kind<BacktestBookResult> = {
  analysis: backtestBook,
  examples: [
    "tailmark backtest-book positions.csv --prices prices.csv",
    "tailmark backtest-book positions.csv --prices spx.csv vix.csv --volatility-series spx=vix --days 1000 --confidence 97.5,99",
  ],
  render: (result) => [
    verdictLines(result.verdict),
    table(
      ["Level", ...LEVEL_HEADER],
      result.levels.map((level) => [levelPercent(level.confidence), ...levelCells(level, true)]),
    ),
    ...(result.worstDays.length > 0 ? [worstDayTable(result)] : []),
  ],
  detail: ({ levels }) =>
    levels.map((level) => `At ${levelPercent(level.confidence)}:\n${batteryTable(level)}`),
  warnings: ({ warnings }) => warnings,
};
