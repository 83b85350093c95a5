import { quote } from "../input-error.ts";
import type { Table } from "../table/read-table.ts";
import { isMissing } from "../values/missing.ts";
import type { RowReading } from "./faults.ts";

/** No real amount is larger, and products of a few of these still fit in a double. */
const LARGEST = 1e18;

const YES = /^(?:true|t|yes|y|1|x)$/i;
const NO = /^(?:false|f|no|n|0)$/i;

/** A column of amounts. */
export function amountsOf<Name extends string>(
  table: Table<Name>,
  name: Name,
): (number | undefined)[] {
  return table.numbers(name).map((value, row) => {
    if (value === null) return undefined;
    if (Math.abs(value) > LARGEST) table.reject(row, `the ${name} ${value} is too large`);
    return value;
  });
}

/** A column of fractions, which a cell or its heading may give in percent. */
export function fractionsOf<Name extends string>(
  table: Table<Name>,
  name: Name,
): (number | undefined)[] {
  const inPercent = table.heading(name)?.includes("%") && !table.hasPercentSigns(name);
  return amountsOf(table, name).map((value) => (value && inPercent ? value / 100 : value));
}

/** A column of yes and no, in which no reads as undefined. */
export function flagsOf<Name extends string>(table: Table<Name>, name: Name): (true | undefined)[] {
  return table.texts(name).map((text, row) => {
    if (YES.test(text)) return true;
    if (!NO.test(text) && !isMissing(text)) {
      table.reject(row, `${name} must be true or false, not ${quote(text)}`);
    }
    return undefined;
  });
}

/** A column of names, in which runs of white space count as one space. */
export function namesOf<Name extends string>(table: Table<Name>, name: Name): string[] {
  return table.texts(name).map((cell, row) => {
    const text = cell.normalize().replace(/\s+/g, " ");
    if (text.length <= 200 && !/[\p{Cc}\p{Cs}]/u.test(text)) return text;
    table.reject(row, `the ${name} ${quote(text)} is too long, or holds a control character`);
    return "";
  });
}

/** A column of names that a row may do without. */
export function optionalNamesOf<Name extends string>(
  table: Table<Name>,
  name: Name,
): (string | undefined)[] {
  return namesOf(table, name).map((text) => (isMissing(text) ? undefined : text));
}

export function readingOf<Name extends string, Row>(
  file: string,
  table: Table<Name>,
  rows: Row[],
): RowReading<Row> {
  const { faults, warnings } = table.notes();
  return {
    rows,
    faults: faults.map(({ line, message }) => ({ file, line, cause: message })),
    warnings: [...new Set(warnings)],
  };
}
