import type { Cell } from "../containers/grid.ts";
import { someOf } from "../input-error.ts";
import type { Assembled } from "../series/assemble.ts";
import { type ContractClose, withLaterMonths } from "../series/months.ts";
import { mapColumns, type PriceSeries } from "../series/price-series.ts";
import { formatTime } from "../series/time.ts";
import { parseDay } from "../values/day.ts";

/** A contract's month as a number like 202403, or 0 for a weekly contract or a spread. */
export interface Contract {
  readonly month: number;
  /** The ES of ESH24. */
  readonly root?: string | undefined;
}

const MONTH_CODES = "FGHJKMNQUVXZ";

/** A date as a spreadsheet counts it, from 1982 to 2064. */
export function isSerial(cell: Cell): boolean {
  return /^[3-5]\d{4}$/.test(String(cell));
}

export function parseContract(cell: Cell): Contract | null {
  const text = String(cell).slice(0, 60);
  if (/^\d{6} ?[WF]\d|^\d{6}\s*[/-]\s*\d{6}|^\w*[A-Z]\d+[-/]\w*[A-Z]\d+$/i.test(text))
    return { month: 0 };
  if (/^(?:19|20)\d\d(?:0[1-9]|1[0-2])$/.test(text)) return { month: Number(text) };
  const formats = /^\d{1,7}$/.test(text) ? [] : (["dmy", "mdy", "ymd"] as const);
  const day = (isSerial(cell) ? (["excel"] as const) : formats)
    .map((format) => parseDay(text, format))
    .find((each) => !Number.isNaN(each));
  if (day !== undefined)
    return { month: Number(formatTime(day, "date").slice(0, 7).replace("-", "")) };
  const coded = /^([A-Z\d]*?) ?([FGHJKMNQUVXZ])(?:20)?(\d\d)$/.exec(text);
  const numbered = /^([A-Za-z]{1,3})?(\d\d)(0[1-9]|1[0-2])$/.exec(text);
  const [root, year, month] = coded
    ? [coded[1], Number(coded[3]), MONTH_CODES.indexOf(coded[2]!) + 1]
    : [numbered?.[1], Number(numbered?.[2]), Number(numbered?.[3])];
  if (Number.isNaN(year)) return null;
  return { month: 100 * (year + (year < 70 ? 2000 : 1900)) + month, root: root || undefined };
}

/**
 * From a row for each contract and time, the nearest contract's row at each time. A contract is the
 * nearest from its first price to its last, so a day on which it did not trade is left out.
 */
export function nearestMonth(all: PriceSeries): Assembled {
  const { symbol, times, close, timeKind } = all;
  const contract = all.contract!;
  const lastTimes = new Map(Array.from(contract, (month, row) => [month, times[row]!]));
  const kept: number[] = [];
  const untraded: string[] = [];
  times.forEach((time, row) => {
    if (time === times[row - 1]) return;
    const held = contract[kept.at(-1) ?? row]!;
    if (contract[row]! > held && lastTimes.get(held)! > time)
      untraded.push(formatTime(time, timeKind));
    else kept.push(row);
  });
  const nearest = mapColumns(all, (values) => Float64Array.from(kept, (row) => values[row]!));
  const series = withLaterMonths(nearest, (i) => {
    const later: ContractClose[] = [];
    for (let row = kept[i]! + 1; times[row] === nearest.times[i]; row++)
      later.push({ month: contract[row]!, close: close[row]! });
    return later;
  });
  const warning = `${symbol}: left out ${someOf(untraded, 3)}, when the nearest contract has no close`;
  return { series, warnings: untraded.length > 0 ? [warning] : [] };
}
