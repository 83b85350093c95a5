import { clusteringTest, type Estimate } from "@tailmark/risk-core";

const NEAR_INTEGRATED = 0.999;
const FEW_RETURNS = 250;

function volatilityWarnings(estimate: Estimate, returns: Float64Array): string[] {
  const { model, values } = estimate;
  if (values.volatility.length === 0) return [];
  if ((clusteringTest(estimate, returns)?.pValue ?? 0) > 0.05) {
    return [
      "no volatility clustering is evident, so alpha is at or near 0 and beta means little; the VaR stands",
    ];
  }
  if (model.volatility.persistence(values.volatility) <= NEAR_INTEGRATED) return [];
  return [
    "persistence is near 1: the next period's VaR stands, but the long-run variance is poorly known",
  ];
}

/** What in a fit, as distinct from its prices, a reader should know. */
export function fitWarnings(estimate: Estimate, returns: Float64Array): string[] {
  const warnings = volatilityWarnings(estimate, returns);
  if (!estimate.converged) {
    warnings.unshift("the fit did not converge: the figures come from the best point found");
  }
  if (returns.length < FEW_RETURNS) {
    warnings.push(`with ${returns.length} returns the estimates are rough: 500 or more are usual`);
  }
  return warnings;
}
