import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DAY_MS, formatTime, type PriceSeries } from "@tailmark/market-data";
import { pairedSeconds, type Row, ratioRow, type Timer } from "./benchmark.ts";
import { measure } from "./command.ts";
import { csvOf, simulatedUniverse } from "./universe.ts";

// Each time is that of a whole command on two threads, from its files to its JSON.

const ROUNDS = 3;
const LINEAR = "linear: at most 11 times";

function stockRows(universe: readonly PriceSeries[]): string {
  return `underlying,type,quantity\n${universe.map(({ symbol }) => `${symbol},stock,100\n`).join("")}`;
}

/** Every one can gain by early exercise: the calls have a dividend, and the run has a rate. */
function optionRows(universe: readonly PriceSeries[], count: number, style: string): string {
  const rows = Array.from({ length: count }, (_, row) => {
    const { symbol, close, times } = universe[row % universe.length]!;
    const strike = (close.at(-1)! * (0.8 + (row % 41) / 100)).toFixed(2);
    const days = [21, 77, 112, 203, 385][Math.floor(row / universe.length) % 5]!;
    const expiry = formatTime(times.at(-1)! + days * DAY_MS, "date");
    const type = row % 3 === 0 ? "call" : "put";
    return `${symbol},${type},${(row % 7) - 3.5},100,${strike},${expiry},0.2,0.03,${style}\n`;
  });
  return `underlying,type,quantity,multiplier,strike,expiry,volatility,dividend_yield,style\n${rows.join("")}`;
}

export async function* bookSpeed(): AsyncIterable<Row> {
  const folder = mkdtempSync(join(tmpdir(), "tailmark-bench-"));
  let files = 0;
  let megabytes = 0;
  function saved(text: string): string {
    const path = join(folder, `${files++}.csv`);
    writeFileSync(path, text);
    return path;
  }
  function timer(...words: string[]): Timer {
    return async () => {
      const run = await measure(
        [...words, "--threads", "2", "--json"],
        join(folder, "result.json"),
      );
      if (words[0] === "backtest-book") megabytes = Math.max(megabytes, run.megabytes);
      return run.seconds;
    };
  }
  async function compared(
    work: string,
    target: string,
    most: number,
    above: Timer,
    below: Timer,
  ): Promise<Row> {
    return ratioRow(
      work,
      target,
      ...(await pairedSeconds(ROUNDS, above, below)),
      (ratio) => ratio <= most,
    );
  }
  const stocks = (universe: readonly PriceSeries[], ...more: string[]): Timer =>
    timer("backtest-book", saved(stockRows(universe)), "--prices", saved(csvOf(universe)), ...more);

  try {
    const universe = simulatedUniverse(500, 1001);
    const large = stocks(universe);
    yield await compared(
      "backtest-book of 500 stocks over 250 days, against their backtest with gjr-normal",
      "at most 1.5 times",
      1.5,
      large,
      timer("backtest", saved(csvOf(universe)), "--models", "gjr-normal"),
    );
    const measured = `${megabytes.toFixed(0)} MB`;
    yield {
      work: "Its peak memory",
      measured,
      target: "under 1 GB",
      met: megabytes > 0 ? megabytes < 1000 : null,
    };
    yield await compared(
      "The same, against 50 stocks",
      LINEAR,
      11,
      large,
      stocks(universe.slice(0, 50)),
    );
    const long = simulatedUniverse(20, 3251);
    yield await compared(
      "20 stocks over 2,500 days, against 250",
      LINEAR,
      11,
      stocks(long, "--days", "2500"),
      stocks(long),
    );

    const underlyings = universe.slice(0, 20);
    const prices = saved(csvOf(underlyings));
    const options = (count: number, style: string): Timer =>
      timer(
        "book",
        saved(optionRows(underlyings, count, style)),
        "--prices",
        prices,
        "--rate",
        "0.045",
      );
    const american = options(1000, "american");
    yield await compared(
      "book of 1,000 American options, against European ones",
      "at most 5 times",
      5,
      american,
      options(1000, "european"),
    );
    yield await compared(
      "10,000 American options, against 1,000",
      LINEAR,
      11,
      options(10_000, "american"),
      american,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
