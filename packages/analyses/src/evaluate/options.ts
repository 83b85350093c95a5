import * as z from "zod";
import { optionsType } from "../schema/named.ts";
import { confidenceLevel, rangeFields, seedField } from "../schema/option-fields.ts";
import { scoringFields } from "../scoring/scoring-options.ts";

export const evaluateOptions = optionsType("EvaluateOptions", "The settings of an evaluation.", {
  confidence: confidenceLevel
    .default(0.99)
    .describe("The level at which the VaR and ES were forecast, as a fraction between 0.5 and 1."),
  sign: z
    .enum(["positive", "negative"])
    .optional()
    .describe("The sign of a VaR or ES that is a loss. It is detected if all have the same."),
  unit: z
    .enum(["fraction", "percent", "money"])
    .optional()
    .describe("The unit of the figures: by default money for profits, and otherwise a fraction."),
  ...scoringFields,
  seed: seedField,
  from: rangeFields.from.describe("The first forecast to test, as an ISO date or time; inclusive."),
  to: rangeFields.to.describe("The last forecast to test, as an ISO date or time; inclusive."),
});

export type EvaluateOptions = z.output<typeof evaluateOptions>;
