import type * as z from "zod";
import { optionsType } from "../schema/named.ts";
import { confidenceLevels, rangeFields } from "../schema/option-fields.ts";
import { scheduleFields } from "../scoring/schedule.ts";
import { scoringFields } from "../scoring/scoring-options.ts";
import { valuingFields } from "../valuation/options.ts";

export const backtestBookOptions = optionsType(
  "BacktestBookOptions",
  "The settings of a backtest of a book.",
  {
    ...scheduleFields,
    confidence: confidenceLevels.default([0.99]),
    ...valuingFields,
    ...scoringFields,
    ...rangeFields,
  },
);

export type BacktestBookOptions = z.output<typeof backtestBookOptions>;
