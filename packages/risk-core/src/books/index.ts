export {
  correlations,
  deltaGammaValueAtRisk,
  deltaNormalRisk,
  type Exposure,
  exposureRisk,
  misjudges,
} from "./approximations.ts";
export { type Holding, holdingGreeks, profitCurve, TRADING_DAYS } from "./holding.ts";
export { type LossTail, lossTail, simulatedValueAtRisk } from "./loss-tail.ts";
export { type Greeks, impliedVolatility, optionValue } from "./option.ts";
export { type PathSource, revalue } from "./revaluation.ts";
