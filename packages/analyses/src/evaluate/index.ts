import type { Forecasts } from "@tailmark/market-data";
import type { Analysis } from "../analysis.ts";
import { scoreLevel } from "../scoring/score-level.ts";
import { lightInWords, powerWarnings } from "../scoring/verdicts.ts";
import { levelPercent } from "../wording.ts";
import { doubts, mismatches } from "./doubts.ts";
import { interpret } from "./interpret.ts";
import { needs } from "./needs.ts";
import { type EvaluateOptions, evaluateOptions } from "./options.ts";
import { type Evaluation, evaluateResult } from "./result.ts";

export type { Evaluation } from "./result.ts";

function evaluateForecasts(forecasts: Forecasts, options: EvaluateOptions): Evaluation {
  const read = interpret(forecasts, options);
  const { times, record, unit, reading } = read;
  const firmScale = unit === "money" ? 1 : 100;
  const { level } = scoreLevel(times, record, { ...options, horizon: 1, firmScale });
  const suspect = mismatches(read);
  const caution = suspect.length > 0 ? `Check the input first: ${suspect.join("; ")}. ` : "";
  const verdict = level.verdict.replace(/^The/, `At ${levelPercent(level.confidence)}, the`);
  const pitsGiven = forecasts.rows.filter(({ pit }) => pit !== null).length;
  return {
    ...level,
    verdict: caution + verdict + lightInWords(level),
    unit,
    reading,
    days: times.length,
    times,
    returns: [...record.returns],
    warnings: [
      ...forecasts.warnings,
      ...suspect,
      ...doubts(read, pitsGiven, options),
      ...powerWarnings(times.length, [options.confidence]),
    ],
  };
}

export const evaluate: Analysis<EvaluateOptions, null, Evaluation, Evaluation, Forecasts> = {
  kind: "evaluate",
  description: "Test VaR and ES forecasts that were made elsewhere against what happened",
  options: evaluateOptions,
  result: evaluateResult,
  needs,
  plan({ records }, options) {
    interpret(records, options);
    return [{ work: null, series: [] }];
  },
  execute: (_work, { records, options }) => evaluateForecasts(records, options),
  combine: ([evaluation]) => evaluation!,
};
