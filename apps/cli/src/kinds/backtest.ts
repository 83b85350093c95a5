import { counted, levelPercent } from "@tailmark/analyses";
import { type Backtest, type BacktestResult, backtest } from "@tailmark/analyses/backtest";
import { batteryTable, LEVEL_HEADER, levelCells, rankingTable } from "../output/battery.ts";
import { table } from "../output/table.ts";
import { verdictLines } from "../output/verdict.ts";
import type { Kind } from "./kind.ts";

/** With more instruments than this, each gets a row instead of its tables. */
const MOST_IN_FULL = 3;

const HOW_BEST =
  "The best passing model has the lower firm loss on most days, which need not be the lowest mean.";

function levelTable({ models, selection, times }: Backtest, index: number): string {
  const { confidence, best } = selection[index]!;
  const rows = models.map(({ model, levels }) => {
    const level = levels[index];
    if (!level) return [model, ...LEVEL_HEADER.map(() => "–"), "no forecasts"];
    return [
      model,
      ...levelCells(level),
      level.fault
        ? `fail: ${level.fault}`
        : `pass${model === best ? ", best" : ""}${level.tooDeep ? "; too deep for its ES" : ""}`,
    ];
  });
  const expected = Number((times.length * (1 - confidence)).toFixed(2));
  const header = ["Model", ...LEVEL_HEADER, ""];
  return `${levelPercent(confidence)} VaR: ${expected} violations expected\n${table(header, rows)}`;
}

function inFull(each: Backtest): string[] {
  if (each.error) return [each.verdict];
  const span = `${counted(each.times.length, "forecast")} from ${each.times[0]} to ${each.times.at(-1)}`;
  return [
    `${verdictLines(each.verdict)}\n${span}, the first from the ${each.window} returns before it.`,
    ...each.selection.map((_, index) => levelTable(each, index)),
    ...(each.models.length > 1 ? [HOW_BEST] : []),
  ];
}

function inDetail({ symbol, models, selection }: Backtest): string[] {
  return selection.flatMap(({ confidence, rankings }, index) => {
    const level = levelPercent(confidence);
    return [
      ...models.flatMap(({ model, levels }) => {
        const scored = levels[index];
        return scored
          ? [`${symbol}, ${model} at ${level}: ${scored.verdict}\n${batteryTable(scored)}`]
          : [];
      }),
      ...(models.length > 1 ? rankings : []).map(
        (ranking) => `${symbol} at ${level}, ranked by ${ranking.name}\n${rankingTable(ranking)}`,
      ),
    ];
  });
}

function inBrief(backtests: readonly Backtest[]): string[] {
  const levels = backtests.find(({ error }) => !error)!.selection;
  const headlines = levels.map(({ confidence }, i) => {
    const passing = backtests.filter(({ selection }) => selection[i]?.best).length;
    return `At ${levelPercent(confidence)}, ${passing} of ${backtests.length} instruments have a model that passes.`;
  });
  const rows = backtests.map(({ symbol, error, selection, models }) => [
    symbol,
    ...levels.flatMap((_, i) =>
      error
        ? ["not tested", "–"]
        : [selection[i]!.best ?? "none", `${selection[i]!.survivors.length}/${models.length}`],
    ),
  ]);
  const header = levels.flatMap(({ confidence }) => [
    `Best at ${levelPercent(confidence)}`,
    "Pass",
  ]);
  return [headlines.join(" "), table(["Instrument", ...header], rows)];
}

export const backtestKind: Kind<BacktestResult> = {
  analysis: backtest,
  examples: [
    "tailmark backtest prices.csv",
    "tailmark backtest a.csv b.csv --models garch-t,gjr-t --days 500 --confidence 99",
    "tailmark backtest prices.csv --confidence 97.5 --detail",
    "tailmark backtest prices.csv --server http://127.0.0.1:4000 --json",
  ],
  render: ({ backtests }) =>
    backtests.length > MOST_IN_FULL ? inBrief(backtests) : backtests.flatMap(inFull),
  detail: ({ backtests }) => backtests.flatMap(inDetail),
  warnings: ({ backtests }) => backtests.flatMap(({ warnings }) => warnings),
};
