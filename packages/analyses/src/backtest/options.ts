import type * as z from "zod";
import { optionsType } from "../schema/named.ts";
import {
  confidenceLevels,
  distinctList,
  forecastFields,
  meanId,
  modelId,
  rangeFields,
  refitFields,
} from "../schema/option-fields.ts";
import { scheduleFields } from "../scoring/schedule.ts";
import { scoringFields } from "../scoring/scoring-options.ts";

export const backtestOptions = optionsType("BacktestOptions", "The settings of a backtest.", {
  models: distinctList(modelId, 60)
    .default(["garch-normal", "garch-t", "garch-ht", "gjr-normal", "gjr-t", "gjr-ht"])
    .describe("The models to compare, each as <volatility>-<errors>[-<tail>], or hs."),
  mean: meanId.default("constant"),
  ...scheduleFields,
  ...refitFields,
  ...forecastFields,
  confidence: confidenceLevels.default([0.9, 0.99]),
  ...scoringFields,
  ...rangeFields,
});

export type BacktestOptions = z.output<typeof backtestOptions>;
