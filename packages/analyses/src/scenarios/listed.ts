import * as z from "zod";
import { resultType } from "../schema/named.ts";
import {
  currencyShockFields,
  type Scenario,
  scenarioFields,
  underlyingShockFields,
} from "./scenario.ts";
import { STANDARD_SCENARIOS } from "./standard.ts";

const { description, priceShock, priceShocks, volatilityShock, rateShock, days } = scenarioFields;
const { withMarket, currencyShock, currencyShocks } = scenarioFields;

/** A field that always has a value, described as its input is. */
function filled<Inner extends z.ZodType>(field: z.ZodDefault<Inner>): Inner {
  return field.unwrap().describe(field.description!);
}

export const listedScenario = resultType("Scenario", "A named change in the market.", {
  ...scenarioFields,
  description: filled(description),
  priceShock: filled(priceShock),
  priceShocks: z
    .array(resultType("PriceShock", "A move in one underlying.", underlyingShockFields))
    .describe(priceShocks.description!),
  withMarket: filled(withMarket),
  currencyShock: filled(currencyShock),
  currencyShocks: z
    .array(resultType("CurrencyShock", "A move in one currency.", currencyShockFields))
    .describe(currencyShocks.description!),
  volatilityShock: filled(volatilityShock),
  rateShock: filled(rateShock),
  days: filled(days),
  standard: z.boolean().describe("Whether it is of the standard set, which cannot be changed."),
});

export type ListedScenario = z.output<typeof listedScenario>;

/** The standard set, and then the stored scenarios. */
export function listScenarios(stored: readonly Scenario[]): ListedScenario[] {
  return [...STANDARD_SCENARIOS, ...stored].map((each) => ({
    ...each,
    standard: STANDARD_SCENARIOS.includes(each),
  }));
}
