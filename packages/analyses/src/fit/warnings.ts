import { type Estimate, type ForecastSettings, forecastRisk, type Risk } from "@tailmark/risk-core";
import { levelPercent, percent } from "../wording.ts";

/** A sample quantile with fewer losses than this beyond it is little more than the worst day. */
const FEW_LOSSES = 5;
const MOST_GROWTH = 3;
/** From here on, a log return is over a fifth away from the change in price. */
const LARGE_LOSS = 0.5;

/** What a reader should know of the forecast that was made from a fit. */
export function forecastWarnings(
  estimate: Estimate,
  returns: Float64Array,
  risks: readonly Risk[],
  settings: ForecastSettings,
): string[] {
  const { horizon } = settings;
  const outgrowsOneDay = ({ confidence, valueAtRisk }: Risk): boolean => {
    const oneDay = { ...settings, horizon: 1 };
    const found = forecastRisk(estimate, returns, estimate.next, [confidence], oneDay);
    return found.ok && valueAtRisk > MOST_GROWTH * Math.sqrt(horizon) * found.value[0]!.valueAtRisk;
  };
  return risks.flatMap((risk) => {
    const { confidence, valueAtRisk, expectedShortfall } = risk;
    const level = levelPercent(confidence);
    const warnings: string[] = [];
    if (valueAtRisk <= 0) {
      warnings.push(
        `the ${level} VaR is not a loss: the drift outweighs the risk at that level, or the price seldom moves`,
      );
    }
    if (valueAtRisk >= LARGE_LOSS) {
      const move =
        settings.side === "short"
          ? `rise of ${percent(Math.expm1(valueAtRisk), 1)}`
          : `fall of ${percent(-Math.expm1(-valueAtRisk), 1)}`;
      warnings.push(
        `the ${level} VaR is a log return: at this size it means a ${move} in the price`,
      );
    }
    if (horizon > 1 && outgrowsOneDay(risk)) {
      warnings.push(
        `the ${level} VaR is over ${MOST_GROWTH} times the one-period VaR scaled by the root of time: an outlier or a runaway volatility drives the paths, so compare it with another model's`,
      );
    }
    if (expectedShortfall === null && horizon > 1) {
      warnings.push(
        `there is no ${level} expected shortfall: a few wild paths would decide it, so use errors with lighter tails, more paths or a shorter horizon`,
      );
    }
    if (estimate.model.tail.id === "fhs" && (1 - confidence) * returns.length < FEW_LOSSES - 1e-6) {
      warnings.push(
        `the ${level} figures rest on fewer than ${FEW_LOSSES} past losses: use more returns, or a model with a fitted tail`,
      );
    }
    return warnings;
  });
}
