import type { Cell, Grid } from "../containers/grid.ts";
import { refuseFile } from "../input-error.ts";
import { findRequested, headingKey, listHeadings } from "../table/headings.ts";
import { looksLikeTime } from "../table/time-column.ts";
import { clockText, parseClock } from "../values/clock.ts";
import { isNumber } from "../values/number.ts";
import { type Column, mostly, type PriceColumn, sampleColumns, withRole } from "./column.ts";
import { isSerial, parseContract } from "./contracts.ts";
import type { Header } from "./header.ts";
import { type Instrument, instrumentsIn } from "./instruments.ts";

/** Which column holds what; -1 for none. */
export interface Layout {
  /** Several if each instrument has dates of its own. */
  readonly dates: readonly number[];
  /** The columns of the year, month and day, where a date is spread over three. */
  readonly dateParts: readonly number[];
  readonly time: number;
  readonly symbol: number;
  readonly contract: number;
  readonly session: number;
  readonly instruments: readonly Instrument[];
}

const DATE_PARTS = [
  ["year", "ano", "jahr", "annee", "年"],
  ["month", "mes", "monat", "mois", "月"],
  ["day", "dia", "tag", "jour", "日"],
];

function dateColumns(columns: readonly Column[]): number[] {
  const isTime = (column: Column): boolean => mostly(column, looksLikeTime);
  const named = [...withRole(columns, "date"), ...withRole(columns, "time")].filter(isTime);
  // Of a date and a timestamp side by side, the timestamp says more.
  const stamped = named.find((column) => mostly(column, (cell) => /\d:\d\d/.test(String(cell))));
  const best = stamped ?? named[0];
  const twins = (like: Column): number[] =>
    columns
      .filter((each) => each.heading === like.heading && isTime(each))
      .map(({ index }) => index);
  if (best) return twins(best);
  const unnamed = columns.filter((column) => !column.meaning && isTime(column));
  const isWritten = (column: Column): boolean => mostly(column, (cell) => !isNumber(cell));
  const leads = (column: Column): boolean => column.index === 0 && isTime(column);
  const written = [...unnamed, ...columns.filter(leads)].find(isWritten);
  if (written) return twins(written).filter((index) => !isNumber(columns[index]!.sample[0]!));
  // A price of 43,000 looks like a serial date, so only a leading column is taken for one.
  const first = columns.find(({ sample }) => sample.length > 0);
  const leading =
    unnamed.find((column) => mostly(column, (cell) => /^(?:19|20)\d{6}$/.test(String(cell)))) ??
    (first && isTime(first) && (!first.meaning || /^price$/i.test(first.heading))
      ? first
      : undefined);
  const fallback = leading ?? withRole(columns, "date").find(({ meaning }) => meaning!.rank < 0.5);
  return fallback ? [fallback.index] : [];
}

function clockColumn(columns: readonly Column[], date: number): Column | undefined {
  const isClock = (cell: Cell): boolean => parseClock(clockText(cell, 6)) !== null;
  const next = columns.find(({ index }) => index === date + 1);
  if (next && !next.meaning && mostly(next, (cell) => /^\d\d?:\d\d/.test(String(cell))))
    return next;
  return withRole(columns, "time").find(
    (column) => column.index !== date && mostly(column, isClock),
  );
}

/** Decides what each column holds, from what the user said, its heading and its cells. */
export function findLayout(
  grid: Grid,
  header: Header,
  requested: ReadonlyMap<PriceColumn, string>,
  readsReturns: boolean,
): Layout {
  const all = sampleColumns(grid, header);
  const chosen = new Map(
    [...requested].map(([name, wanted]) => [
      name,
      findRequested(grid.name, header.headings, wanted),
    ]),
  );
  const taken = new Set(chosen.values());
  const free = (): Column[] => all.filter(({ index }) => !taken.has(index));
  const take = (name: PriceColumn, column: Column | undefined): number => {
    const index = chosen.get(name) ?? column?.index ?? -1;
    taken.add(index);
    return index;
  };

  const parts = DATE_PARTS.map((names) =>
    all.findIndex(({ heading }) => names.includes(headingKey(heading))),
  );
  const found = chosen.has("date")
    ? [chosen.get("date")!].filter((index) => index >= 0)
    : dateColumns(free());
  const dateParts =
    parts.includes(-1) || found.some((index) => !parts.includes(index)) ? [] : parts;
  const dates = dateParts.length > 0 ? [dateParts[0]!] : found;
  for (const index of [...dates, ...dateParts]) taken.add(index);
  const time = take("time", dates.length === 1 ? clockColumn(free(), dates[0]!) : undefined);

  // Under "Contract" or "Delivery", five digits are as likely a code or a quantity as a date.
  const isContract = (column: Column): boolean =>
    mostly(
      column,
      (cell) =>
        parseContract(cell) !== null && (!isSerial(cell) || /expir|xpry/i.test(column.heading)),
    );
  const months = [
    ...withRole(free(), "contract"),
    ...free().filter(({ heading }) => /^(?:contract|month|契約|合约)$/i.test(heading)),
  ];
  const contract = take("contract", months.find(isContract));
  const isText = (column: Column): boolean =>
    mostly(
      column,
      (cell) => /\p{L}/u.test(String(cell)) && !isNumber(cell) && !looksLikeTime(cell),
    );
  const symbols = header.row < 0 ? free().filter(isText) : withRole(free(), "symbol");
  const symbol = take(
    "symbol",
    symbols.find(
      (column) =>
        column.sample.length > 0 && !mostly(column, (cell) => /^\d+[.,]\d+$/.test(String(cell))),
    ),
  );
  const session = take("session", withRole(free(), "session").find(isText));

  const instruments = instrumentsIn({
    grid,
    header,
    columns: free(),
    chosen,
    dates,
    readsReturns,
    isLong: symbol >= 0,
  });
  if (dates.length === 0 && symbol < 0) refuseUndated(grid, header);
  return { dates, dateParts, time, symbol, contract, session, instruments };
}

export function refuseUndated(grid: Grid, { headings }: Header): never {
  return refuseFile(
    `${grid.name} has no column of dates: its headings are ${listHeadings(headings)}; name one with --columns date=HEADING`,
  );
}
