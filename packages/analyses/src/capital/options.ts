import * as z from "zod";
import { optionsType } from "../schema/named.ts";
import { distinctList, rangeFields } from "../schema/option-fields.ts";
import { pathsField, riskFields } from "../valuation/options.ts";

export const haircutFields = {
  assetClass: z
    .string()
    .refine((text) => /^[^\p{Cc}\p{Cs}]{1,100}$/u.test(text) && /[\p{L}\p{N}]/u.test(text), {
      error: "an asset class has a name of 1 to 100 characters",
    })
    .describe("The class, as its column in the filings is named."),
  haircut: z.number().min(0).max(1).describe("The fraction of its value that does not count."),
};

export const haircutInput = optionsType(
  "HaircutInput",
  "The discount on one class of assets.",
  haircutFields,
);

export const capitalOptions = optionsType("CapitalOptions", "The settings of a capital run.", {
  lookBacks: distinctList(z.int().min(2).max(1000), 10)
    .default([20, 40])
    .describe("The numbers of days before an event over which the two ranks are compared."),
  haircuts: z
    .array(haircutInput)
    .max(200)
    .default([])
    .describe("Changes and additions to the haircuts."),
  significance: z
    .number()
    .gt(0)
    .lt(0.5)
    .default(0.05)
    .describe("A firm counts as warned of earlier, or later, at a p-value below this fraction."),
  followUp: z
    .int()
    .min(0)
    .max(1000)
    .default(20)
    .describe(
      "An alarm is false if the plain ratio has not followed this many days after its end.",
    ),
  method: z
    .enum(["delta-gamma", "quadratic", "delta-normal", "full-revaluation"])
    .default("delta-gamma")
    .describe("How the VaR of positions is measured."),
  ...riskFields,
  paths: pathsField.default(10_000).describe("The number of paths a day, for full-revaluation."),
  ...rangeFields,
});

export type CapitalOptions = z.output<typeof capitalOptions>;
export type Haircut = z.output<typeof haircutInput>;
