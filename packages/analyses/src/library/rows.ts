import { givenRows, InputError, parseIsoTime, quote, type SourceFile } from "@tailmark/market-data";
import * as z from "zod";
import type { FileNeed } from "../needs/needs.ts";
import { describeObject, type Field, type ObjectType } from "../schema/describe.ts";
import { optionsType } from "../schema/named.ts";

// These schemas give each field's name and type. Whether its value will do is for the reader of files.

const figure = z.number().optional();
const text = z.string().optional();
const flag = z.boolean().optional();

const position = optionsType("PositionRow", "One position, as a row of a positions file.", {
  underlying: text.describe("The symbol of its prices. Only cash may leave it out."),
  type: z.enum(["stock", "future", "call", "put", "cash"]).describe("What is held."),
  quantity: z.number().describe("Negative if short. For cash, the amount."),
  multiplier: figure.describe("The units of the underlying in one contract. Default: 1."),
  strike: figure.describe("An option's strike."),
  expiry: text.describe("The ISO date on which an option or a future expires."),
  volatility: figure.describe("An option's annual volatility, as a fraction."),
  price: figure.describe("An option's premium on one unit, in place of `volatility`."),
  dividendYield: figure.describe("The underlying's annual yield, as a fraction."),
  onFuture: flag.describe("Whether an option's underlying is a future."),
  style: z.enum(["european", "american"]).optional().describe("An option's. Default: european."),
  currency: text.describe("That of the underlying's price or of the cash, such as USD."),
  volatilitySeries: text.describe(
    "The symbol of the series that an option's volatility moves with.",
  ),
  proxy: text.describe(
    "The symbol of the series that stands in for the underlying's missing past.",
  ),
  date: text.describe("The ISO date on which it was held."),
  firm: text.describe("The firm that held it, for capital."),
});

const filing = optionsType("FilingRow", "One firm's report of one day, in money.", {
  date: z.string().describe("Its ISO date."),
  firm: z.string().describe("The firm's name."),
  liabilities: z.number().describe("All that it owes."),
  margin: z.number().describe("The margin required of it."),
  cash: figure.describe("An asset class."),
  governmentBonds: figure.describe("An asset class."),
  stocks: figure.describe("An asset class."),
  longOptions: figure.describe("An asset class."),
  valueAtRisk: figure.describe("Positive for a loss. Needed where no positions are given."),
  simulated: flag.describe("Whether the figures are made up."),
});

const forecast = optionsType("ForecastRow", "One forecast, with what happened, in one unit.", {
  date: z.string().describe("The ISO date or time that was forecast."),
  return: figure.describe("The return; negative for a loss."),
  profit: figure.describe("In money, in place of `return`."),
  loss: figure.describe("Positive for a loss, in place of `return`."),
  valueAtRisk: z.number().describe("The VaR, in either sign convention."),
  expectedShortfall: figure.describe("The ES at the same confidence as the VaR."),
  pit: figure.describe("The probability that it gave to this outcome or a lower one, 0 to 1."),
});

interface RowKind {
  readonly type: ObjectType;
  /** The rows must use one of these fields, and only one. */
  readonly oneOf?: readonly string[];
  /** What any other field is, if it holds a number. */
  readonly others?: string;
}

export const ROW_KINDS: Readonly<Record<FileNeed["holds"], RowKind>> = {
  positions: { type: describeObject(position) },
  filings: { type: describeObject(filing), others: "Any other asset class that has a haircut." },
  forecasts: { type: describeObject(forecast), oneOf: ["return", "profit", "loss"] },
};

const DATES = ["date", "expiry"];

/** What a value should have been; null if it is that. */
function expected(name: string, { is }: Field["type"], value: unknown): string | null {
  if (is === "number") return Number.isFinite(value) ? null : "a finite number";
  if (is === "boolean") return typeof value === "boolean" ? null : "true or false";
  if (!DATES.includes(name)) return typeof value === "string" ? null : "text";
  return typeof value === "string" && parseIsoTime(value) ? null : 'text like "2024-01-31"';
}

function causeOf(
  { type: { fields }, others }: RowKind,
  name: string,
  value: unknown,
): string | null {
  const isKnown = Object.hasOwn(fields, name);
  if (!isKnown && !(others && Number.isFinite(value))) {
    return `there is no field named ${quote(name)}: the fields are ${Object.keys(fields).join(", ")}`;
  }
  const wanted = isKnown && expected(name, fields[name]!.type, value);
  if (!wanted) return null;
  const plain = typeof value === "object" ? "an object" : String(value);
  return `${name} must be ${wanted}, not ${typeof value === "string" ? quote(value) : plain}`;
}

/** Rows as the readers of files take them. Those add their own faults to the ones found here. */
export function rowsAsFile(name: string, holds: FileNeed["holds"], given: unknown): SourceFile {
  if (!Array.isArray(given) || given.length === 0) {
    throw new InputError("BAD_INPUT", name, `${name} must be a list of at least one row`);
  }
  const kind = ROW_KINDS[holds];
  const faults: { line: number; message: string }[] = [];
  const rows = Array.from(given, (row: unknown, index) => {
    const cells = new Map<string, string | number>();
    const reject = (message: string): number => faults.push({ line: index + 1, message });
    const isObject = typeof row === "object" && row !== null && !Array.isArray(row);
    if (!isObject) reject("it must be an object");
    for (const [field, value] of isObject ? Object.entries(row) : []) {
      if (value === undefined || value === null) continue;
      const cause = causeOf(kind, field, value);
      if (cause) reject(cause);
      else cells.set(field, typeof value === "number" ? value : String(value).trim());
    }
    return cells;
  });
  const required = Object.entries(kind.type.fields).filter(([, { optional }]) => !optional);
  const headings = new Set(required.map(([field]) => field));
  for (const cells of rows) for (const field of cells.keys()) headings.add(field);
  const { oneOf = [] } = kind;
  const [used = oneOf[0], rival] = oneOf.filter((field) => headings.has(field));
  if (used) headings.add(used);
  if (rival) {
    const line = rows.findIndex((cells) => cells.has(rival)) + 1;
    faults.push({ line, message: `${rival} cannot go with ${used}: use one in every row` });
  }
  return givenRows(name, [...headings], rows, faults);
}
