import * as z from "zod";
import { fitDiagnostics } from "../diagnostics/index.ts";
import { parametersField, qualityFields } from "../estimation/result.ts";
import { tailReportResult } from "../extremes/index.ts";
import { bootstrapInterval } from "../interval/result.ts";
import { resultType } from "../schema/named.ts";
import {
  confidenceField,
  modelField,
  priceColumnField,
  symbolField,
  verdictField,
  warningsField,
} from "../schema/result-fields.ts";

const UNIT = "a fraction for VaR and ES, no unit for the Dowd ratio";

const measureSeries = resultType("MeasureSeries", "One instrument's measure in each period.", {
  mean: z.number().describe(`The mean over the periods: ${UNIT}.`),
  deviation: z.number().describe("The standard deviation with divisor n − 1, in the mean's unit."),
  minimum: z.number().describe("The lowest value, in the mean's unit."),
  maximum: z.number().describe("The highest value, in the mean's unit."),
  values: z.array(z.number()).describe("One for each of the result's times, in the mean's unit."),
});

const difference = resultType("Difference", "A measure of the fund, less that of its index.", {
  estimate: z.number().nullable().describe(`The mean difference: ${UNIT}.`),
  significant: z
    .boolean()
    .nullable()
    .describe("Whether the refitted interval leaves out 0. Null without that interval."),
  intervalsAgree: z
    .boolean()
    .nullable()
    .describe("Whether both intervals leave out 0, or neither does. Null without both."),
  fixedModel: bootstrapInterval
    .nullable()
    .describe("BCa, from blocks of the differences. It takes the fitted models as true."),
  refitted: bootstrapInterval
    .nullable()
    .describe("The estimate ± 1.96 standard errors, with both models refitted on each resample."),
  note: z.string().nullable().describe("Why a figure is null, or rests on fewer refits."),
  fund: measureSeries.nullable().describe("The fund's own measure."),
  index: measureSeries.nullable().describe("The index's own measure."),
});

const comparedLevel = resultType("ComparedLevel", "The differences at one confidence level.", {
  confidence: confidenceField,
  valueAtRisk: difference.describe("Above 0, the fund is the riskier."),
  expectedShortfall: difference.describe("Above 0, the fund is the riskier."),
  dowdRatio: difference.describe("Of the return over the VaR. Above 0, the fund pays better."),
});

const comparedFit = resultType("ComparedFit", "The model of one side of a comparison.", {
  symbol: symbolField,
  priceColumn: priceColumnField,
  dropped: z.int().describe("The number of its prices in the range that were left out."),
  filled: z.int().describe("The number of prices that were interpolated for it."),
  ...qualityFields,
  parameters: parametersField,
  tail: tailReportResult.nullable().describe("Null for a model without an evt tail."),
  diagnostics: fitDiagnostics.describe("The tests of its returns and residuals."),
});

const tracking = resultType("Tracking", "How closely the fund's returns follow the index's.", {
  error: z.number().describe("The deviation of the difference in returns, as a fraction a period."),
  annualisedError: z.number().describe("That times the root of periodsPerYear, as a fraction."),
  difference: z.number().describe("The mean return, fund less index, as a fraction a period."),
  annualisedDifference: z.number().describe("That times periodsPerYear, as a fraction."),
  periodsPerYear: z.number().describe("The number of returns over the years that they span."),
  correlation: z.number().describe("Of the two series of returns, −1 to 1."),
  beta: z.number().describe("The slope of the fund's return on the index's; no unit."),
});

export const compareResult = resultType("CompareResult", "A fund's risk against its index's.", {
  verdict: verdictField,
  model: modelField,
  mean: z.string().describe("The conditional mean's id."),
  observations: z.int().describe("The number of paired returns: one fewer than the paired prices."),
  levels: z.array(comparedLevel).describe("One entry for each confidence level, in their order."),
  blocks: z.string().describe("How the fixed-model interval cut the differences into blocks."),
  blockLength: z.int().describe("The length of those blocks, in periods."),
  refitBlockLength: z
    .int()
    .nullable()
    .describe("The length of the refitted interval's circular blocks. Null without refits."),
  tracking: tracking.describe("The tracking error, and what goes with it."),
  fund: comparedFit.describe("The fit to the first instrument."),
  index: comparedFit.describe("The fit to the second instrument."),
  times: z
    .array(z.string())
    .describe(
      "The ISO date or time of each value of a measure. An ar1 mean skips the first return.",
    ),
  warnings: warningsField,
});

export type CompareResult = z.output<typeof compareResult>;
export type ComparedFit = z.output<typeof comparedFit>;
export type ComparedLevel = z.output<typeof comparedLevel>;
export type Difference = z.output<typeof difference>;
export type MeasureSeries = z.output<typeof measureSeries>;
export type Tracking = z.output<typeof tracking>;
