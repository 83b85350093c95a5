import * as z from "zod";
import { fitDiagnostics } from "../diagnostics/index.ts";
import { parametersField, qualityFields } from "../estimation/result.ts";
import { tailReportResult } from "../extremes/index.ts";
import { forecastIntervalFields } from "../interval/index.ts";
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

const forecastResult = resultType("Forecast", "The risk of the period after the last price.", {
  confidence: confidenceField,
  valueAtRisk: z.number().describe("Value-at-Risk, as a fraction; positive for a loss."),
  expectedShortfall: z
    .number()
    .nullable()
    .describe("The mean loss beyond the VaR, as a fraction. Null where the tail has no mean."),
  ...forecastIntervalFields,
});

export const instrumentFit = resultType("Fit", "One model fitted to one instrument.", {
  symbol: symbolField,
  priceColumn: priceColumnField,
  verdict: verdictField,
  error: errorField,
  model: modelField,
  mean: z.string().describe("The conditional mean's id."),
  ...positionFields,
  observations: z.int().describe("The number of returns in the range."),
  lastTime: z.string().nullable().describe("The ISO date or time of the last price used."),
  ...qualityFields,
  nextMean: z.number().nullable().describe("The forecast mean of the next return, as a fraction."),
  nextVolatility: z
    .number()
    .nullable()
    .describe("The forecast σ of the next return, as a fraction. Under ht errors it is a scale."),
  parameters: parametersField,
  forecast: z
    .array(forecastResult)
    .describe("One entry for each confidence level, in their order."),
  tail: tailReportResult.nullable().describe("The Pareto tail of an evt model; otherwise null."),
  diagnostics: fitDiagnostics.nullable().describe("Tests of the returns and of the residuals."),
  times: z.array(z.string()).describe("The ISO date or time of each return that has a residual."),
  returns: z.array(z.number()).describe("The instrument's log return at each time, as a fraction."),
  volatility: z.array(z.number()).describe("The fitted σ of each of those returns, as a fraction."),
  warnings: warningsField,
});

export const fitResult = resultType("FitResult", "The result of a fit run.", {
  fits: z.array(instrumentFit).describe("One entry for each instrument, in their order."),
});

export type Fit = z.output<typeof instrumentFit>;
export type FitResult = z.output<typeof fitResult>;
