import { parseIsoTime, quote } from "@tailmark/market-data";
import * as z from "zod";
import { optionsType } from "../schema/named.ts";
import { currencyField } from "../valuation/options.ts";

/** Among the names of scenarios, this one stands for the whole standard set. */
export const STANDARD_SET = "standard";

export function isDay(text: string): boolean {
  return text.length === 10 && parseIsoTime(text) !== null;
}

const day = z.string().refine(isDay, {
  error: ({ input }) => `${quote(String(input))} is not a date like 2024-01-31`,
});

export const priceShock = z.number().refine((shock) => shock >= -1 && shock <= 10, {
  error: ({ input }) =>
    `a price shock is a fraction from -1 to 10, such as -0.1 for a fall of 10%, and ${input} is not`,
});

export const volatilityShock = z.number().refine((shock) => Math.abs(shock) <= 3, {
  error: ({ input }) =>
    `a volatility shock is a fraction from -3 to 3, such as 0.1 for ten points, and ${input} is not`,
});

const name = z
  .string()
  .trim()
  .refine((text) => /^[^\p{Cc}\p{Cs},]{1,100}$/u.test(text), {
    error: "a scenario's name has 1 to 100 characters, on one line and with no comma",
  });

export const underlyingShockFields = {
  underlying: z
    .string()
    .refine((text) => /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(text), { error: "a shock needs a symbol" })
    .describe("The underlying's symbol."),
  shock: priceShock.describe("The change in its price, as a fraction: -0.1 is a fall of 10%."),
};

const currencyShock = z.number().refine((shock) => shock > -1 && shock <= 10, {
  error: ({ input }) =>
    `a currency shock is a fraction above -1 and up to 10, such as -0.1 for a fall of 10%, and ${input} is not`,
});

export const currencyShockFields = {
  currency: currencyField.describe("The currency's code, such as JPY."),
  shock: currencyShock.describe("The change in its value, as a fraction: -0.1 is a fall of 10%."),
};

export const scenarioFields = {
  name: name.describe("Its unique name."),
  description: z
    .string()
    .refine((text) => text.length <= 1000 && !text.includes("\0"), {
      error: "a description is text of at most 1,000 characters",
    })
    .default("")
    .describe("What it stands for."),
  priceShock: priceShock
    .default(0)
    .describe("The change in every price that `priceShocks` does not name, as a fraction."),
  priceShocks: z
    .array(optionsType("PriceShockInput", "A move in one underlying.", underlyingShockFields))
    .max(500)
    .default([])
    .describe("The changes in single underlyings."),
  withMarket: z
    .boolean()
    .default(false)
    .describe(
      "`priceShock` is the market's, and each series that is not named moves as it does with the market.",
    ),
  currencyShock: currencyShock
    .default(0)
    .describe(
      "The change, against the book's, in every currency that `currencyShocks` does not name, as a fraction.",
    ),
  currencyShocks: z
    .array(optionsType("CurrencyShockInput", "A move in one currency.", currencyShockFields))
    .max(200)
    .default([])
    .describe("The changes in single currencies."),
  volatilityShock: volatilityShock
    .default(0)
    .describe("Added to every option's annual volatility: 0.1 is ten points."),
  rateShock: z
    .number()
    .min(-0.5)
    .max(0.5)
    .default(0)
    .describe("Added to the interest rate: 0.01 is 100 basis points."),
  days: z.int().min(0).max(2520).default(0).describe("The trading days that pass."),
  replayFrom: day
    .optional()
    .describe(
      "With `replayTo`: each price, implied volatility and exchange rate also moves as it did from this day's close.",
    ),
  replayTo: day.optional().describe("The day on whose close the replay ends."),
};

export const scenarioInput = optionsType(
  "ScenarioInput",
  "A change in the market, under which a book is valued again.",
  scenarioFields,
).superRefine(({ priceShocks, currencyShocks, replayFrom, replayTo }, context) => {
  if ((replayFrom === undefined) !== (replayTo === undefined)) {
    context.addIssue("a replay needs both its first and its last day");
  } else if (replayFrom && replayTo && replayFrom >= replayTo) {
    context.addIssue(
      `a replay must end after it starts, and ${replayTo} is not after ${replayFrom}`,
    );
  }
  for (const named of [
    priceShocks.map(({ underlying }) => underlying),
    currencyShocks.map(({ currency }) => currency.toUpperCase()),
  ]) {
    const twice = named.find((symbol, i) => named.indexOf(symbol) !== i);
    if (twice !== undefined) context.addIssue(`${quote(twice)} is given two shocks`);
  }
});

export type Scenario = z.output<typeof scenarioInput>;

const { name: _name, ...shockFields } = scenarioFields;

/** For a command line, on which the name is an argument and the rest are flags. */
export const unnamedScenario = optionsType("UnnamedScenario", "What a scenario does.", shockFields);
