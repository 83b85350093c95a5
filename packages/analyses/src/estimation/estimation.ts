import { type Estimate, parameterEstimates } from "@tailmark/risk-core";
import type * as z from "zod";
import type { parametersField, qualityFields } from "./result.ts";

type Estimation = Omit<z.output<z.ZodObject<typeof qualityFields>>, "converged"> & {
  parameters: z.output<typeof parametersField>;
};

export const NOTHING_ESTIMATED: Estimation = {
  logLikelihood: null,
  aic: null,
  bic: null,
  persistence: null,
  parameters: [],
};

/** For returns in percent, as the literature prints them. */
export function estimationOf(estimate: Estimate, returns: Float64Array): Estimation {
  const { model } = estimate;
  if (model.empirical) return NOTHING_ESTIMATED;
  const parameters = parameterEstimates(estimate, returns, 100);
  const terms = returns.length - model.mean.lags;
  const logLikelihood = estimate.logLikelihood - terms * Math.log(100);
  return {
    logLikelihood,
    aic: 2 * parameters.length - 2 * logLikelihood,
    bic: Math.log(terms) * parameters.length - 2 * logLikelihood,
    persistence: model.volatility.persistence(estimate.values.volatility),
    parameters,
  };
}
