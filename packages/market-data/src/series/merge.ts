import { InputError, quote } from "../input-error.ts";
import { isAdjusted } from "../prices/vocabulary.ts";
import { compound, uncompound } from "./compound.ts";
import { contractCloses, withLaterMonths } from "./months.ts";
import {
  type Column,
  columnsOf,
  MARKET_COLUMNS,
  mapColumns,
  type PriceSeries,
} from "./price-series.ts";
import { positionOf } from "./range.ts";
import { formatTime, type TimeKind } from "./time.ts";

/** A stored value that an import changed. */
export interface Revision {
  readonly time: string;
  readonly column: string;
  /** Null if the row had no such value. */
  readonly before: number | null;
  readonly after: number;
}

export interface Merged {
  readonly series: PriceSeries;
  /** Rows at times that were not there before. */
  readonly added: number;
  /** Rows that were there with another value. */
  readonly revised: number;
  /** The first of the changes. */
  readonly revisions: Revision[];
  readonly warnings: string[];
}

const REVISIONS_KEPT = 100;
const REPORTED: readonly Column[] = ["close", ...MARKET_COLUMNS, "traded"];
const KIND_NAMES: Record<TimeKind, string> = {
  date: "daily prices",
  clock: "intraday prices without a time zone",
  utc: "intraday prices with a time zone",
};

function kindOf({ timeKind, fromReturns }: PriceSeries): string {
  return KIND_NAMES[timeKind].replace("prices", fromReturns ? "returns" : "prices");
}

/** Positive if the update's nearest contract is a later one than the stored; NaN unless both have one. */
function monthsApart(
  stored: PriceSeries,
  oldRow: number,
  update: PriceSeries,
  newRow: number,
): number {
  return (update.contract?.[newRow] ?? NaN) - (stored.contract?.[oldRow] ?? NaN);
}

/** Whether a stored value goes with a close that the update replaces, and must not outlive it. */
function isOutdated(name: Column, apart: number, isRevised: boolean): boolean {
  return name === "traded" ? isRevised || apart < 0 : name !== "close" && apart < 0;
}

function overlay(stored: PriceSeries, update: PriceSeries): Omit<Merged, "warnings"> {
  const names: Column[] = [...new Set([...columnsOf(stored), ...columnsOf(update)])];
  const columns = names.map(() => new Float64Array(stored.times.length + update.times.length));
  // A return recovered from an index differs from the one that was read in its last digits.
  const tolerance = update.fromReturns ? 1e-12 : 0;
  const revisions: Revision[] = [];
  let rows = 0;
  let revised = 0;
  for (let old = 0, next = 0; old < stored.times.length || next < update.times.length; rows++) {
    const time = Math.min(stored.times[old] ?? Infinity, update.times[next] ?? Infinity);
    const oldRow = stored.times[old] === time ? old++ : -1;
    const newRow = update.times[next] === time ? next++ : -1;
    const apart = monthsApart(stored, oldRow, update, newRow);
    const takesUpdate = newRow >= 0 && !(apart > 0);
    const isRevised = takesUpdate && update.close[newRow] !== stored.close[oldRow];
    let changed = false;
    names.forEach((name, i) => {
      const before = oldRow < 0 ? NaN : (stored[name]?.[oldRow] ?? NaN);
      const after = takesUpdate ? (update[name]?.[newRow] ?? NaN) : NaN;
      if (Number.isNaN(after) && isOutdated(name, apart, isRevised)) {
        columns[i]![rows] = NaN;
        return;
      }
      const stands = Number.isNaN(after) || Math.abs(after - before) <= tolerance;
      columns[i]![rows] = stands ? before : after;
      if (stands || oldRow < 0 || !REPORTED.includes(name)) return;
      // The same file, imported over a history that kept no traded closes, revises nothing.
      if (name === "traded" && Number.isNaN(before)) return;
      changed = true;
      if (revisions.length === REVISIONS_KEPT) return;
      revisions.push({
        time: formatTime(time, update.timeKind),
        column: name === "close" && update.fromReturns ? "return" : name,
        before: Number.isNaN(before) ? null : before,
        after,
      });
    });
    if (changed) revised++;
  }
  const merged = Object.fromEntries(names.map((name, i) => [name, columns[i]!.subarray(0, rows)]));
  const { traded, ...rest }: PriceSeries = { ...stored, ...update, ...merged };
  const nearest = traded && !traded.every(Number.isNaN) ? { ...rest, traded } : rest;
  const series = nearest.contract ? withMonthsOf([stored, update], nearest) : nearest;
  return { series, added: rows - stored.times.length, revised, revisions };
}

/** Each later contract's close comes from the last of `sources` that has it. */
function withMonthsOf(sources: readonly PriceSeries[], nearest: PriceSeries): PriceSeries {
  return withLaterMonths(nearest, (row) => {
    const time = nearest.times[row]!;
    const all = sources.flatMap((source) => {
      const at = positionOf(source.times, time);
      return source.times[at] === time ? contractCloses(source, at) : [];
    });
    return [...new Map(all.map((each) => [each.month, each])).values()]
      .filter(({ month }) => month > nearest.contract![row]!)
      .sort((left, right) => left.month - right.month);
  });
}

/** Two indices start from 100 on different days, so it is their returns that are merged. */
function overlayReturns(stored: PriceSeries, update: PriceSeries): Omit<Merged, "warnings"> {
  const startsEarlier = update.times[1]! <= stored.times[0]!;
  const returnsOf = (series: PriceSeries, withBase: boolean): PriceSeries =>
    mapColumns(uncompound(series), (values) => values.subarray(withBase ? 0 : 1));
  const merged = overlay(returnsOf(stored, !startsEarlier), returnsOf(update, startsEarlier));
  const series = merged.added + merged.revised > 0 ? compound(merged.series) : stored;
  return { ...merged, series, added: series.times.length - stored.times.length };
}

/** Where new prices meet older ones that are on another basis, the return between them is false. */
function seamWarnings(stored: PriceSeries, update: PriceSeries): string[] {
  const { symbol, priceColumn, times, close, timeKind } = update;
  const warnings: string[] = [];
  if (priceColumn && stored.priceColumn && isAdjusted(update) !== isAdjusted(stored)) {
    warnings.push(
      `the stored prices came from the column ${quote(stored.priceColumn)} and newer ones from ${quote(priceColumn)}, so the return where they meet may be false`,
    );
  }
  const at = positionOf(stored.times, times[0]!);
  const ratio = (row: number): number =>
    stored.times[at + row] === times[row] && !monthsApart(stored, at + row, update, row)
      ? close[row]! / stored.close[at + row]!
      : NaN;
  const shift = Math.abs(ratio(0) - 1);
  if (at > 0 && !update.fromReturns && shift > 1e-4 && Math.abs(ratio(1) - ratio(0)) < shift / 5) {
    warnings.push(
      `from ${formatTime(times[0]!, timeKind)} an import rescaled the closes by ${ratio(0).toPrecision(4)}, as after a split or dividend, and not the earlier ones, so that day's return is false: import the whole history`,
    );
  }
  return warnings.map((warning) => `${symbol}: ${warning}`);
}

/**
 * Lays `update` over `stored`. A value that the update does not have stays as it was, but for the
 * traded close beside a revised one. Futures are laid over each other month by month.
 */
export function mergeSeries(stored: PriceSeries, update: PriceSeries): Merged {
  if (kindOf(stored) !== kindOf(update)) {
    const message = `${update.symbol} holds ${kindOf(stored)}, and these are ${kindOf(update)}: import them under another symbol`;
    throw new InputError("CONFLICT", "symbol", message);
  }
  const merged = (update.fromReturns ? overlayReturns : overlay)(stored, update);
  const replacesAll = merged.series.times.length === update.times.length;
  const warnings = replacesAll ? [] : seamWarnings(stored, update);
  const earlier = replacesAll ? [] : (stored.caveats ?? []);
  const caveats = [...new Set([...earlier, ...(update.caveats ?? []), ...warnings])].slice(-10);
  const { caveats: _, ...series } = merged.series;
  return { ...merged, series: caveats.length > 0 ? { ...series, caveats } : series, warnings };
}
