import { readFileSync } from "node:fs";
import { backtestBook } from "../../packages/analyses/src/backtest-book/index.ts";
import { book } from "../../packages/analyses/src/book/index.ts";
import { prepareRun, runLocally } from "../../packages/analyses/src/index.ts";
import { readBook } from "../../packages/analyses/src/valuation/index.ts";
import { readPrices, seriesFromRows } from "../../packages/market-data/src/index.ts";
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

/** The first `count` weekdays from Monday 2001-01-01, as ISO dates. */
export const weekdays = (count) =>
  Array.from({ length: count }, (_, day) => dayNumber(7 * Math.floor(day / 5) + (day % 5)));

/** Prices on these dates, which end at `last`. There is one return fewer than dates. */
export function seriesOn(symbol, dates, returns, last = 100) {
  const prices = pricesOf(returns.slice(0, dates.length - 1));
  return seriesFromRows(
    symbol,
    dates.map((time, day) => ({ time, close: last * (prices[day] / prices.at(-1)) })),
  );
}

/** Some of a series' rows, under a symbol. */
export function rowsOf(series, symbol, keep = () => true) {
  const kept = (values) => values.filter((_, row) => keep(row, series.times[row]));
  return { ...series, symbol, times: kept(series.times), close: kept(series.close) };
}

export const POSITION_HEADER = "underlying,type,quantity,multiplier,strike,expiry,volatility,price";

/** Rows are lines under `POSITION_HEADER`, or objects by column. */
function positionsFile(name, rows) {
  if (typeof rows[0] === "string") return csvFile(name, [POSITION_HEADER, ...rows]);
  const filled = rows.map((row) => ({ type: "stock", multiplier: 1, ...row }));
  const columns = [...new Set(filled.flatMap(Object.keys))];
  return csvFile(
    name,
    [columns, ...filled.map((row) => columns.map((column) => row[column]))].map(String),
  );
}

async function run(analysis, rows, series, { trades: proposed, ...options }) {
  const files = {
    positions: positionsFile("book.csv", rows),
    trades: proposed && positionsFile("trades.csv", proposed),
  };
  const { positions, trades } = await readBook(files, async () => series, { rate: 0, ...options });
  const input = { series, records: { name: null, positions, trades, scenarios: [] } };
  return analysis.result.parse(await runLocally(prepareRun(analysis, options, input)));
}

export const runBook = (rows, series, options = {}) =>
  run(book, rows, series, { paths: 5000, ...options });

export const runBacktest = (rows, series, options = {}) => run(backtestBook, rows, series, options);

/** The series in a file, or in the lines of one. */
export async function readSeries(pathOrLines) {
  const file = Array.isArray(pathOrLines)
    ? csvFile("X.csv", pathOrLines)
    : { name: pathOrLines, bytes: readFileSync(pathOrLines) };
  return (await readPrices([file])).series;
}
