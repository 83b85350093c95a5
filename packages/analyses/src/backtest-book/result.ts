import * as z from "zod";
import { resultType } from "../schema/named.ts";
import { modelField, verdictField, warningsField } from "../schema/result-fields.ts";
import { levelResult } from "../scoring/level-result.ts";
import { positionProfit, profitField } from "../valuation/losers.ts";

const level = levelResult.shape;

const bookLevel = resultType("BookLevel", "A book's record at one confidence level.", {
  ...level,
  valueAtRisk: level.valueAtRisk.describe("Each day's VaR, in money; positive for a loss."),
  expectedShortfall: level.expectedShortfall.describe("Each day's expected shortfall, in money."),
  meanValueAtRisk: level.meanValueAtRisk.describe("The mean of the daily VaR, in money."),
  firmLoss: level.firmLoss.describe("The mean daily firm loss, from money; lower is better."),
});

const worstDay = resultType("WorstDay", "One of a book's worst days.", {
  time: z.string().describe("Its ISO date."),
  profit: profitField,
  valueAtRisk: z.number().describe("That day's VaR at the highest of the levels, in money."),
  violation: z.boolean().describe("Whether the loss exceeded that VaR."),
  losers: z.array(positionProfit).describe("Up to five positions that lost most, the worst first."),
});

export const backtestBookResult = resultType(
  "BacktestBookResult",
  "The daily record of a book's one-day VaR.",
  {
    verdict: verdictField,
    book: z.string().nullable().describe("The stored book's name; null for a file."),
    currency: z.string().nullable().describe("That of all money here; null if none is named."),
    dated: z
      .boolean()
      .describe("Whether each day has its own positions, and not today's carried back."),
    model: modelField,
    window: z.int().describe("The number of days before each forecast that it sees."),
    days: z.int().describe("The number of days that were forecast."),
    times: z.array(z.string()).describe("The ISO date of each."),
    profits: z
      .array(z.number())
      .describe("Each day's profit on the positions of the day before, in money."),
    levels: z.array(bookLevel).describe("One entry for each confidence level, in their order."),
    worstDays: z
      .array(worstDay)
      .describe("The ten largest losses and the five deepest violations, the largest loss first."),
    warnings: warningsField,
  },
);

export type BacktestBookResult = z.output<typeof backtestBookResult>;
