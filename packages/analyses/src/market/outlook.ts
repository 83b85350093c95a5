import {
  centre,
  createRefit,
  deviation,
  type Estimate,
  filterReturns,
  horizonVariance,
  likelihoodsOf,
  type Model,
  type Outcome,
  type Refit,
} from "@tailmark/risk-core";
import type { Factor } from "@tailmark/risk-core/books";
import { required } from "../per-series.ts";
import { areEqual } from "./align.ts";

/** An estimate without its model, so that it can be a part. */
export type Fitted = Outcome<
  Pick<Estimate, "values" | "next" | "converged"> & {
    /** Standardised, where the fit had them at hand. The next fit of that name writes over them. */
    readonly residuals?: Float64Array | undefined;
  }
>;

/** Some returns, under a name that is the same from one day to the next. */
export interface Sample {
  readonly key: string;
  readonly returns: Float64Array;
}

export type Fitter = (sample: Sample) => Fitted;

export function fittedOf(estimate: Outcome<Estimate>, residuals?: Float64Array): Fitted {
  if (!estimate.ok) return estimate;
  const { values, next, converged } = estimate.value;
  return { ok: true, value: { values, next, converged, residuals } };
}

interface Trail {
  readonly refit: Refit;
  readonly returns: Float64Array;
  readonly residuals: Float64Array;
  readonly last: Fitted;
}

/** For a walk through the days in their order: each fit starts from the last of its name. */
export function rollingFitter(model: Model): Fitter {
  const likelihoods = likelihoodsOf(model);
  const trails = new Map<string, Trail>();
  return ({ key, returns }) => {
    const trail = trails.get(key);
    if (trail && areEqual(trail.returns, returns)) return trail.last;
    const refit = trail?.refit ?? createRefit(model, likelihoods);
    const added = returns.length - (trail?.returns.length ?? Infinity);
    const residuals =
      added === 0 ? trail!.residuals : new Float64Array(returns.length).subarray(model.mean.lags);
    const last = fittedOf(refit(returns, Math.max(1, added), residuals), residuals);
    trails.set(key, { refit, returns, residuals, last });
    return last;
  };
}

/** The σ of a series' return: on the next day, and over a horizon. */
export interface Outlook {
  readonly daily: number;
  readonly horizon: number;
}

/** Where the model could not be fitted, the sample's own deviation stands for every day. */
export function outlookOf(model: Model, sample: Sample, fitted: Fitted, horizon: number): Outlook {
  if (!fitted.ok) {
    const daily = deviation(sample.returns) || 0;
    return { daily, horizon: daily * Math.sqrt(horizon) };
  }
  const { values, next } = fitted.value;
  const variance = required(sample.key, horizonVariance({ model, values }, next, horizon));
  return { daily: next.volatility, horizon: Math.sqrt(variance) };
}

/** The bounds of a path. They go by the largest move on record, and in a storm by today's σ. */
function boundsOf(
  returns: Float64Array,
  volatility: number,
): Pick<Factor, "largestMove" | "highestVolatility"> {
  let largest = 0.1;
  for (let t = 0; t < returns.length; t++)
    if (Math.abs(returns[t]!) > largest) largest = Math.abs(returns[t]!);
  return {
    largestMove: Math.max(2 * largest, 8 * volatility),
    highestVolatility: Math.max(largest, 2 * volatility),
  };
}

/** A past trend is no forecast, so the residuals are centred, and the mean's constant goes too. */
export function factorOf(
  model: Model,
  { returns }: Sample,
  fitted: Fitted,
  drift: boolean,
): Omit<Factor, "current"> {
  const volatility = fitted.ok ? fitted.value.next.volatility : deviation(returns);
  const { largestMove, highestVolatility } = boundsOf(returns, volatility);
  if (!fitted.ok) {
    const pool = returns.subarray(model.mean.lags).map((value) => value / (volatility || 1));
    return {
      values: null,
      next: { mean: 0, volatility },
      pool: centre(pool),
      largestMove,
      highestVolatility,
    };
  }
  const { values, next, residuals } = fitted.value;
  const pool = centre(residuals ?? filterReturns({ model, values }, returns).standardisedResiduals);
  if (drift) return { values, next, pool, largestMove, highestVolatility };
  const mean = values.mean.map((value, i) => (model.mean.parameters[i]!.name === "mu" ? 0 : value));
  return {
    values: { mean, volatility: values.volatility, shape: values.shape },
    next: { mean: model.mean.next(mean, returns.at(-1)!), volatility },
    pool,
    largestMove,
    highestVolatility,
  };
}
