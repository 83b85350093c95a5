import { partitionAt } from "../numerics/partition.ts";
import { sortedQuantile } from "../numerics/sorted-quantile.ts";
import { average } from "../numerics/vector.ts";
import type { MoneyRisk } from "./quadratic.ts";

/** The worst of a book's simulated profits. */
export interface LossTail extends MoneyRisk {
  /** Of the VaR, from the order statistics on either side of it. */
  readonly standardError: number;
  /** The paths that the figures rest on, the worst first. */
  readonly paths: Int32Array;
  /** A position's part of the figures, from its profits on those paths. The parts add up. */
  contribution(profits: Float64Array): MoneyRisk;
}

/**
 * Where the VaR stands among n rising profits, from 0. A new day falls below the k-th worst with
 * the chance k/(n + 1); the usual rule of R and NumPy would give 1.13% for 1% on 750 days.
 */
function rankOf(count: number, confidence: number): number {
  return Math.max(0, (count + 1) * (1 - confidence) - 1);
}

/** The VaR alone, in linear time. It reorders the profits. */
export function simulatedValueAtRisk(profits: Float64Array, confidence: number): number {
  const rank = rankOf(profits.length, confidence);
  const above = Math.floor(rank) + 1;
  partitionAt(profits, above);
  let lower = -Infinity;
  for (let i = 0; i < above; i++) lower = Math.max(lower, profits[i]!);
  return 0 - (lower + (rank - above + 1) * (profits[above]! - lower));
}

/** The mean of the first `count` values, of which the last may count in part. */
function meanOfFirst(values: Float64Array, count: number): number {
  const whole = Math.floor(count);
  let total = (count - whole) * values[whole]!;
  for (let i = 0; i < whole; i++) total += values[i]!;
  return total / count;
}

/** The VaR and ES of rising profits. */
export function sortedRisk(sorted: Float64Array, confidence: number): MoneyRisk {
  const { length } = sorted;
  const valueAtRisk = 0 - sortedQuantile(sorted, rankOf(length, confidence) / (length - 1));
  const expectedShortfall = 0 - meanOfFirst(sorted, length * (1 - confidence));
  return { valueAtRisk, expectedShortfall: Math.max(valueAtRisk, expectedShortfall) };
}

export function lossTail(profits: Float64Array, confidence: number): LossTail {
  const tail = 1 - confidence;
  const sorted = profits.toSorted();
  const risk = sortedRisk(sorted, confidence);
  const count = Math.floor(rankOf(sorted.length, confidence)) + 1;
  // One path is too noisy to share the VaR out by. The paths just worse than it and those just
  // better are averaged, in the proportion that gives the VaR itself.
  const reach = Math.max(Math.ceil(count / 4), Math.min(count, 5));
  const worse = (values: Float64Array): number => average(values.subarray(count - reach, count));
  const better = (values: Float64Array): number => average(values.subarray(count, count + reach));
  const gap = better(sorted) - worse(sorted);
  const weight = gap > 0 ? (-risk.valueAtRisk - worse(sorted)) / gap : 0;
  const edge = sorted[count + reach - 1]!;
  const error = Math.sqrt((tail * confidence) / sorted.length);
  return {
    ...risk,
    standardError:
      (sortedQuantile(sorted, tail + 2 * error) -
        sortedQuantile(sorted, Math.max(0, tail - 2 * error))) /
      4,
    paths: Int32Array.from(profits.keys())
      .filter((path) => profits[path]! <= edge)
      .sort((left, right) => profits[left]! - profits[right]!)
      .slice(0, count + reach),
    contribution: (own) => ({
      valueAtRisk: 0 - (worse(own) + weight * (better(own) - worse(own))),
      expectedShortfall: 0 - meanOfFirst(own, sorted.length * tail),
    }),
  };
}
