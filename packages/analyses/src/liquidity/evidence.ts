import type { Estimate } from "@tailmark/risk-core";
import { moments } from "@tailmark/risk-core/diagnostics";
import { diagnoseFit, diagnoseSeries, type FitDiagnostics } from "../diagnostics/index.ts";
import { estimationOf } from "../estimation/estimation.ts";
import type { Forecasts } from "./forecasts.ts";
import type { Quoted } from "./quoted.ts";
import type { Liquidity, LiquidityFit } from "./result.ts";

function describeFit(
  estimate: Estimate,
  values: Float64Array,
  { varianceForecast }: FitDiagnostics,
): LiquidityFit {
  const { model, converged } = estimate;
  const { logLikelihood, aic, bic, parameters } = estimationOf(estimate, values);
  const scores = { logLikelihood, aic, bic };
  return {
    model: model.id,
    mean: model.mean.id,
    converged,
    ...scores,
    parameters,
    varianceForecast,
  };
}

/** The data and the two fits behind an instrument's figures. */
export function evidenceOf(
  quoted: Quoted,
  { returns, spread, firstRow }: Forecasts,
): Pick<Liquidity, "statistics" | "returnFit" | "spreadFit" | "diagnostics"> {
  const { bid, ask, width } = quoted.quotes;
  const ofReturns = diagnoseFit(returns.estimate, returns.values);
  const ofSpread = spread.estimate && diagnoseFit(spread.estimate, spread.values, "spread");
  return {
    statistics: {
      price: moments(quoted.series.close.subarray(firstRow)),
      returns: moments(quoted.returns.subarray(firstRow)),
      bid: moments(bid.subarray(firstRow)),
      ask: moments(ask.subarray(firstRow)),
      width: moments(width.subarray(firstRow)),
      spread: moments(quoted.quotes.spread.subarray(firstRow)),
    },
    returnFit: describeFit(returns.estimate, returns.values, ofReturns),
    spreadFit: ofSpread && describeFit(spread.estimate!, spread.values, ofSpread),
    diagnostics: {
      returns: ofReturns.series,
      returnResiduals: ofReturns.standardisedResiduals,
      spread: ofSpread?.series ?? diagnoseSeries(spread.values, "spread"),
      spreadResiduals: ofSpread?.standardisedResiduals ?? null,
    },
  };
}
