import {
  type Model,
  type PartValues,
  partsOf,
  rescaleValues,
  splitValues,
} from "../models/model.ts";
import { createWorkspace } from "../models/parameter.ts";

/** A model with its parameters, in the unit of the series that it was fitted to. */
export interface FittedModel {
  readonly model: Model;
  readonly values: PartValues;
}

/** The conditional mean and scale of one return. */
export interface Conditional {
  readonly mean: number;
  readonly volatility: number;
}

/** A series seen through a fitted model. The arrays leave out the returns that the mean lags. */
export interface Filtered {
  readonly residuals: Float64Array;
  readonly volatilities: Float64Array;
  readonly standardisedResiduals: Float64Array;
  /** Of the return after the last. */
  readonly next: Conditional;
}

/** The model at `point`, found on a series that had been divided by `scale`. */
export function fittedAt(model: Model, point: Float64Array, scale: number): FittedModel {
  const values = splitValues(model, point, "slice");
  rescaleValues(model, values, scale);
  return { model, values };
}

export function filterReturns({ model, values }: FittedModel, returns: Float64Array): Filtered {
  const workspace = createWorkspace(returns.length - model.mean.lags);
  const { residuals, variances } = workspace;
  const meanSquare = model.mean.filter(values.mean, returns, residuals);
  model.volatility.filter(values.volatility, meanSquare, workspace);
  // Loops, not `map`: a backtest with a tail method comes here every day.
  const volatilities = new Float64Array(variances.length);
  for (let t = 0; t < variances.length; t++) volatilities[t] = Math.sqrt(variances[t]!);
  const standardisedResiduals = new Float64Array(residuals.length);
  for (let t = 0; t < residuals.length; t++)
    standardisedResiduals[t] = residuals[t]! / volatilities[t]!;
  return {
    residuals,
    volatilities: volatilities.subarray(0, -1),
    standardisedResiduals,
    next: { mean: model.mean.next(values.mean, returns.at(-1)!), volatility: volatilities.at(-1)! },
  };
}

/** The parameters as the literature prints them, for the series multiplied by `factor`. */
export function publishedValues({ model, values }: FittedModel, factor: number): number[] {
  const all = Float64Array.of(...values.mean, ...values.volatility, ...values.shape);
  const scaled = splitValues(model, all);
  rescaleValues(model, scaled, factor);
  const shares = [scaled.mean, scaled.volatility, scaled.shape];
  return partsOf(model).flatMap(({ parameters }, part) => {
    const own = shares[part]!;
    return parameters.map(({ publish }, i) => (publish ? publish(own[i]!, own) : own[i]!));
  });
}
