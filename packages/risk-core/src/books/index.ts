export { fitLine } from "../numerics/line.ts";
export {
  deltaGammaValueAtRisk,
  deltaNormalRisk,
  type Exposure,
  exposureRisk,
  misjudges,
} from "./approximations.ts";
export {
  ASSUMED,
  assumedNoise,
  assumedResiduals,
  assumedVarianceRatio,
} from "./assumed-volatility.ts";
export { type BestTrade, bestTrade } from "./best-trade.ts";
export {
  atCurrentCorrelation,
  linearProfits,
  runsFor,
  tradedVariances,
  varianceRatio,
} from "./dependence.ts";
export type { Factor } from "./factor-paths.ts";
export { completeReturns } from "./gaps.ts";
export { findGuides, LEAST_OVERLAP, proxyGuide, signsOf } from "./guides.ts";
export {
  type Holding,
  holdingGreeks,
  type Move,
  NO_MOVE,
  profitOf,
  type Stake,
} from "./holding.ts";
export { lossTail, simulatedValueAtRisk, sortedRisk } from "./loss-tail.ts";
export { type Greeks, impliedVolatility, type OptionTerms, optionValue } from "./option.ts";
export type { MoneyRisk } from "./quadratic.ts";
export {
  CAUSES,
  type Exposed,
  profitsByCause,
  revalue,
  type Simulation,
  simulatedProfits,
} from "./revaluation.ts";
