import * as z from "zod";
import { resultType } from "../schema/named.ts";
import { warningsField } from "../schema/result-fields.ts";
import { levelResult } from "../scoring/level-result.ts";

const level = levelResult.shape;

export const evaluateResult = resultType(
  "EvaluateResult",
  "The record of forecasts made elsewhere.",
  {
    ...level,
    valueAtRisk: level.valueAtRisk.describe("Each day's VaR, in `unit`; positive for a loss."),
    expectedShortfall: level.expectedShortfall.describe(
      "Each day's expected shortfall, in `unit`; positive for a loss. Null where none was given.",
    ),
    meanValueAtRisk: level.meanValueAtRisk.describe("The mean of the daily VaR, in `unit`."),
    firmLoss: level.firmLoss.describe(
      "The mean daily firm loss, from percent returns or from money; lower is better.",
    ),
    unit: z.enum(["fraction", "money"]).describe("The unit of the figures: fraction or money."),
    reading: z.string().describe("How the signs and the unit of the input were understood."),
    days: z.int().describe("The number of forecasts that were tested."),
    times: z.array(z.string()).describe("The ISO date or time of each."),
    returns: z.array(z.number()).describe("Each return or profit, in `unit`; negative for a loss."),
    warnings: warningsField,
  },
);

export type Evaluation = z.output<typeof evaluateResult>;
