import { rankModels, selectModel } from "@tailmark/risk-core/backtest";
import { nullLawFor } from "../scoring/null-laws.ts";
import type { Scored } from "../scoring/score-level.ts";
import type { BacktestOptions } from "./options.ts";
import type { ModelSelection } from "./result.ts";
import { selectionVerdict } from "./verdicts.ts";

/**
 * The two-stage selection and the rankings at each confidence level. `scores` holds each model's
 * levels, and none for a model without forecasts.
 */
export function selectModels(
  scores: readonly (readonly Scored[])[],
  periods: number,
  { models, confidence: confidences, significance, seed }: BacktestOptions,
): ModelSelection[] {
  return confidences.map((confidence, i) => {
    const scored = models.flatMap((model, m) =>
      scores[m]![i] ? [{ model, ...scores[m]![i] }] : [],
    );
    const selection = selectModel(
      scored.map(({ model, level, firmLosses }) => ({
        model,
        coverage: level,
        losses: firmLosses,
      })),
      significance,
    );
    const entrants = models.map((model, m) => ({ model, level: scores[m]![i]?.level }));
    return {
      confidence,
      verdict: selectionVerdict(confidence, entrants, selection.best),
      ...selection,
      rankings: rankModels(scored, nullLawFor(periods, confidence, seed), significance),
    };
  });
}
