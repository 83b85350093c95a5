import { DAY_MS, formatTime, type PriceSeries } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { marketFile } from "./data.ts";

/** A book on real prices, with the options that it is run with. */
export interface RealBook {
  readonly name: string;
  readonly positions: readonly Position[];
  readonly series: readonly PriceSeries[];
  readonly options: object;
}

type Row = Omit<Position, "line" | "multiplier">;

export function positionsOf(rows: readonly Row[]): Position[] {
  return rows.map((row, i) => ({ ...row, line: i + 2, multiplier: 1 }));
}

function worth(amount: number, { symbol, close }: PriceSeries): Row {
  return { underlying: symbol, type: "stock", quantity: amount / close.at(-1)! };
}

/** An at-the-money call and put, as of a row of the prices. */
export function straddle(
  { symbol, close, times }: PriceSeries,
  row: number,
  terms: { quantity: number; days: number; volatility: number },
): Row[] {
  const { quantity, days, volatility } = terms;
  const expiry = formatTime(times.at(row)! + days * DAY_MS, "date");
  const shared = { underlying: symbol, quantity, strike: close.at(row)!, expiry, volatility };
  return [
    { ...shared, type: "call" },
    { ...shared, type: "put" },
  ];
}

const SIDES = [
  ["Short", -100],
  ["Long", 100],
] as const;

function indexBooks(series: readonly PriceSeries[]): RealBook[] {
  const [index, vix] = [series[0]!, series[1]!];
  const volatility = vix.close.at(-1)! / 100;
  const options = { volatilitySeries: ["SPX=VIX"], days: 3000 };
  const put = straddle(index, -1, { quantity: -100, days: 60, volatility })[1]!;
  // The put's delta at the last VIX, 18.02: Φ(−d1), with d1 = 1.4786.
  const hedge: Row = { underlying: index.symbol, type: "future", quantity: -100 * 0.0696 };
  return [
    ...SIDES.map(([side, quantity]) => ({
      name: `${side} 30-day S&P 500 straddle, with the VIX`,
      positions: positionsOf(straddle(index, -1, { quantity, days: 30, volatility })),
    })),
    {
      name: "Short 60-day S&P 500 put at 90%, hedged at today's delta",
      positions: positionsOf([{ ...put, strike: 0.9 * put.strike! }, hedge]),
    },
  ].map((book) => ({ ...book, series, options }));
}

function stockBooks(stocks: readonly PriceSeries[], implied: readonly PriceSeries[]): RealBook[] {
  const straddles = SIDES.flatMap(([side, quantity]) =>
    stocks.map((stock, i) => ({
      name: `${side} 91-day ${stock.symbol} straddle`,
      positions: positionsOf(
        straddle(stock, -1, { quantity, days: 91, volatility: implied[i]!.close.at(-1)! }),
      ),
      series: [stock, implied[i]!],
      options: { volatilityDays: 91, days: 2500 },
    })),
  );
  const held = (name: string, sign: (place: number) => number): RealBook => ({
    name,
    positions: positionsOf(stocks.map((stock, i) => worth(1e6 * sign(i), stock))),
    series: stocks,
    options: { days: 5750 },
  });
  return [
    ...straddles,
    held("Ten US stocks, long", () => 1),
    held("The first five of them against the last five", (place) => (place < 5 ? 1 : -1)),
    held("Every other one against the rest", (place) => (place % 2 === 0 ? 1 : -1)),
  ];
}

function currencyBooks(indices: readonly PriceSeries[], rates: readonly PriceSeries[]): RealBook[] {
  const rows = (["EUR", "GBP", "JPY"] as const).map((currency, i) => ({
    ...worth([1e6, 7e5, 1.3e8][i]!, indices[i]!),
    currency,
  }));
  return ["USD", "EUR"].map((currency) => ({
    name: `DAX, FTSE and Nikkei in their currencies, for a book in ${currency}`,
    positions: positionsOf(rows),
    series: [...indices, ...rates],
    options: { currency, days: 3300 },
  }));
}

/** None where the data is absent. */
export async function realBooks(): Promise<RealBook[]> {
  const names = ["spx-vix", "us-stocks", "us-implied-volatility", "world-indices", "euro-rates"];
  const files = await Promise.all(names.map(marketFile));
  const [index = [], stocks = [], implied = [], indices = [], rates = []] = files;
  if (files.some((series) => series.length === 0)) return [];
  return [...indexBooks(index), ...stockBooks(stocks, implied), ...currencyBooks(indices, rates)];
}
