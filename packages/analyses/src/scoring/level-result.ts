import * as z from "zod";
import { resultType } from "../schema/named.ts";
import {
  confidenceField,
  testResult,
  trafficLightResult,
  verdictField,
} from "../schema/result-fields.ts";
import { batteryTest, meanLoss } from "./battery-result.ts";

export const levelResult = resultType("Level", "One model's record at one confidence level.", {
  confidence: confidenceField,
  verdict: verdictField,
  passed: z
    .boolean()
    .describe("Whether the VaR passes both Kupiec's and the conditional coverage test, by χ²."),
  fault: z.string().nullable().describe("What is wrong, in a few words; null when it passed."),
  tooDeep: z
    .boolean()
    .nullable()
    .describe(
      "Whether the violations are too deep for the ES, by Acerbi and Szekely's Z1. It has no say in `passed`. Null without an ES or a violation.",
    ),
  valueAtRisk: z.array(z.number()).describe("Each day's VaR, as a fraction; positive for a loss."),
  expectedShortfall: z
    .array(z.number().nullable())
    .describe("Each day's expected shortfall, as a fraction. Null where the tail has no mean."),
  violations: z.int().describe("The number of days on which the loss exceeded the VaR."),
  expectedViolations: z.number().describe("The number of days that the confidence level implies."),
  violationTimes: z.array(z.string()).describe("The ISO date or time of each violation."),
  meanValueAtRisk: z.number().describe("The mean of the daily VaR, as a fraction."),
  kupiec: testResult.describe("Are there as many violations as promised? χ², 1 degree of freedom."),
  independence: testResult.describe("Do violations come in runs? χ², 1 degree of freedom."),
  conditionalCoverage: testResult.describe("Both together: χ², 2 degrees of freedom."),
  firmLoss: z.number().describe("The mean daily firm loss, in percent units; lower is better."),
  trafficLight: trafficLightResult.describe("The Basel zone over all the days."),
  latestTrafficLight: trafficLightResult.describe(
    "The Basel zone over the last 250 days, or all if there are fewer: the one that sets capital.",
  ),
  tests: z.array(batteryTest).describe("The whole battery, in the order in which to show it."),
  losses: z.array(meanLoss).describe("The scores by which it can be ranked against other models."),
});

export type Level = z.output<typeof levelResult>;
