import { quote, someOf } from "../input-error.ts";
import { assembleSeries } from "../series/assemble.ts";
import { compound } from "../series/compound.ts";
import { withoutLaterMonths } from "../series/months.ts";
import type { PriceSeries } from "../series/price-series.ts";
import { DAY_MS, formatTime } from "../series/time.ts";
import { nearestMonth } from "./contracts.ts";
import type { ReadOptions } from "./options.ts";
import type { Part } from "./read-grid.ts";

/** Of a typical daily return, as a fraction. One outside them suggests the wrong unit. */
const PLAUSIBLE = { least: 0.0002, most: 0.15 };

function unitCaveats({ close, timeKind }: PriceSeries, unit: string): string[] {
  const sizes = close
    .map(Math.abs)
    .filter((size) => size > 0)
    .sort();
  const typical = sizes[sizes.length >> 1] ?? NaN;
  const odd =
    unit === "fraction"
      ? typical > PLAUSIBLE.most
      : typical < PLAUSIBLE.least && timeKind === "date";
  const other = unit === "fraction" ? "percent" : "fraction";
  return odd
    ? [`a typical return is ${(100 * typical).toPrecision(2)}%: the unit may be --returns ${other}`]
    : [];
}

/** An instrument that is listed late has no price at the start, and that is no fault. */
function skippedTimes(
  parts: readonly Part[],
  { times, timeKind }: PriceSeries,
  inWideTable: boolean,
): string[] {
  const skipped = parts
    .flatMap(({ unpriced, clock }) => unpriced.map((row) => clock[row]!))
    .filter((time) => !inWideTable || time > times[0]! - (timeKind === "utc" ? DAY_MS : 0))
    .sort((left, right) => left - right);
  return skipped.map((time, i) =>
    i < 3 ? formatTime(time, timeKind === "date" ? "date" : "clock") : "",
  );
}

/** One series from the rows that any number of tables have of it. */
export function seriesFromParts(
  symbol: string,
  parts: readonly Part[],
  options: ReadOptions,
  warnings: string[],
): PriceSeries {
  const assembled = assembleSeries(symbol, parts, "files");
  warnings.push(...assembled.warnings);
  let { series } = assembled;
  const caveats = [...new Set(parts.flatMap((part) => part.caveats))];
  if (series.contract) {
    const nearest = nearestMonth(series);
    series = nearest.series;
    warnings.push(...nearest.warnings);
  } else {
    const skipped = skippedTimes(
      parts,
      series,
      parts[0]!.priceColumn === symbol || options.returns !== undefined,
    );
    const what = options.returns ? "return" : "close";
    if (skipped.length > 0)
      warnings.push(
        `${symbol}: skipped ${skipped.length} row(s) with no ${what}: ${someOf(skipped, 3)}`,
      );
  }
  if (options.returns) {
    caveats.push(...unitCaveats(series, options.returns));
    const { contract: _, ...returns } = withoutLaterMonths(series);
    series = compound(returns);
  }
  const headings = [...new Set(parts.map(({ priceColumn }) => priceColumn))];
  if (new Set(headings.map((heading) => heading.toLowerCase())).size > 1) {
    caveats.push(
      `its files give prices in different columns, ${someOf(headings.map(quote))}, so a return where they meet may be false`,
    );
  }
  const noted = caveats.length > 0 && {
    caveats: caveats.map((caveat) => `${series.symbol}: ${caveat}`),
  };
  return { ...series, priceColumn: headings[0]!.slice(0, 100), ...noted };
}
