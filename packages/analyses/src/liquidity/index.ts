import { InputError } from "@tailmark/market-data";
import type { Analysis, TaskInput } from "../analysis.ts";
import { ANY_INSTRUMENTS } from "../needs/needs.ts";
import { orRefusal, requireOneResult } from "../per-series.ts";
import type { DayForecast } from "./forecasts.ts";
import { type LiquidityOptions, liquidityOptions, settingsOf } from "./options.ts";
import { planLiquidity, type Work } from "./plan.ts";
import { readQuoted } from "./quoted.ts";
import { rankByCost } from "./ranking.ts";
import { refusedEntry, reportEntry } from "./report.ts";
import { type Liquidity, type LiquidityResult, liquidityResult } from "./result.ts";
import { completeRolling, forecastDays } from "./rolling.ts";
import { forecastStudy } from "./study.ts";

export type { LiquidityCase, LossRecord } from "./case-result.ts";
export { baseCase } from "./cases.ts";
export {
  instrumentLiquidity,
  type Liquidity,
  type LiquidityFit,
  type LiquidityResult,
} from "./result.ts";
export { simulatedQuotes } from "./simulated-quotes.ts";

/** A stretch of forecasts, or an instrument's entry. A stretch that fails gives the refused entry. */
type Part = DayForecast[] | Liquidity;

function isEntry(part: Part): part is Liquidity {
  return !Array.isArray(part);
}

function perform(work: Work, input: TaskInput<LiquidityOptions, Part, unknown>): Part {
  const { options, parts } = input;
  const series = input.series[0]!;
  if (work.step === "refuse") return refusedEntry(series.symbol, work.reason, options);
  const [quoted, settings] = [readQuoted(series), settingsOf(options)];
  if (work.step === "forecast") return forecastDays(quoted, work.stretch, work.origin, settings);
  if (work.step === "study") {
    return reportEntry(quoted, forecastStudy(quoted, settings), null, options);
  }
  const refused = parts.find(isEntry);
  if (refused) return refused;
  const days = parts.flatMap((part) => (isEntry(part) ? [] : part));
  const forecasts = completeRolling(quoted, work.schedule, days, settings);
  return reportEntry(quoted, forecasts, work.schedule.note, options);
}

export const liquidity: Analysis<LiquidityOptions, Work, Part, LiquidityResult> = {
  kind: "liquidity",
  description: "Add the cost of selling at the bid to the VaR, and backtest both",
  options: liquidityOptions,
  result: liquidityResult,
  needs: ANY_INSTRUMENTS,
  perSeries: "instruments",
  plan: ({ series }, options) => planLiquidity(series, settingsOf(options)),
  execute(work, input) {
    const part = orRefusal(() => perform(work, input));
    if (!(part instanceof InputError)) return part;
    return refusedEntry(input.series[0]!.symbol, part.message, input.options);
  },
  combine(parts) {
    const instruments = parts.filter(isEntry);
    requireOneResult(instruments);
    return { ranking: rankByCost(instruments), instruments };
  },
};
