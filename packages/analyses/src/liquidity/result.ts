import * as z from "zod";
import { momentsResult, seriesDiagnostics, varianceErrors } from "../diagnostics/result.ts";
import { parameterResult } from "../estimation/result.ts";
import { resultType } from "../schema/named.ts";
import {
  confidenceField,
  errorField,
  modelField,
  priceColumnField,
  symbolField,
  verdictField,
  warningsField,
} from "../schema/result-fields.ts";
import { averageFields, liquidityCase, recordFields } from "./case-result.ts";

const figure = z.number().nullable();

const plain = resultType("PlainRecord", "The market VaR alone, over the days tested.", {
  ...recordFields,
  average: resultType("PlainAverage", "The market VaR's means over the days tested.", {
    volatility: z.number().describe("The forecast σ of the return, as a fraction."),
    ...averageFields,
  }).describe("The means over the days tested."),
});

const daily = resultType("LiquidityDays", "What was forecast and what happened, day by day.", {
  times: z.array(z.string()).describe("The ISO date or time of each day tested."),
  lossAtClose: z.array(z.number()).describe("1 − close/previous close, as a fraction."),
  lossAtBid: z.array(z.number()).describe("1 − bid/previous close, as a fraction."),
  spread: z.array(z.number()).describe("The spread, as a fraction of the mid."),
  valueAtRisk: z.array(z.number()).describe("The market VaR, as a fraction."),
  spreadMean: z.array(z.number()).describe("The spread's forecast mean, as a fraction of the mid."),
  spreadVolatility: z.array(z.number()).describe("Its forecast deviation, likewise."),
});

const statistics = resultType("QuoteStatistics", "The descriptive statistics of the rows used.", {
  price: momentsResult.describe("Of the close, in its currency."),
  returns: momentsResult.describe("Of the log returns, as fractions."),
  bid: momentsResult.describe("Of the bid, in the currency of the price."),
  ask: momentsResult.describe("Of the ask, in the currency of the price."),
  width: momentsResult.describe("Of ask − bid, in the currency of the price."),
  spread: momentsResult.describe("Of (ask − bid)/mid, as a fraction."),
});

const fit = resultType("LiquidityFit", "A model of the returns or of the spread, in percent.", {
  model: modelField,
  mean: z.string().describe("The conditional mean's id."),
  converged: z.boolean().describe("Whether the optimality conditions were checked and hold."),
  logLikelihood: figure.describe("Of the series in percent. Null if nothing is estimated."),
  aic: figure.describe("Akaike's criterion, for the series in percent; lower is better."),
  bic: figure.describe("Schwarz's criterion, for the series in percent; lower is better."),
  parameters: z.array(parameterResult).describe("The estimates: mean, volatility, then shape."),
  varianceForecast: varianceErrors.describe("How well the model tracked the squared residuals."),
});

const diagnostics = resultType("LiquidityDiagnostics", "The tests of what was last fitted.", {
  returns: seriesDiagnostics.describe("Of the log returns."),
  returnResiduals: seriesDiagnostics.describe("Of their standardised residuals."),
  spread: seriesDiagnostics.describe("Of the relative spread."),
  spreadResiduals: seriesDiagnostics
    .nullable()
    .describe("Of its standardised residuals. Null where the spread has no model."),
});

export const instrumentLiquidity = resultType(
  "Liquidity",
  "One instrument's liquidity-adjusted VaR for the next period, and its backtest.",
  {
    symbol: symbolField,
    priceColumn: priceColumnField,
    verdict: verdictField,
    error: errorField,
    study: z.string().nullable().describe("The study that was run, in sample; null if none."),
    confidence: confidenceField,
    lastTime: z.string().nullable().describe("The ISO date or time of the last price used."),
    price: figure.describe("The last close, in its currency."),
    valueAtRisk: figure.describe("The market VaR, as a fraction of that close."),
    spreadMean: figure.describe("The next spread's mean, as a fraction of the mid."),
    spreadVolatility: figure.describe("The next spread's deviation, as a fraction of the mid."),
    spreadNote: z.string().nullable().describe("Why the spread has no model; null if it has one."),
    eta: figure.describe("A study's correction for kurtosis, η; no unit. Null outside a study."),
    quantity: figure.describe("The number of units held. Null if none was given."),
    positionValue: figure.describe("The quantity times the close, in the currency of the price."),
    averageVolume: figure.describe("The mean of the last 20 rows' volumes, in units, if known."),
    cases: z.array(liquidityCase).describe("For each scale, each trade size, in their order."),
    window: z.int().nullable().describe("The number of returns in each fit."),
    days: z.int().describe("The number of days tested."),
    expectedViolations: z
      .number()
      .describe("The number of days that the confidence level implies."),
    plain: plain.nullable().describe("The record of the market VaR alone."),
    daily: daily.nullable().describe("The series of the days tested."),
    statistics: statistics.nullable().describe("The prices and quotes that were used."),
    returnFit: fit.nullable().describe("The model behind the market VaR."),
    spreadFit: fit.nullable().describe("The model behind the cost; null with a `spreadNote`."),
    diagnostics: diagnostics.nullable().describe("The evidence for and against both models."),
    warnings: warningsField,
  },
);

const rank = resultType(
  "LiquidityRank",
  "An instrument at the first scale and size 0: for the next period, or on average in a study.",
  {
    rank: z.int().describe("1 for the highest cost of liquidity. Equal costs share a rank."),
    symbol: symbolField,
    valueAtRisk: z.number().describe("The market VaR, as a fraction."),
    costOfLiquidity: z.number().describe("The cost of liquidity, as a fraction."),
    adjustedValueAtRisk: z.number().describe("Their sum, as a fraction."),
    liquidityShare: liquidityCase.shape.liquidityShare,
  },
);

export const liquidityResult = resultType("LiquidityResult", "The result of a liquidity run.", {
  ranking: z.array(rank).describe("The instruments that have figures, the costliest first."),
  instruments: z
    .array(instrumentLiquidity)
    .describe("One entry for each instrument, in their order."),
});

export type LiquidityFit = z.output<typeof fit>;
export type Liquidity = z.output<typeof instrumentLiquidity>;
export type LiquidityResult = z.output<typeof liquidityResult>;
