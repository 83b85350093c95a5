import { cellsOf, type Grid, transposed } from "../containers/grid.ts";
import { separatorName } from "../containers/separator.ts";
import { quote, refuseFile, someOf } from "../input-error.ts";
import type { Rows } from "../series/assemble.ts";
import {
  addFault,
  checkWidths,
  type Frame,
  newNotes,
  placeOf,
  refuseFaults,
} from "../table/frame.ts";
import { requestedColumns } from "../table/headings.ts";
import { rowList } from "../table/row-list.ts";
import { looksLikeTime, readTimes, type Times } from "../table/time-column.ts";
import { isMissing } from "../values/missing.ts";
import { isNumber } from "../values/number.ts";
import { dataRows } from "./body.ts";
import { PRICE_COLUMNS } from "./column.ts";
import { type Header, readHeader } from "./header.ts";
import { findLayout, type Layout, refuseUndated } from "./layout.ts";
import { isMarketSymbol } from "./market-symbols.ts";
import type { ReadOptions } from "./options.ts";
import { readValues } from "./price-values.ts";
import type { FileReading } from "./reading.ts";
import { labelRows } from "./row-labels.ts";
import { titleDay } from "./titles.ts";
import { conventionOf } from "./vocabulary.ts";

/** A grid in which prices have been found. */
export interface PriceGrid {
  readonly grid: Grid;
  readonly header: Header;
  readonly layout: Layout;
}

/** The rows that one table has of one instrument. */
export interface Part extends Rows {
  /** Undefined if the table names none. */
  readonly symbol: string | undefined;
  readonly file: string;
  readonly priceColumn: string;
  /** Rows with a time and no price. */
  readonly unpriced: readonly number[];
  readonly caveats: readonly string[];
}

/** Dates along a row, and none down the first column. */
function liesOnItsSide(grid: Grid): boolean {
  const isWritten = (cell: string | number): boolean => !isNumber(cell) && looksLikeTime(cell);
  const across = grid.width(0) > 3 ? cellsOf(grid, 0).slice(-3) : [];
  return (
    grid.rows > 1 &&
    across.length > 0 &&
    across.every(isWritten) &&
    !isWritten(grid.cell(1, grid.width(0) - 1)) &&
    !isWritten(grid.cell(grid.rows - 1, 0))
  );
}

/** Refuses a grid that has no dates or no prices. */
export function findPrices(given: Grid, options: ReadOptions): PriceGrid {
  const grid = liesOnItsSide(given) ? transposed(given) : given;
  const requested = requestedColumns(options.columns, PRICE_COLUMNS);
  const header = readHeader(
    grid,
    options.headerRow,
    [...requested.values()].filter((each) => /\D/.test(each)),
  );
  if (header.firstData >= grid.rows)
    refuseFile(`${grid.name} has no prices: no row holds a date and a number`);
  return {
    grid,
    header,
    layout: findLayout(grid, header, requested, options.returns !== undefined),
  };
}

function timesOf(frame: Frame, { header, layout }: PriceGrid, column: number | undefined): Times {
  const { grid, rows, notes } = frame;
  if (column === undefined) {
    const day = titleDay(header, grid.file) ?? refuseUndated(grid, header);
    notes.warnings.push(
      `${grid.name} has no column of dates, so its day was taken from its title or name`,
    );
    return {
      clock: new Float64Array(rows.length).fill(day),
      offset: new Float64Array(rows.length).fill(NaN),
    };
  }
  const at = (index: number) => (row: number) => grid.cell(rows[row]!, index);
  const inParts = (row: number): string =>
    layout.dateParts.map((index) => at(index)(row)).join("-");
  const cellAt = layout.dateParts.length > 0 ? inParts : at(column);
  return readTimes(frame, {
    label: "date",
    cellAt,
    clockAt: layout.time < 0 ? undefined : at(layout.time),
    isSeries: true,
  });
}

/** A row that stops short may have lost a cell before its price, or the end of the price itself. */
function warnOfShortRows({ grid, rows, notes }: Frame, close: number): void {
  if (grid.separator === undefined || grid.separator === " ") return;
  const usual = grid.width(rows[rows.length >> 1]!);
  const short = rows.filter((row) => grid.width(row) < usual && !isMissing(grid.cell(row, close)));
  if (short.length === 0) return;
  const lines = someOf(
    Array.from(short, (row) => String(grid.line(row))),
    3,
  );
  notes.warnings.push(
    `${grid.name}: line ${lines} has fewer cells than the others, so it may be cut short or shifted`,
  );
}

/** A book would look for such a column as a series, and not find it. */
function warnOfUnreadSymbols({ grid, notes }: Frame, { header, layout }: PriceGrid): void {
  const read = new Set(layout.instruments.map(({ close }) => close));
  const unread = header.headings.filter((heading, i) => !read.has(i) && isMarketSymbol(heading));
  if (unread.length === 0) return;
  notes.warnings.push(
    `${grid.name}: the column ${someOf(unread.map(quote))} is not read: give it a file of its own, or head each column with its symbol`,
  );
}

/** In a table of markets on different calendars, one is closed while another trades. */
function withoutHolidays(parts: readonly Part[]): Part[] {
  if (parts.every(({ unpriced }) => unpriced.length === 0)) return [...parts];
  const open = new Map<Float64Array, Uint8Array>();
  for (const { clock, rows } of parts) {
    const isOpen = open.get(clock) ?? new Uint8Array(clock.length);
    for (const row of rows) isOpen[row] = 1;
    open.set(clock, isOpen);
  }
  return parts.map((part) => ({
    ...part,
    unpriced: part.unpriced.filter((row) => !open.get(part.clock)![row]),
  }));
}

function describe(
  { grid, rows, notes }: Frame,
  { header, layout }: PriceGrid,
  holds: string,
): FileReading {
  const headings = header.headings.map((heading, i) => heading || String(i + 1));
  const { dates, dateParts, time, symbol, contract, session, instruments } = layout;
  const used: [string, number][] = [
    ...(dateParts.length > 0 ? dateParts : dates).map((index): [string, number] => ["date", index]),
    ...Object.entries({ time, symbol, contract, session }),
    ...instruments.flatMap(({ close, bid, ask, volume }) =>
      Object.entries({ [holds]: close, bid, ask, volume }),
    ),
  ];
  return {
    name: grid.name,
    sheet: grid.sheet ?? null,
    encoding: grid.encoding ?? null,
    separator: grid.separator === undefined ? null : separatorName(grid.separator),
    headerRow: header.row < 0 ? 0 : grid.line(header.row),
    decimal: notes.decimal,
    dateFormat: notes.dateFormat,
    rows: rows.length,
    headings,
    columns: used
      .filter(([, index]) => index >= 0)
      .map(([name, index]) => ({ name, heading: headings[index]! })),
  };
}

export function readPriceGrid(
  found: PriceGrid,
  options: ReadOptions,
): { parts: Part[]; reading: FileReading; warnings: string[] } {
  const { grid, header, layout } = found;
  const notes = newNotes();
  const rows = dataRows(grid, header, layout, notes.warnings);
  if (rows.length === 0) refuseFile(`${grid.name} has no prices below its header`);
  const frame: Frame = { grid, rows, options, notes, convention: conventionOf(header.headings) };
  checkWidths(frame, header.headings.length);
  warnOfShortRows(frame, layout.instruments[0]!.close);
  if (!options.columns?.length && !options.returns) warnOfUnreadSymbols(frame, found);
  const { bySymbol, contract } = labelRows(frame, layout);
  const timesByColumn = new Map<number | undefined, Times>();
  const place = (row: number): string => placeOf(frame, row);

  const parts = layout.instruments.flatMap((instrument) => {
    const column = layout.dates.findLast((date) => date < instrument.close) ?? layout.dates[0];
    if (!timesByColumn.has(column)) timesByColumn.set(column, timesOf(frame, found, column));
    const times = timesByColumn.get(column)!;
    const priceColumn =
      instrument.close < 0
        ? "mid of bid and ask"
        : header.headings[instrument.close] || `column ${instrument.close + 1}`;
    const values = { ...readValues(frame, instrument, priceColumn, options), contract };
    if (instrument.doubt) notes.doubts.push(instrument.doubt);
    return [...bySymbol].map(([own, all]): Part => {
      const priced = rowList(all.length);
      const unpriced: number[] = [];
      for (const row of all) {
        // A contract that did not trade shows a close of 0.
        const hasPrice =
          !Number.isNaN(values.close[row]) &&
          !(contract && values.close[row] === 0 && !options.returns);
        if (!Number.isNaN(times.clock[row])) (hasPrice ? priced : unpriced).push(row);
        else if (hasPrice && isMissing(grid.cell(rows[row]!, column!)))
          addFault(frame, row, "there is a price and no date");
      }
      const symbol = own || instrument.symbol;
      return {
        ...times,
        symbol,
        file: grid.file,
        priceColumn,
        values,
        place,
        rows: priced.rows(),
        unpriced,
        caveats: notes.doubts,
      };
    });
  });
  refuseFaults(frame);
  const reading = describe(frame, found, options.returns ? "return" : "close");
  return {
    parts: options.returns ? parts : withoutHolidays(parts),
    reading,
    warnings: [...(grid.warnings ?? []), ...notes.warnings],
  };
}
