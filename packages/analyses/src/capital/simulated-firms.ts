import { DAY_MS, formatTime, type SourceFile } from "@tailmark/market-data";
import { drawErrors, randomStream, simulateReturns, splitValues } from "@tailmark/risk-core";
import { optionValue } from "@tailmark/risk-core/books";
import { TRADING_DAYS } from "../market/calendar.ts";
import { chosenModel } from "../per-series.ts";

const INDEX = "SIMULATED-INDEX";
const FIRST_MONDAY = Date.UTC(2021, 7, 2);
/** The prices before the first filing, which the model learns from. */
const HISTORY = 500;
const MULTIPLIER = 50;
/** The trading days from one purchase of options to the next. Each lives twice as long. */
const ROLL = 20;
const VOLATILITY = 0.22;
const POSITION_COLUMNS = "underlying,type,quantity,multiplier,strike,expiry,volatility";

interface SimulationSettings {
  readonly seed?: number;
  readonly firms?: number;
  readonly days?: number;
}

function weekday(day: number): string {
  return formatTime(FIRST_MONDAY + (day + 2 * Math.floor(day / 5)) * DAY_MS, "date");
}

function normals(count: number, seed: number, ...path: number[]): Float64Array {
  const model = chosenModel("garch-normal");
  const values = splitValues(model, new Float64Array(4));
  return drawErrors({ model, values }, count, randomStream(seed, ...path));
}

/** A GJR-GARCH index with a long-run volatility of about 19% a year. */
function simulateIndex(count: number, seed: number): number[] {
  const model = chosenModel("gjr-normal");
  const values = splitValues(model, Float64Array.of(2e-4, 3e-6, 0.02, 0.12, 0.9));
  const returns = simulateReturns(
    { model, values },
    { mean: 0, volatility: 0.012 },
    normals(count, seed, 0),
  );
  let level = 7000;
  return Array.from(returns, (value) => {
    level *= Math.exp(value);
    return Number(level.toFixed(2));
  });
}

/** A stationary AR(1) of unit variance. */
function wander(shocks: Float64Array, persistence: number): Float64Array {
  let level = shocks[0]!;
  return shocks.map((shock, day) => {
    if (day > 0) level = persistence * level + Math.sqrt(1 - persistence ** 2) * shock;
    return level;
  });
}

interface FirmDay {
  readonly filing: string;
  readonly positions: readonly string[];
}

/** A firm whose capital moves with the profit on its own book, and drifts back to its usual level. */
function simulateFirm(closes: readonly number[], seed: number, firm: number): FirmDay[] {
  const days = closes.length - HISTORY;
  const random = randomStream(seed, 1, firm);
  const usualMargin = 2e8 * Math.exp(2 * random());
  // A third run close to the lines, a sixth have more capital and bet it, and the rest are safe.
  const [least, most, leverage] =
    firm % 3 === 0 ? [0.55, 1, 1.5] : firm % 6 === 1 ? [0.8, 1.4, 6] : [1.5, 15, 0.5];
  const usualRatio = least! * (most! / least!) ** random();
  const exposure = leverage! * (0.4 + random()) * usualRatio * usualMargin;
  const contracts = exposure / (closes[HISTORY]! * MULTIPLIER);
  const business = wander(normals(days, seed, 2, firm), 0.98);
  const view = wander(normals(days, seed, 3, firm), 0.98);
  let capital = usualRatio * usualMargin;
  return Array.from({ length: days }, (_, offset) => {
    const day = HISTORY + offset;
    const bought = day - (offset % ROLL);
    const expiry = bought + 2 * ROLL;
    const futures = Math.round(contracts * (0.8 + 0.4 * view[offset]!));
    const options = ([1, -1] as const).map((sign) => {
      const strike = 50 * Math.round((closes[bought]! * (1 + 0.04 * sign)) / 50);
      const quantity = Math.ceil(contracts * 0.4) * (sign === 1 && firm % 2 === 0 ? 1 : -1);
      const terms = {
        sign,
        strike,
        volatility: VOLATILITY,
        rate: 0,
        dividendYield: 0,
        onFuture: false,
      };
      const valueOn = (on: number): number =>
        quantity *
        MULTIPLIER *
        optionValue({ ...terms, years: (expiry - on) / TRADING_DAYS }, closes[on]!);
      const row = `${INDEX},${sign === 1 ? "call" : "put"},${quantity},${MULTIPLIER},${strike},${weekday(expiry)},${VOLATILITY}`;
      return { row, valueOn };
    });
    const longOptions = Math.max(0, options[0]!.valueOn(day));
    const margin = usualMargin * Math.exp(0.5 * business[offset]!);
    const liabilities = 3 * margin;
    const bonds = 0.8 * usualMargin;
    const stocks = 0.2 * usualRatio * usualMargin;
    const cash = Math.max(
      0,
      capital + liabilities - 0.998 * bonds - 0.85 * stocks - 0.4 * longOptions,
    );
    const filing = [liabilities, margin, cash, bonds, stocks, longOptions].map(Math.round).join();
    if (day + 1 < closes.length) {
      capital += futures * MULTIPLIER * (closes[day + 1]! - closes[day]!);
      for (const { valueOn } of options) capital += valueOn(day + 1) - valueOn(day);
      capital += 0.01 * (usualRatio * usualMargin - capital);
    }
    return {
      filing,
      positions: [`${INDEX},future,${futures},${MULTIPLIER},,,`, ...options.map(({ row }) => row)],
    };
  });
}

/** Brokers that do not exist, as the files that real ones would send. `book` is the first firm's last. */
export function simulatedFiles({
  seed = 1,
  firms = 33,
  days = 375,
}: SimulationSettings = {}): Record<"prices" | "filings" | "positions" | "book", SourceFile> {
  const closes = simulateIndex(HISTORY + days, seed);
  const all = Array.from({ length: firms }, (_, firm) => simulateFirm(closes, seed, firm));
  const rowsOf = (cells: (day: FirmDay) => readonly string[]): string[] =>
    all.flatMap((own, firm) => {
      const name = `Simulated ${String(firm + 1).padStart(2, "0")}`;
      return own.flatMap((day, offset) =>
        cells(day).map((row) => `${weekday(HISTORY + offset)},${name},${row}`),
      );
    });
  const file = (name: string, header: string, rows: readonly string[]): SourceFile => ({
    name: `${name}.csv`,
    bytes: new TextEncoder().encode(`${header}\n${rows.join("\n")}\n`),
  });
  return {
    prices: file(
      INDEX,
      "date,symbol,close",
      closes.map((close, day) => `${weekday(day)},${INDEX},${close}`),
    ),
    filings: file(
      "simulated-filings",
      "date,firm,liabilities,margin,cash,government_bonds,stocks,long_options,simulated",
      rowsOf(({ filing }) => [`${filing},true`]),
    ),
    positions: file(
      "simulated-positions",
      `date,firm,${POSITION_COLUMNS}`,
      rowsOf(({ positions }) => positions),
    ),
    book: file("simulated-book", POSITION_COLUMNS, all[0]!.at(-1)!.positions),
  };
}
