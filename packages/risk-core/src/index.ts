export { clusteringTest, fitModel } from "./estimation/fit.ts";
export {
  type Conditional,
  type FittedModel,
  filterReturns,
} from "./estimation/fitted-model.ts";
export {
  createRefit,
  likelihoodsOf,
  type Refit,
  rollingEstimates,
  type Stretch,
} from "./estimation/rolling.ts";
export { type Estimate, MIN_RETURNS } from "./estimation/sample.ts";
export { parameterEstimates } from "./estimation/standard-errors.ts";

export type { Risk } from "./forecast/law.ts";
export { forecastRisk } from "./forecast/risk.ts";
export {
  periodReturn,
  type RollingForecast,
  type RollingSettings,
  rollingForecasts,
} from "./forecast/rolling.ts";
export { FORECAST_DEFAULTS, type ForecastSettings, SIDES, type Side } from "./forecast/settings.ts";
export { pathObstacle } from "./forecast/several-days.ts";
export { horizonVariance } from "./forecast/variance.ts";
export { ERRORS, MEANS, NAMED_MODELS, TAILS, VOLATILITIES } from "./models/catalogue.ts";
export { findModel, type Model, splitValues } from "./models/model.ts";
export type { TestResult } from "./numerics/chi-square.ts";
export { average, centre, deviation } from "./numerics/vector.ts";
export type { Outcome } from "./outcome.ts";
export { type Random, randomStream } from "./simulation/random.ts";
export { drawErrors, simulateReturns } from "./simulation/simulate.ts";
