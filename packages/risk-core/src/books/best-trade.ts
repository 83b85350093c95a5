import { fitLine } from "../numerics/line.ts";
import { deviation } from "../numerics/vector.ts";
import { DECAY, type TradedVariance } from "./dependence.ts";
import { simulatedValueAtRisk } from "./loss-tail.ts";

/** The search is made on this many paths at most, and its answer is measured on all. */
const SEARCHED_PATHS = 10_000;
/** Each round tries this many steps to either side, and the next divides the best step again. */
const STEPS = 3;
const ROUNDS = 4;

export interface BestTrade {
  readonly quantity: number;
  readonly valueAtRisk: number;
}

/** The paths suit the book as it stands. This is about what making them anew would do to the VaR. */
function correlationScale(
  { before, after }: TradedVariance,
  variance: number,
  horizon: number,
): number {
  if (!(before > 0 && variance > 0)) return 1;
  const linearShare = Math.min(1, (horizon * before) / variance);
  const lasting = (1 - DECAY ** horizon) / (horizon * (1 - DECAY));
  return Math.sqrt(1 + linearShare * lasting * (after / before - 1));
}

/**
 * How many of something, with these profits on each path, would lower a book's VaR most. The search
 * starts from the least variance, and keeps near it: a sample's quantile has false dips far away.
 */
export function bestTrade(
  book: Float64Array,
  unit: Float64Array,
  { confidence, horizon }: { readonly confidence: number; readonly horizon: number },
  variancesAt: (quantity: number) => TradedVariance,
): BestTrade {
  const scratch = new Float64Array(book.length);
  function riskWith(quantity: number, paths: number): number {
    for (let i = 0; i < paths; i++) scratch[i] = book[i]! + quantity * unit[i]!;
    return simulatedValueAtRisk(scratch.subarray(0, paths), confidence);
  }
  const none = { quantity: 0, valueAtRisk: riskWith(0, book.length) };
  const size = deviation(unit);
  if (!(size > 0)) return none;
  const paths = Math.min(book.length, Math.max(SEARCHED_PATHS, Math.ceil(100 / (1 - confidence))));
  const { slope, correlation } = fitLine(book, unit);
  let step = (Math.sqrt(Math.max(0, 1 - correlation ** 2)) * deviation(book)) / size / STEPS;
  let best = { quantity: -slope, valueAtRisk: riskWith(-slope, paths) };
  for (let round = 0; round < ROUNDS; round++, step /= STEPS) {
    const centre = best.quantity;
    for (let steps = -STEPS; steps <= STEPS; steps++) {
      const quantity = centre + steps * step;
      const valueAtRisk = steps === 0 ? Infinity : riskWith(quantity, paths);
      if (valueAtRisk < best.valueAtRisk) best = { quantity, valueAtRisk };
    }
  }
  const { quantity: exact } = best;
  const quantity = Math.abs(exact) >= 100 ? Math.round(exact) : Number(exact.toPrecision(3));
  const onPaths = riskWith(quantity, book.length);
  const valueAtRisk =
    onPaths * correlationScale(variancesAt(quantity), deviation(scratch) ** 2, horizon);
  return valueAtRisk < none.valueAtRisk ? { quantity, valueAtRisk } : none;
}
