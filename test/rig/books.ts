import { book } from "../../packages/analyses/src/book/index.ts";
import { prepareRun, runLocally } from "../../packages/analyses/src/index.ts";
import { readBook } from "../../packages/analyses/src/valuation/index.ts";
import { seriesFromRows } from "../../packages/market-data/src/index.ts";
import { dayNumber, pricesOf } from "./data.ts";

export const csvFile = (name, lines) => ({ name, bytes: Buffer.from(lines.join("\n")) });

/** Daily prices that end at 100. */
export function seriesEndingAt100(symbol, returns) {
  const prices = pricesOf(returns);
  const rows = prices.map((price, day) => ({
    time: dayNumber(day),
    close: 100 * (price / prices.at(-1)),
  }));
  return seriesFromRows(symbol, rows);
}

export const POSITION_HEADER = "underlying,type,quantity,multiplier,strike,expiry,volatility,price";

/** Reads rows under `POSITION_HEADER`, and runs them. */
export async function runBook(rows, series, options = {}) {
  const file = csvFile("book.csv", [POSITION_HEADER, ...rows]);
  const { positions } = await readBook({ positions: file }, async () => series, {
    rate: 0,
    ...options,
  });
  const input = { series, records: { name: null, positions, scenarios: [] } };
  return book.result.parse(await runLocally(prepareRun(book, { paths: 5000, ...options }, input)));
}
