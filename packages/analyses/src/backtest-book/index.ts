import type { Analysis } from "../analysis.ts";
import { A_BOOK, type HeldBook } from "../needs/book-needs.ts";
import { forecastDays, type TestedDay, type UntestedDay } from "./forecast-days.ts";
import { type BacktestBookOptions, backtestBookOptions } from "./options.ts";
import { planBacktest, type Work } from "./plan.ts";
import { reportBacktest } from "./report.ts";
import { type BacktestBookResult, backtestBookResult } from "./result.ts";

export type { BacktestBookResult } from "./result.ts";

type Part = (TestedDay | UntestedDay)[] | BacktestBookResult;

export const backtestBook: Analysis<BacktestBookOptions, Work, Part, BacktestBookResult, HeldBook> =
  {
    kind: "backtest-book",
    description: "Test a book's daily VaR and expected shortfall against its daily profit",
    options: backtestBookOptions,
    result: backtestBookResult,
    needs: A_BOOK,
    plan: planBacktest,

    execute(work, { series, records, options, parts }) {
      if ("stretch" in work) return forecastDays(records.positions, series, work.stretch, options);
      const days = parts.filter((part) => Array.isArray(part)).flat();
      return reportBacktest(records, series, work.schedule, days, options);
    },

    combine: (parts) => parts.find((part) => "verdict" in part)!,
  };
