import { FAULTS } from "@tailmark/risk-core/backtest";
import * as z from "zod";
import { resultType } from "../schema/named.ts";
import { modelField, testResult } from "../schema/result-fields.ts";

// These lists describe themselves, so that a new test or loss needs no new field.

const catalogued = {
  id: z.string().describe("Its lasting id."),
  name: z.string().describe("Its name, for people."),
  description: z.string().describe("What it asks or measures, in a sentence."),
};

const reasonField = z.string().nullable().describe("Why it has no figures; null when it has them.");

export const batteryTest = resultType("BacktestTest", "One test of VaR or ES forecasts.", {
  ...catalogued,
  measure: z.enum(["VaR", "ES"]).describe("Which forecast it tests: VaR or ES."),
  statistic: z.number().nullable().describe("The test statistic; no unit."),
  pValue: z
    .number()
    .nullable()
    .describe("From the large-sample law (χ², normal or t), 0 to 1; null if the test has none."),
  exactPValue: z
    .number()
    .nullable()
    .describe("The p-value at this sample's own size, 0 to 1: enumerated, or else simulated."),
  simulated: z.boolean().nullable().describe("Whether `exactPValue` comes from simulation."),
  passed: z
    .boolean()
    .nullable()
    .describe("Whether `exactPValue`, or `pValue` without one, reaches the significance level."),
  fault: z
    .enum(FAULTS)
    .nullable()
    .describe(`What a failure says of the violations: ${FAULTS.join(", ")}. Otherwise null.`),
  reason: reasonField,
});

export const meanLoss = resultType("MeanLoss", "A score by which forecasts are ranked.", {
  ...catalogued,
  mean: z.number().nullable().describe("The mean over the days; lower is better."),
  reason: reasonField,
});

const rankedModel = resultType("RankedModel", "One model's place in a ranking.", {
  model: modelField,
  rank: z.int().nullable().describe("1 for the least mean loss; equal losses share a rank."),
  meanLoss: z.number().nullable().describe("The mean daily loss; lower is better."),
  dieboldMariano: testResult
    .nullable()
    .describe("Does its mean loss differ from the least? Standard normal, two-sided."),
  confidenceSetPValue: z
    .number()
    .nullable()
    .describe("The highest significance at which it is in the model confidence set, 0 to 1."),
  reason: z.string().nullable().describe("Why a figure is null; null when none is."),
});

export const ranking = resultType("Ranking", "The models ranked on one loss, passing or not.", {
  ...catalogued,
  confidenceSet: z
    .array(z.string())
    .describe("The ids of the models that cannot be told from the best at the significance level."),
  models: z.array(rankedModel).describe("One entry for each model with forecasts, in their order."),
});
