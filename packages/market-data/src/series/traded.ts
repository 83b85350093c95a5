import type { PriceSeries } from "./price-series.ts";

/**
 * The price at which a row closed, before any adjustment. A row that lacks it takes the adjustment
 * of the nearest earlier row that has one, which holds until the next dividend or split.
 */
export function tradedClose({ close, traded }: PriceSeries, row: number): number {
  if (!traded) return close[row]!;
  if (!Number.isNaN(traded[row])) return traded[row]!;
  for (let earlier = row - 1; earlier >= 0; earlier--) {
    const ratio = traded[earlier]! / close[earlier]!;
    if (Number.isFinite(ratio)) return close[row]! * ratio;
  }
  return close[row]!;
}
