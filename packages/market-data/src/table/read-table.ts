import { cellsOf, type Grid, type SourceFile } from "../containers/grid.ts";
import { openGrids } from "../containers/open.ts";
import { InputError, quote, refuseFile, someOf } from "../input-error.ts";
import { DAY_MS, formatTime } from "../series/time.ts";
import { hasPercentSign } from "../values/number.ts";
import {
  addFault,
  checkWidths,
  type Frame,
  type Notes,
  newNotes,
  placeOf,
  refuseFaults,
  warnOfEncoding,
} from "./frame.ts";
import {
  findRequested,
  headingKey,
  headingKeys,
  listHeadings,
  requestedColumns,
} from "./headings.ts";
import { type ColumnSpec, findHeader, matchHeadings, rowAtLine, splitBody } from "./locate.ts";
import { readNumbers } from "./number-column.ts";
import type { TableOptions } from "./options.ts";
import { readTimes } from "./time-column.ts";

/**
 * A file's data under the names that its reader gave. A column that the file lacks reads as all
 * missing. A cell that cannot be read is noted and reads as missing, so `finish` must be called.
 */
export interface Table<Name extends string> {
  readonly rows: number;
  /** The headings that no name claimed. */
  readonly unused: readonly string[];
  has(name: Name): boolean;
  /** As the file spells it; null if it has no such column. */
  heading(name: Name): string | null;
  /** Such as `book.csv line 7`. */
  place(row: number): string;
  line(row: number): number;
  /** "" where a cell is empty. */
  texts(name: Name): string[];
  /** 25% is 0.25. */
  numbers(name: Name): (number | null)[];
  hasPercentSigns(name: Name): boolean;
  /** ISO dates, or ISO times if `series` is set and a day has several. `series`: they are evenly spaced. */
  dates(name: Name, how?: { readonly series?: boolean }): (string | null)[];
  /** Notes a fault. Once a row has a cell that could not be read, no more is said of it. */
  reject(row: number, message: string): void;
  /** Throws one error that names every fault by its line, or gives the warnings. */
  finish(): string[];
  /** In place of `finish`, for a reader whose caller has more faults to add before it refuses. */
  notes(): Pick<Notes, "faults" | "warnings">;
}

type Specs<Name extends string> = Readonly<Record<Name, ColumnSpec>>;

function chooseGrid(grids: readonly Grid[], known: ReadonlySet<string>, warnings: string[]): Grid {
  const scores = grids.map((grid) => findHeader(grid, known).score);
  const [best, ...others] = grids.filter((_, i) => scores[i] === Math.max(...scores));
  if (others.length > 0) {
    const rest = someOf(others.map(({ sheet, file }) => quote(sheet ?? file)));
    warnings.push(`${best!.name} was read and not ${rest}: choose with --sheet`);
  }
  return best!;
}

async function locate<Name extends string>(
  file: SourceFile,
  specs: Specs<Name>,
  options: TableOptions,
): Promise<{ frame: Frame; headings: string[]; columns: Map<string, number> }> {
  const names = Object.keys(specs) as Name[];
  const requested = requestedColumns(options.columns, names);
  const keysOf = (name: Name): string[] => [name, ...(specs[name].names ?? [])].map(headingKey);
  const known = new Set([...names.flatMap(keysOf), ...[...requested.values()].map(headingKey)]);
  const notes = newNotes();
  const recognise = (text: string): number =>
    headingKeys(text).filter((key) => known.has(key)).length;
  const { given } = file;
  const grid =
    given?.grid ?? chooseGrid(await openGrids(file, options, recognise), known, notes.warnings);
  const { headerRow } = options;
  const likeliest = given ? 0 : findHeader(grid, known).row;
  const header = headerRow === undefined ? likeliest : headerRow && rowAtLine(grid, headerRow);
  const headings = cellsOf(grid, header).map((cell) => (headerRow === 0 ? "" : String(cell)));

  const columns = new Map<string, number>();
  for (const [name, wanted] of requested)
    columns.set(name, findRequested(grid.name, headings, wanted));
  const free = headings.map((heading, i) => ([...columns.values()].includes(i) ? "" : heading));
  const sought = names.filter((name) => !requested.has(name));
  for (const [name, found] of matchHeadings(
    free,
    new Map(sought.map((each) => [each, keysOf(each)])),
  )) {
    if (found.length > 1) {
      const numbers = found.map((column) => column + 1).join(" and ");
      refuseFile(
        `${grid.name}: columns ${numbers} could each be the ${name}: choose with --columns ${name}=${found[0]! + 1}`,
      );
    }
    columns.set(name, found[0]!);
  }
  if (given) {
    // Each of a program's rows is data, and answers for itself for a field that it lacks.
    const rows = Uint32Array.from({ length: grid.rows - 1 }, (_, row) => row + 1);
    const frame = { grid, rows, options, notes, convention: null };
    for (const { line, message } of given.faults) addFault(frame, line - 1, message);
    return { frame, headings, columns };
  }
  const absent = names.filter((name) => specs[name].required && (columns.get(name) ?? -1) < 0);
  if (absent.length > 0) {
    refuseFile(
      `${grid.name} has no column for ${absent.join(", ")}: its headings are ${listHeadings(headings)}; name one with --columns ${absent[0]}=HEADING`,
    );
  }

  const { rows, skipped } = splitBody(grid, headerRow === 0 ? -1 : header);
  if (rows.length === 0) refuseFile(`${grid.name} has no rows below its header`);
  if (skipped.length > 0) {
    const lines = skipped.map(
      (row) => `${grid.line(row)} (${quote(cellsOf(grid, row).join(" ").trim())})`,
    );
    notes.warnings.push(`${grid.name}: skipped as a note or a total: line ${someOf(lines, 3)}`);
  }
  const frame = { grid, rows: Uint32Array.from(rows), options, notes, convention: null };
  checkWidths(frame, headings.length);
  return { frame, headings, columns };
}

function isoTimes(
  frame: Frame,
  column: number,
  label: string,
  isSeries: boolean,
): (string | null)[] {
  const cellAt = (row: number): string | number => frame.grid.cell(frame.rows[row]!, column);
  const { clock, offset } = readTimes(frame, { label, cellAt, isSeries });
  const known = clock.filter((time) => !Number.isNaN(time));
  const days = new Set(known.map((time) => Math.floor(time / DAY_MS)));
  const daily = !isSeries || days.size === new Set(known).size;
  return Array.from(clock, (time, row) => {
    if (Number.isNaN(time)) return null;
    if (daily || Number.isNaN(offset[row])) return formatTime(time, daily ? "date" : "clock");
    return formatTime(time - offset[row]!, "utc");
  });
}

/** Reads any file as a table with these columns. Its errors blame the input named `field`. */
export async function readTable<Name extends string>(
  file: SourceFile,
  specs: Specs<Name>,
  options: TableOptions = {},
  field = "files",
): Promise<Table<Name>> {
  const blame = (error: unknown): never => {
    const ours = error instanceof InputError && error.field === "files";
    throw ours ? new InputError(error.code, field, error.message) : error;
  };
  const blaming = <Value>(read: () => Value): Value => {
    try {
      return read();
    } catch (error) {
      return blame(error);
    }
  };
  const { frame, headings, columns } = await locate(file, specs, options).catch(blame);
  const { grid, rows, notes } = frame;
  const at = (name: Name): number => columns.get(name) ?? -1;
  const label = (name: Name): string => name.replace(/_|(?=[A-Z])/g, " ").toLowerCase();
  const rejected = new Set<object>();
  return {
    rows: rows.length,
    unused: headings.filter((heading, i) => heading !== "" && ![...columns.values()].includes(i)),
    has: (name) => at(name) >= 0,
    heading: (name) => headings[at(name)] ?? null,
    place: (row) => placeOf(frame, row),
    line: (row) => grid.line(rows[row]!),
    texts(name) {
      const texts = Array.from(rows, (row) => String(grid.cell(row, at(name))));
      warnOfEncoding(frame, texts);
      return texts;
    },
    numbers: (name) =>
      Array.from(
        blaming(() => readNumbers(frame, at(name), label(name))),
        (value) => (Number.isNaN(value) ? null : value),
      ),
    hasPercentSigns: (name) => rows.some((row) => hasPercentSign(grid.cell(row, at(name)))),
    dates: (name, how) =>
      blaming(() => isoTimes(frame, at(name), label(name), how?.series ?? false)),
    reject(row, message) {
      const line = grid.line(rows[row]!);
      if (notes.faults.some((fault) => fault.line === line && !rejected.has(fault))) return;
      addFault(frame, row, message);
      rejected.add(notes.faults.at(-1)!);
    },
    notes: () => notes,
    finish() {
      blaming(() => refuseFaults(frame));
      return [
        ...new Set([...notes.warnings, ...notes.doubts.map((doubt) => `${grid.name}: ${doubt}`)]),
      ];
    },
  };
}
