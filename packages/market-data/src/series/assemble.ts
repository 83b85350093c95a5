import { InputError, quote, someOf } from "../input-error.ts";
import { rowList } from "../table/row-list.ts";
import { weekdayOf } from "../values/day.ts";
import { MARKET_COLUMNS, type PriceSeries } from "./price-series.ts";
import { DAY_MS, formatTime, type TimeKind } from "./time.ts";

const VALUE_COLUMNS = ["close", ...MARKET_COLUMNS, "contract", "traded"] as const;

type ValueColumn = (typeof VALUE_COLUMNS)[number];

/** Some rows of a table, in any order. The arrays are the table's, and may hold others' rows too. */
export interface Rows {
  readonly rows: Uint32Array;
  /** As a message names a row. */
  readonly place: (row: number) => string;
  readonly clock: Float64Array;
  /** NaN where a time has no offset from UTC. */
  readonly offset: Float64Array;
  readonly values: { readonly [Name in ValueColumn]?: Float64Array | undefined };
}

export interface Assembled {
  /** If it has contracts, it has a row for each of them at each time. */
  readonly series: PriceSeries;
  readonly warnings: string[];
}

const LONGEST_SYMBOL = 100;

function checkSymbol(symbol: string): string {
  const trimmed = symbol.trim();
  if (trimmed === "" || trimmed.length > LONGEST_SYMBOL || /[\p{Cc}\p{Cs}]/u.test(trimmed)) {
    const rule = `a symbol is 1 to ${LONGEST_SYMBOL} printable characters`;
    throw new InputError("BAD_INPUT", "symbol", `${rule}, and ${quote(symbol)} is not`);
  }
  return trimmed;
}

function joined(
  parts: readonly Rows[],
  columnOf: (part: Rows) => Float64Array | undefined,
): Float64Array {
  const only = parts.length === 1 ? columnOf(parts[0]!) : undefined;
  if (only?.length === parts[0]!.rows.length) return only;
  const all = new Float64Array(parts.reduce((sum, { rows }) => sum + rows.length, 0));
  let at = 0;
  for (const part of parts) {
    const column = columnOf(part);
    for (const row of part.rows) all[at++] = column?.[row] ?? NaN;
  }
  return all;
}

function placeIn(parts: readonly Rows[], position: number): string {
  let at = position;
  const part = parts.find(({ rows }) => {
    at -= rows.length;
    return at < 0;
  })!;
  return part.place(part.rows.at(at)!);
}

/** Closes stamped with an hour, such as 16:00, are daily if no two fall within half a day. */
function isDaily(clock: Float64Array): boolean {
  const firstStep = Math.abs(clock[0]! - (clock[1] ?? NaN));
  if (firstStep > 0 && firstStep < DAY_MS / 2) return false;
  const sorted = clock.toSorted();
  const apart = (time: number, i: number): boolean => {
    const before = sorted[i - 1] ?? -Infinity;
    const sameDay = Math.floor(time / DAY_MS) === Math.floor(before / DAY_MS);
    return time === before || (!sameDay && time - before > DAY_MS / 2);
  };
  return sorted[0] !== sorted.at(-1) && sorted.every(apart);
}

/** Midnight in a zone east of UTC is the evening before in UTC: Sunday to Thursday, and no Friday. */
function isEveningBefore(clock: Float64Array): boolean {
  const weekdays = new Set(clock.map(weekdayOf));
  const late = clock.every(
    (time) => time - Math.floor(time / DAY_MS) * DAY_MS >= 0.55 * DAY_MS && time % 1_800_000 === 0,
  );
  const hours = new Set(clock.map((time) => time % DAY_MS));
  return late && hours.size <= 2 && weekdays.size === 5 && !weekdays.has(5) && !weekdays.has(6);
}

function timesOf(
  parts: readonly Rows[],
  field: string,
  warnings: string[],
): { timeKind: TimeKind; times: Float64Array } {
  const clock = joined(parts, (part) => part.clock);
  if (clock.every((time) => time % DAY_MS === 0)) return { timeKind: "date", times: clock };
  if (field === "files" && isDaily(clock)) {
    const shift = Number(isEveningBefore(clock));
    if (shift)
      warnings.push(
        "its times fall on the evenings of Sunday to Thursday, and each was read as the start of the next day",
      );
    return {
      timeKind: "date",
      times: clock.map((time) => (Math.floor(time / DAY_MS) + shift) * DAY_MS),
    };
  }
  const offset = joined(parts, (part) => part.offset);
  const unzoned = offset.findIndex(Number.isNaN);
  if (unzoned < 0) return { timeKind: "utc", times: clock.map((time, i) => time - offset[i]!) };
  if (offset.every(Number.isNaN)) return { timeKind: "clock", times: clock };
  const message = `${placeIn(parts, unzoned)}: the time has no offset from UTC, and other rows' times have one`;
  throw new InputError("BAD_FILE", field, message);
}

/** Sorts rows into a series. Repeats that agree become one row; repeats that differ are refused. */
export function assembleSeries(given: string, parts: readonly Rows[], field: string): Assembled {
  const symbol = checkSymbol(given);
  const warnings: string[] = [];
  const { timeKind, times } = timesOf(parts, field, warnings);
  const columns = VALUE_COLUMNS.filter((name) => parts.some(({ values }) => values[name]))
    .map((name) => [name, joined(parts, ({ values }) => values[name])] as const)
    .filter(([name, values]) => name === "close" || !values.every(Number.isNaN));
  const contract = columns.find(([name]) => name === "contract")?.[1];
  if (contract?.some(Number.isNaN)) {
    const message = `${placeIn(parts, contract.findIndex(Number.isNaN))}: there is no contract month, and other rows of ${symbol} have one`;
    throw new InputError("BAD_FILE", field, message);
  }
  const compare = (left: number, right: number): number =>
    times[left]! - times[right]! || (contract ? contract[left]! - contract[right]! : 0);

  const order = new Uint32Array(times.length).map((_, row) => row);
  const isSorted = (): boolean =>
    order.every((row, i) => i === 0 || compare(order[i - 1]!, row) < 0);
  const asGiven = isSorted();
  if (!asGiven) order.reverse();
  if (!asGiven && !isSorted()) order.reverse().sort(compare);

  const list = rowList(order.length);
  const repeated = new Set<number>();
  let before = -1;
  for (const row of order) {
    if (before < 0 || compare(before, row) !== 0) {
      list.push(row);
      before = row;
      continue;
    }
    repeated.add(times[row]!);
    for (const [name, values] of columns) {
      if (Number.isNaN(values[before])) values[before] = values[row]!;
      if (Number.isNaN(values[row]) || values[row] === values[before]) continue;
      // The returns do not rest on it, so two that differ count as none.
      if (name === "traded") {
        values[before] = NaN;
        continue;
      }
      const clash = `${formatTime(times[row]!, timeKind)} is also at ${placeIn(parts, before)} with another ${name}`;
      const message = `${placeIn(parts, row)}: ${clash} (${values[row]} against ${values[before]}): keep one`;
      throw new InputError("CONFLICT", field, message);
    }
  }
  if (repeated.size > 0) {
    const shown = Array.from(repeated, (time, i) => (i < 3 ? formatTime(time, timeKind) : ""));
    warnings.push(`repeated rows with equal values were merged: ${someOf(shown, 3)}`);
  }
  const kept = list.rows();
  const pick = (values: Float64Array): Float64Array =>
    asGiven ? values : new Float64Array(kept.length).map((_, i) => values[kept[i]!]!);
  const picked = Object.fromEntries(columns.map(([name, values]) => [name, pick(values)]));
  return {
    series: { symbol, timeKind, times: pick(times), close: picked.close!, ...picked },
    warnings: warnings.map((warning) => `${symbol}: ${warning}`),
  };
}
