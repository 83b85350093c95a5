import * as z from "zod";
import { resultType } from "../schema/named.ts";
import {
  confidenceField,
  errorField,
  modelField,
  positionFields,
  priceColumnField,
  symbolField,
  verdictField,
  warningsField,
} from "../schema/result-fields.ts";
import { ranking } from "../scoring/battery-result.ts";
import { levelResult } from "../scoring/level-result.ts";

const flaggedDay = resultType("FlaggedDay", "A day whose own fit could not be relied on.", {
  time: z.string().describe("The ISO date or time that was forecast."),
  reason: z.string().describe("What went wrong, and what was used instead."),
});

const modelResult = resultType("ModelBacktest", "One model's forecasts for one instrument.", {
  model: modelField,
  error: errorField,
  flaggedDays: z
    .array(flaggedDay)
    .describe("Days whose fit failed. They still count in the tests."),
  levels: z.array(levelResult).describe("One entry for each confidence level, in their order."),
});

const signTestResult = resultType("SignTest", "Whether one model's daily firm loss is the lower.", {
  model: modelField,
  against: z.string().describe("The id of the model that it is compared with."),
  statistic: z.number().describe("Standard normal if neither is lower; negative favours `model`."),
  pValue: z.number().describe("One-sided, 0 to 1."),
  wins: z.boolean().describe("Whether the statistic is below −1.645."),
});

const selectionResult = resultType(
  "Selection",
  "The choice among models at one confidence level.",
  {
    confidence: confidenceField,
    verdict: verdictField,
    survivors: z.array(z.string()).describe("The ids of the models that pass both coverage tests."),
    best: z
      .string()
      .nullable()
      .describe(
        "The survivor with most sign-test wins, then least firm loss. Null if none survives.",
      ),
    signTests: z.array(signTestResult).describe("Every ordered pair of survivors."),
    rankings: z.array(ranking).describe("One for each loss. They have no say in `best`."),
  },
);

export const instrumentBacktest = resultType(
  "Backtest",
  "The rolling backtest of one instrument.",
  {
    symbol: symbolField,
    priceColumn: priceColumnField,
    verdict: verdictField,
    error: errorField,
    ...positionFields,
    window: z.int().nullable().describe("The number of returns in each fit."),
    days: z.int().describe("The number of returns that were forecast."),
    times: z.array(z.string()).describe("The ISO date or time at which each period ends."),
    returns: z
      .array(z.number())
      .describe("The position's log return in each period, as a fraction."),
    models: z.array(modelResult).describe("One entry for each model, in their order."),
    selection: z
      .array(selectionResult)
      .describe("One entry for each confidence level, in their order."),
    warnings: warningsField,
  },
);

export const backtestResult = resultType("BacktestResult", "The result of a backtest run.", {
  backtests: z.array(instrumentBacktest).describe("One entry for each instrument, in their order."),
});

export type ModelBacktest = z.output<typeof modelResult>;
export type ModelSelection = z.output<typeof selectionResult>;
export type Backtest = z.output<typeof instrumentBacktest>;
export type BacktestResult = z.output<typeof backtestResult>;
