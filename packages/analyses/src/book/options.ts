import { quote } from "@tailmark/market-data";
import * as z from "zod";
import {
  isDay,
  priceShock,
  STANDARD_SET,
  scenarioInput,
  volatilityShock,
} from "../scenarios/scenario.ts";
import { optionsType } from "../schema/named.ts";
import { distinctList, rangeFields } from "../schema/option-fields.ts";
import { pathsField, riskFields } from "../valuation/options.ts";

const dateRange = z.string().refine(
  (text) => {
    const [from = "", to = "", ...rest] = text.split("..");
    return isDay(from) && isDay(to) && from < to && rest.length === 0;
  },
  { error: ({ input }) => `${quote(String(input))} is not a range like 2020-02-19..2020-03-23` },
);

export const bookOptions = optionsType("BookOptions", "The settings of a run on a book.", {
  ...riskFields,
  paths: pathsField
    .optional()
    .describe(
      "The number of simulated paths for a horizon over 1. Default: 100,000, or 10,000 over 100 positions.",
    ),
  scenarios: z
    .array(z.string())
    .max(200)
    .default([STANDARD_SET])
    .describe(`The names of standard or stored scenarios; "${STANDARD_SET}" is the standard set.`),
  market: z
    .string()
    .max(200)
    .optional()
    .describe(
      "The series that stands for the market in the standard scenarios. By default it is found among the book's.",
    ),
  customScenarios: z
    .array(scenarioInput)
    .max(200)
    .default([])
    .describe("More scenarios, for this run alone."),
  replays: z
    .array(dateRange)
    .max(200)
    .default([])
    .describe("Past date ranges to replay, each like 2020-02-19..2020-03-23."),
  ladderPrices: distinctList(priceShock, 41)
    .default([-0.2, -0.1, -0.05, 0, 0.05, 0.1, 0.2])
    .describe("The ladder's changes in every price, as fractions."),
  ladderVolatilities: distinctList(volatilityShock, 21)
    .default([-0.1, -0.05, 0, 0.05, 0.1])
    .describe("The ladder's additions to every option's volatility, as fractions."),
  ...rangeFields,
});

export type BookOptions = z.output<typeof bookOptions>;
