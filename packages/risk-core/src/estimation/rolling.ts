import type { Model } from "../models/model.ts";
import { failure, type Outcome } from "../outcome.ts";
import { createLikelihood, type Likelihood } from "./likelihood.ts";
import { createPeakTracker, type PeakTracker } from "./peak-tracker.ts";
import { type Estimate, estimateAt, standardise } from "./sample.ts";
import { vectorised } from "./vectorised.ts";

/** The days to forecast, as positions in the returns, each from the `window` returns before it. */
export interface Stretch {
  readonly window: number;
  readonly first: number;
  readonly count: number;
}

/**
 * Fits a window that ends `days` later than the last one that it was given. It writes the
 * standardised residuals to `residuals`, if that is given, for less than `filterReturns` takes.
 */
export type Refit = (
  window: Float64Array,
  days: number,
  residuals?: Float64Array,
) => Outcome<Estimate>;

function writeResiduals(
  { workspace: { residuals, variances } }: Likelihood,
  into: Float64Array,
): void {
  for (let t = 0; t < into.length; t++) into[t] = residuals[t]! / Math.sqrt(variances[t]!);
}

/** Gives room for a window of some length. It holds nothing from one fit to the next. */
type Likelihoods = (length: number) => Likelihood;

/** Refits that take turns may share these, which then stay in the processor's cache. */
export function likelihoodsOf(model: Model): Likelihoods {
  let last: Likelihood | undefined;
  return (length) => {
    if (last?.returns.length !== length)
      last = vectorised(createLikelihood(model, new Float64Array(length)));
    return last;
  };
}

/** What `fitModel` gives on each window, at a small share of the cost. */
export function createRefit(model: Model, likelihoods: Likelihoods = likelihoodsOf(model)): Refit {
  let highestPeak: PeakTracker | undefined;
  let likelihood: Likelihood | undefined;
  let lastScale = 1;
  return (window, days, residuals) => {
    if (likelihood?.returns.length !== window.length) likelihood = likelihoods(window.length);
    const scale = standardise(window, likelihood.returns);
    if (!scale.ok) return scale;
    highestPeak ??= createPeakTracker(likelihood);
    const peak = highestPeak(likelihood, lastScale / scale.value, days);
    lastScale = scale.value;
    const estimate = estimateAt(likelihood, peak, scale.value);
    if (residuals) writeResiduals(likelihood, residuals);
    return estimate;
  };
}

export const PAST_THE_RETURNS = failure("the window runs past the returns");

/** The estimate for each day of a stretch. */
export function rollingEstimates(
  model: Model,
  returns: Float64Array,
  { window, first, count }: Stretch,
): Outcome<Estimate>[] {
  const refit = createRefit(model);
  return Array.from({ length: count }, (_, offset) => {
    const day = first + offset;
    if (day < window || day > returns.length) return PAST_THE_RETURNS;
    return refit(returns.subarray(day - window, day), 1);
  });
}
