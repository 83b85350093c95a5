import { InputError } from "@tailmark/market-data";
import type { Analysis, Task } from "../analysis.ts";
import { checkTail } from "../extremes/index.ts";
import { type Batch, type IntervalPart, intervalBatches, refitBatch } from "../interval/index.ts";
import { ANY_INSTRUMENTS } from "../needs/needs.ts";
import { checkPaths } from "../path-limits.ts";
import { checkEach, chosenModel, modelReturns, requireOneResult } from "../per-series.ts";
import { fitInstrument } from "./fit-instrument.ts";
import { type FitOptions, fitOptions } from "./options.ts";
import { type Fit, type FitResult, fitResult } from "./result.ts";

export { type Fit, type FitResult, instrumentFit } from "./result.ts";

/** A task refits one batch for the interval, or else is the fit itself. */
export const fit: Analysis<FitOptions, Batch | null, IntervalPart | Fit, FitResult> = {
  kind: "fit",
  description: "Fit a model, and forecast the next period's VaR and expected shortfall",
  options: fitOptions,
  result: fitResult,
  needs: ANY_INSTRUMENTS,
  perSeries: "fits",
  partsAreEntries: true,

  plan(input, options) {
    checkPaths(options, options.interval ? options.refits : 1);
    const model = chosenModel(options.model, options.mean);
    const batches = checkEach(input.series, (series) => {
      checkTail(series.symbol, model, modelReturns(series).length, options);
      return intervalBatches(series, options);
    });
    const tasks: Task<Batch | null>[] = [];
    batches.forEach((ofSeries, position) => {
      const series = [position];
      const needs: number[] = [];
      for (const work of ofSeries instanceof InputError ? [] : ofSeries) {
        needs.push(tasks.length);
        tasks.push({ work, series });
      }
      tasks.push({ work: null, series, needs });
    });
    return tasks;
  },

  execute(batch, { series, options, parts }) {
    const model = chosenModel(options.model, options.mean);
    if (batch) return refitBatch(batch, series[0]!, model, options);
    const refits = parts.filter((part) => Array.isArray(part));
    return fitInstrument(series[0]!, model, refits, options);
  },

  combine(parts) {
    const fits = parts.filter((part) => "symbol" in part);
    requireOneResult(fits);
    return { fits };
  },
};
