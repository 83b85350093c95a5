import { formatTime, InputError, type PriceSeries, seriesFromRows } from "@tailmark/market-data";
import * as z from "zod";
import { optionsType } from "../schema/named.ts";
import { parseOptions } from "../schema/parse-options.ts";
import { inWords } from "../wording.ts";

const DAY_MS = 86_400_000;

const quotes = z.array(z.number().nullable()).optional();

export const librarySeries = optionsType(
  "Series",
  "One instrument, oldest first, by `close` or by `returns`.",
  {
    symbol: z.string().optional().describe("Its name in the result."),
    times: z
      .array(z.string())
      .optional()
      .describe("An ISO date or time for each row. Without them, row 1 is 1970-01-02, and so on."),
    close: z.array(z.number()).optional().describe("The closing prices."),
    returns: z
      .array(z.number())
      .optional()
      .describe("Log returns as fractions, in place of `close`: 0.01 is 1%."),
    traded: quotes.describe(
      "The closes before adjustment, where `close` is adjusted. They value positions.",
    ),
    bid: quotes.describe("The closing bids, for liquidity."),
    ask: quotes.describe("The closing asks, for liquidity."),
    volume: quotes.describe("The units traded, for liquidity."),
  },
);

function refuse(message: string): never {
  throw new InputError("BAD_INPUT", "series", message);
}

/** Returns become prices that start from 1, on a row of its own before theirs. */
function fromReturns(
  symbol: string,
  returns: readonly number[],
  times: readonly string[],
): PriceSeries {
  if (returns.filter((value) => Math.abs(value) > 1).length > 0.01 * returns.length) {
    refuse(`${symbol}: these returns look like percentages: divide them by 100`);
  }
  const ordered = seriesFromRows(
    symbol,
    returns.map((close, row) => ({ time: times[row]!, close })),
  );
  let level = 0;
  const close = new Float64Array(ordered.close.length + 1).fill(1);
  for (const [row, value] of ordered.close.entries()) {
    level += value;
    close[row + 1] = Math.exp(level);
  }
  const all = new Float64Array(close.length).fill(ordered.times[0]! - DAY_MS);
  all.set(ordered.times, 1);
  return { ...ordered, times: all, close };
}

/** A typed array serves wherever a list of numbers does. */
function withPlainLists(given: unknown): unknown {
  if (typeof given !== "object" || given === null || Array.isArray(given)) return given;
  const plain = (value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, plain(value)]));
}

function toPriceSeries(given: unknown, position: number): PriceSeries {
  const { symbol = `series ${position + 1}`, ...columns } = parseOptions(
    librarySeries,
    withPlainLists(given),
  );
  const { close, returns, traded, bid, ask, volume } = columns;
  const values = close ?? returns;
  if (!values || (close && returns)) refuse(`${symbol}: give either close or returns`);
  if (traded && returns) refuse(`${symbol}: traded goes with close, and not with returns`);
  const uneven = Object.entries(columns).find(([, column]) => column?.length !== values.length);
  if (uneven) refuse(`${symbol}: ${uneven[0]} must have ${values.length} values, one for each row`);
  const odd =
    traded?.findIndex(
      (price, row) => price !== null && Math.sign(price) !== Math.sign(values[row]!),
    ) ?? -1;
  if (odd >= 0)
    refuse(
      `${symbol} row ${odd + 1}: traded is ${traded![odd]} beside a close of ${values[odd]}: write null where it is unknown`,
    );
  const times = columns.times ?? values.map((_, row) => formatTime((row + 1) * DAY_MS, "date"));
  if (returns) return fromReturns(symbol, returns, times);
  return seriesFromRows(
    symbol,
    values.map((price, row) => ({
      time: times[row]!,
      close: price,
      traded: traded?.[row],
      bid: bid?.[row],
      ask: ask?.[row],
      volume: volume?.[row],
    })),
  );
}

/** One series, or a list of them. */
export function toSeries(given: unknown): PriceSeries[] {
  return [given].flat().map(toPriceSeries);
}

/** What a series must have to value positions: made-up dates or price levels would value them wrongly. */
export const PRICE_FIELDS = ["symbol", "times", "close"] as const;

export function toPrices(given: unknown): PriceSeries[] {
  for (const [position, series] of [given].flat().entries()) {
    const absent = PRICE_FIELDS.filter((name) => !Object(series)[name]);
    if (absent.length === 0) continue;
    const message = `series ${position + 1} of the prices has no ${absent.join(" or ")}: positions need ${inWords([...PRICE_FIELDS])}`;
    throw new InputError("BAD_INPUT", "prices", message);
  }
  return toSeries(given);
}
