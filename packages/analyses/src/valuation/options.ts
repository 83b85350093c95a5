import { InputError, quote } from "@tailmark/market-data";
import { currencyCode, mainUnit } from "@tailmark/market-data/books";
import * as z from "zod";
import { chosenModel } from "../per-series.ts";
import { confidenceLevel, meanId, modelId, seedField } from "../schema/option-fields.ts";

export const currencyField = z.string().refine(
  (text) => {
    const code = currencyCode(text);
    return code !== undefined && mainUnit(code).scale === 1;
  },
  { error: ({ input }) => `${quote(String(input))} is not a currency's code, such as USD or GBP` },
);

/** SPX=VIX. A symbol may hold = itself, as ES=F does, so only the book can tell where it is parted. */
const seriesPair = z.string().refine((text) => /^\P{Cc}{1,200}=\P{Cc}{1,200}$/u.test(text), {
  error: ({ input }) => `${quote(String(input))} is not an underlying and a series, like SPX=VIX`,
});

/** How positions are valued, and how the market is taken to move. */
export const valuingFields = {
  rate: z
    .number()
    .min(-0.2)
    .max(1)
    .default(0)
    .describe("The annual interest rate, continuously compounded, as a fraction."),
  currency: currencyField
    .optional()
    .describe("The book's currency, such as USD. It is needed when the rows have several."),
  volatilitySeries: z
    .array(seriesPair)
    .max(5000)
    .default([])
    .describe(
      "The implied volatility that each underlying's options move with, like SPX=VIX. By default the series <underlying>.IV.",
    ),
  volatilityDays: z
    .int()
    .min(1)
    .max(3650)
    .default(30)
    .describe("The calendar days to expiry of the options that a volatility series stands for."),
  volatilityCorrelation: z
    .number()
    .min(-1)
    .max(1)
    .default(-0.7)
    .describe(
      "With no volatility series, the correlation assumed between a price and its implied volatility. The default suits equities.",
    ),
  fixedVolatility: z
    .boolean()
    .default(false)
    .describe("Hold implied volatilities still, which leaves their risk out of the VaR."),
  model: modelId.default("gjr-normal").describe("The model of each series' volatility."),
  mean: meanId.default("constant"),
  drift: z.boolean().default(false).describe("Let each series keep its past trend on the paths."),
  seed: seedField,
};

/** Those, and the loss that is asked for. */
export const riskFields = {
  confidence: confidenceLevel
    .default(0.99)
    .describe("The confidence level, a fraction between 0.5 and 1."),
  horizon: z.int().min(1).max(250).default(20).describe("The holding period, in trading days."),
  ...valuingFields,
};

export const pathsField = z.int().min(1000).max(1_000_000);

export type ValuingOptions = z.output<z.ZodObject<typeof valuingFields>>;
export type RiskOptions = z.output<z.ZodObject<typeof riskFields>>;

export function requireVariance({ model, mean }: ValuingOptions): void {
  const { errors } = chosenModel(model, mean);
  if (!errors.infiniteVariance) return;
  const message = `${errors.id} errors have no variance, which the VaR of positions needs: choose others, such as t`;
  throw new InputError("BAD_INPUT", "model", message);
}

/** Refuses a confidence whose tail would hold fewer than ten paths. */
export function requirePaths(paths: number, confidence: number): void {
  const needed = Math.ceil(10 / (1 - confidence) - 1e-6);
  if (paths >= needed) return;
  const message = `this confidence needs at least ${needed} paths, and there are ${paths}`;
  throw new InputError("BAD_INPUT", "paths", message);
}
