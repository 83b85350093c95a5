import type { TimeKind } from "./time.ts";

export const MARKET_COLUMNS = ["bid", "ask", "volume"] as const;

/**
 * Of a nearest-month future: the contract that each close belongs to, as a number like 202403, and
 * the one that follows it with its close, from which the return across a roll is taken.
 */
const CONTRACT_COLUMNS = ["contract", "nextContract", "nextClose"] as const;

/** `traded` is the close before adjustment, where `close` is adjusted. */
const OPTIONAL_COLUMNS = [...MARKET_COLUMNS, ...CONTRACT_COLUMNS, "traded"] as const;

type OptionalColumn = (typeof OPTIONAL_COLUMNS)[number];

export const MONTH_COLUMNS = ["times", "contract", "close"] as const;

/** A row for each contract and time, in the order of time and then of month. */
export type MonthTable = Readonly<Record<(typeof MONTH_COLUMNS)[number], Float64Array>>;

/**
 * One instrument's prices, oldest first, with no time twice. In an optional column, NaN marks a
 * row that has no value.
 */
export interface PriceSeries extends Readonly<Partial<Record<OptionalColumn, Float64Array>>> {
  readonly symbol: string;
  readonly timeKind: TimeKind;
  /** Milliseconds since 1970. A date is its midnight, and a clock time is held as if it were UTC. */
  readonly times: Float64Array;
  readonly close: Float64Array;
  /** A future's closes other than the nearest and the next, if it has any. See `contractCloses`. */
  readonly otherMonths?: MonthTable;
  /** The heading of the file's column that `close` was read from. */
  readonly priceColumn?: string;
  /** Set when `close` is an index compounded from a column of returns. */
  readonly fromReturns?: boolean;
  /** Doubts about how it was read, which every run on it repeats. */
  readonly caveats?: readonly string[];
}

export type Column = "times" | "close" | OptionalColumn;

export function columnsOf(series: PriceSeries): Column[] {
  return ["times", "close", ...OPTIONAL_COLUMNS.filter((column) => series[column])];
}

/** The same instrument with each of its columns passed through `change`. */
export function mapColumns(
  series: PriceSeries,
  change: (values: Float64Array) => Float64Array,
): PriceSeries {
  const changed = columnsOf(series).map((column) => [column, change(series[column]!)] as const);
  return { ...series, ...Object.fromEntries(changed) };
}
