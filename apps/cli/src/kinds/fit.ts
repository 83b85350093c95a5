import { counted, levelPercent, riskPercent } from "@tailmark/analyses";
import { type Fit, type FitResult, fit } from "@tailmark/analyses/fit";
import { renderFitDiagnostics } from "../output/diagnostics.ts";
import { orDash } from "../output/figures.ts";
import { renderForecastIntervals } from "../output/forecast-intervals.ts";
import { parameterTable, scoresLine } from "../output/parameters.ts";
import { renderParetoTail } from "../output/pareto-tail.ts";
import { table } from "../output/table.ts";
import type { Kind } from "./kind.ts";

function renderEstimates(each: Fit): string[] {
  const sample = counted(each.observations, "return");
  if (each.logLikelihood === null) return [`From ${sample}, with nothing estimated.`];
  return [
    ...(each.parameters.length > 0 ? [parameterTable(each.parameters)] : []),
    `${sample} in percent, ${each.mean} mean. ${scoresLine(each)}`,
  ];
}

function renderFit(each: Fit): string[] {
  if (each.error) return [each.verdict];
  return [
    each.verdict,
    table(
      ["Confidence", "VaR", "ES"],
      each.forecast.map(({ confidence, valueAtRisk, expectedShortfall }) => [
        levelPercent(confidence),
        riskPercent(valueAtRisk),
        orDash(expectedShortfall, riskPercent),
      ]),
    ),
    ...renderForecastIntervals(each.forecast),
    ...renderEstimates(each),
    ...renderParetoTail(each.tail),
    ...(each.diagnostics ? renderFitDiagnostics(each.diagnostics) : []),
  ];
}

export const fitKind: Kind<FitResult> = {
  analysis: fit,
  examples: [
    "tailmark fit prices.csv",
    "tailmark fit prices.csv --model garch-normal --confidence 95,99 --from 2015-01-01",
    "tailmark fit prices.csv --model gjr-skewt --horizon 10 --side short",
    "tailmark fit prices.csv --model garch-normal-evt --interval",
  ],
  render: ({ fits }) => fits.flatMap(renderFit),
  warnings: ({ fits }) => fits.flatMap(({ warnings }) => warnings),
  json: (result) => (result.fits.length === 1 ? result.fits[0] : result),
};
