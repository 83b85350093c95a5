import type { SourceFile } from "../containers/grid.ts";
import { quote, someOf } from "../input-error.ts";
import { headingKey } from "../table/headings.ts";
import type { TableOptions } from "../table/options.ts";
import { readTable } from "../table/read-table.ts";
import { currencyCode } from "../values/currencies.ts";
import { isMissing } from "../values/missing.ts";
import { amountsOf, flagsOf, fractionsOf, namesOf, optionalNamesOf, readingOf } from "./cells.ts";
import type { RowReading } from "./faults.ts";
import type { Position } from "./records.ts";

const COLUMNS = {
  underlying: { names: ["symbol", "ticker"], required: true },
  type: { names: ["kind", "instrument type"], required: true },
  quantity: { names: ["qty", "contracts"], required: true },
  side: { names: ["direction", "long/short", "buy/sell"] },
  multiplier: { names: ["contract size", "point value"] },
  strike: { names: ["strike price"] },
  expiry: { names: ["expiry date", "expiration", "expiration date", "maturity"] },
  volatility: { names: ["volatility %", "vol", "implied volatility", "iv"] },
  price: { names: ["premium"] },
  dividend_yield: { names: ["dividend yield %"] },
  on_future: {},
  style: { names: ["exercise style", "option style", "exercise type", "exercise"] },
  currency: { names: ["ccy"] },
  volatility_series: {},
  proxy: {},
} as const;

const TYPES: readonly (readonly [Position["type"], RegExp])[] = [
  ["stock", /^(?:stocks?|shares?|equity|etf)$/i],
  ["future", /^(?:futures?|fut)$/i],
  ["call", /^(?:calls?|c)$/i],
  ["put", /^(?:puts?|p)$/i],
  ["cash", /^cash$/i],
];

const STYLES: readonly (readonly [Position["style"], RegExp])[] = [
  ["european", /^(?:e|eu|eur|euro|europe|european)\.?(?:[ _-]?style)?$/i],
  ["american", /^(?:a|am|ame|amer|america|american|us)\.?(?:[ _-]?style)?$/i],
];

type Reject = (cause: string) => void;

function styleOf(text: string, reject: Reject): Position["style"] {
  const style = STYLES.find(([, spelling]) => spelling.test(text))?.[0];
  if (!style && !isMissing(text))
    reject(`the style must be european or american, not ${quote(text)}`);
  return style;
}

function currencyOf(text: string, reject: Reject): string | undefined {
  const code = currencyCode(text);
  if (!code && !isMissing(text))
    reject(`the currency must be an ISO code such as USD, or GBX for pence, not ${quote(text)}`);
  return code;
}

/** Cash may give its currency in place of an underlying. */
function asCash(position: Position, reject: Reject): Position {
  const { underlying, multiplier } = position;
  const named = currencyCode(underlying);
  const currency = position.currency ?? named;
  if (named && named !== currency)
    reject(`the underlying ${quote(underlying)} contradicts the currency ${currency}`);
  if (multiplier !== 1)
    reject(`cash has no multiplier, and this has ${multiplier}: write the amount as the quantity`);
  const name = isMissing(underlying) ? (currency ?? "cash") : underlying;
  return { ...position, underlying: name, currency, multiplier: 1 };
}

function optionCauses({
  type,
  strike,
  expiry,
  volatility,
  price,
  dividendYield,
}: Position): string[] {
  const causes: string[] = [];
  if (strike === undefined) causes.push(`the ${type} has no strike`);
  else if (strike <= 0) causes.push(`the strike must be above 0, not ${strike}`);
  if (expiry === undefined) causes.push(`the ${type} has no expiry`);
  else if (expiry > "2200") causes.push(`the expiry ${expiry} is too far off`);
  if (volatility !== undefined && !(volatility > 0 && volatility <= 5)) {
    causes.push(
      `the volatility must be a fraction above 0 and up to 5, such as 0.2 or 20%, not ${volatility}`,
    );
  }
  if (price !== undefined && price < 0)
    causes.push(`the price must not be negative, and is ${price}`);
  if (dividendYield !== undefined && Math.abs(dividendYield) >= 0.5) {
    causes.push(
      `the dividend_yield must be a fraction under 0.5, such as 0.02 or 2%, not ${dividendYield}`,
    );
  }
  return causes;
}

/** Whether one of `--columns` names a column that positions have and filings do not. */
export function isPositionColumn(pair: string): boolean {
  return Object.keys(COLUMNS).some((name) => headingKey(name) === headingKey(pair.split("=")[0]!));
}

/** Reads a book or, with `dated`, the positions of firms day by day. */
export async function readPositions(
  file: SourceFile,
  options: TableOptions = {},
  { dated = false } = {},
): Promise<RowReading<Position>> {
  const specs = {
    ...COLUMNS,
    date: { required: dated },
    firm: { names: ["broker", "fcm"], required: dated },
  };
  // Dated positions share their options with the filings beside them.
  const isOwn = (pair: string): boolean =>
    !dated || isPositionColumn(pair) || /^(?:date|firm)=/i.test(pair);
  const columns = options.columns?.filter(isOwn);
  const table = await readTable(file, specs, { ...options, columns }, "positions");
  const underlyings = namesOf(table, "underlying");
  const firms = namesOf(table, "firm");
  const types = table.texts("type");
  const sides = table.texts("side");
  const quantities = amountsOf(table, "quantity");
  const multipliers = amountsOf(table, "multiplier");
  const strikes = amountsOf(table, "strike");
  const prices = amountsOf(table, "price");
  const volatilities = fractionsOf(table, "volatility");
  const yields = fractionsOf(table, "dividend_yield");
  const expiries = table.dates("expiry");
  const dates = table.dates("date");
  const onFutures = flagsOf(table, "on_future");
  const styles = table.texts("style");
  const currencies = table.texts("currency");
  const volatilitySeries = optionalNamesOf(table, "volatility_series");
  const proxies = optionalNamesOf(table, "proxy");
  const hasDates = dates.some(Boolean);
  const unsized: string[] = [];

  const rows = underlyings.map((underlying, row): Position => {
    const reject = (cause: string): void => table.reject(row, cause);
    const type = TYPES.find(([, spelling]) => spelling.test(types[row]!))?.[0];
    const quantity = quantities[row] ?? 0;
    const short = /^(?:short|sell|sold|s)$/i.test(sides[row]!);
    const isContract = type !== "stock" && type !== "cash";
    const common = {
      line: table.line(row),
      underlying,
      type: type ?? "stock",
      quantity: short ? 0 - Math.abs(quantity) : quantity,
      multiplier: multipliers[row] ?? 1,
      expiry: isContract ? (expiries[row] ?? undefined) : undefined,
      currency: currencyOf(currencies[row]!, reject),
      volatilitySeries: volatilitySeries[row],
      proxy: proxies[row],
      date: dates[row] ?? undefined,
      firm: firms[row] || undefined,
    };
    if (!underlying && type !== "cash") reject("there is no underlying");
    if (!type)
      reject(`the type must be stock, future, call, put or cash, not ${quote(types[row]!)}`);
    if (quantities[row] === undefined) reject("there is no quantity");
    if (sides[row] && !short && (quantity < 0 || !/^(?:long|buy|bought|l|b)$/i.test(sides[row]))) {
      reject(`the side ${quote(sides[row])} is not long or short, or contradicts the quantity`);
    }
    if (common.multiplier <= 0 && type !== "cash")
      reject(`the multiplier must be above 0, not ${common.multiplier}`);
    if (dated && !common.date) reject("there is no date");
    else if (hasDates && !common.date) reject("there is no date, and other rows have one");
    if (dated && !common.firm) reject("there is no firm");
    if (isContract && multipliers[row] === undefined) unsized.push(String(common.line));
    if (type !== "call" && type !== "put") {
      const what = type === "cash" ? type : `a ${type}`;
      if (type && strikes[row]) reject(`${what} has no strike: an option's type is call or put`);
      return type === "cash" ? asCash(common, reject) : common;
    }
    const option = {
      ...common,
      strike: strikes[row],
      // A broker writes 0 where it could imply no volatility from the price.
      volatility:
        volatilities[row] === 0 && prices[row] !== undefined ? undefined : volatilities[row],
      price: prices[row],
      dividendYield: yields[row],
      onFuture: onFutures[row],
      style: styleOf(styles[row]!, reject),
    };
    optionCauses(option).forEach(reject);
    return option;
  });

  const reading = readingOf(file.name, table, rows);
  if (unsized.length > 0) {
    reading.warnings.push(
      `${file.name} line ${someOf(unsized)}: there is no multiplier, so it is taken as 1`,
    );
  }
  if (table.unused.length > 0) {
    reading.warnings.push(
      `${file.name}: these columns are not read: ${someOf(table.unused.map(quote))}`,
    );
  }
  return reading;
}
