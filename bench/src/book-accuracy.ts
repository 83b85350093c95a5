import { type Executor, openThreadPool, prepareRun, runLocally } from "@tailmark/analyses";
import { type BacktestBookResult, backtestBook } from "@tailmark/analyses/backtest-book";
import { formatTime } from "@tailmark/market-data";
import { type Row, unmeasured } from "./benchmark.ts";
import { positionsOf, type RealBook, realBooks, straddle } from "./real-books.ts";

const TARGET = "0.6% to 1.5%; at most 9 in 250";

function run(
  { positions, series, options }: RealBook,
  executor: Executor,
): Promise<BacktestBookResult> {
  const input = { series, records: { name: null, positions } };
  return runLocally(
    prepareRun(backtestBook, options, input),
    executor,
  ) as Promise<BacktestBookResult>;
}

/** One book's profits against its own forecasts, or against another run's for the same days. */
function judged(
  { profits, times }: BacktestBookResult,
  { levels: [level] }: BacktestBookResult,
): { rate: number; most: number; measured: string } {
  const broken = [...profits.keys()].filter((day) => profits[day]! < -level!.valueAtRisk[day]!);
  const rate = broken.length / profits.length;
  const within = (first: number): number =>
    broken.filter((day) => day >= first && day < first + 250).length;
  const most = Math.max(0, ...broken.map(within));
  const depth =
    broken.reduce((sum, day) => sum - profits[day]! / level!.expectedShortfall[day]!, 0) /
    broken.length;
  const span = `${profits.length} days from ${times[0]!.slice(0, 4)} to ${times.at(-1)!.slice(0, 4)}`;
  const measured = `${(100 * rate).toFixed(2)}% of ${span}; at most ${most} in 250; losses ${depth.toFixed(2)} times the ES`;
  return { rate, most, measured };
}

/** A new straddle each day at the real VIX, forecast by a run that is not told how the VIX moves. */
async function* withoutSeries(book: RealBook, executor: Executor): AsyncIterable<Row> {
  const [index, vix] = [book.series[0]!, book.series[1]!];
  const levels = new Map(Array.from(vix.times, (time, row) => [time, vix.close[row]! / 100]));
  const rows = [...index.times].flatMap((time, row) => {
    const terms = { quantity: -100, days: 30, volatility: levels.get(time)! };
    const held = levels.has(time) ? straddle(index, row, terms) : [];
    return held.map((each) => ({ ...each, date: formatTime(time, "date") }));
  });
  const dated = { ...book, positions: positionsOf(rows) };
  const real = await run(dated, executor);
  for (const [name, fixedVolatility] of [
    ["the assumption", false],
    ["--fixed-volatility", true],
  ] as const) {
    const options = { ...book.options, volatilitySeries: [], fixedVolatility };
    const { rate, measured } = judged(real, await run({ ...dated, options }, executor));
    const work = `Short S&P 500 straddle by ${name}, judged against the real VIX`;
    yield fixedVolatility
      ? { work, measured, target: "for comparison", met: null }
      : { work, measured, target: "at most 2.5%", met: rate <= 0.025 };
  }
}

/** How often the one-day 99% VaR of real books was broken. */
export async function* bookAccuracy(): AsyncIterable<Row> {
  const books = await realBooks();
  if (books.length === 0) yield unmeasured("Backtests of real books", TARGET, "the data is absent");
  const executor = await openThreadPool(2);
  try {
    for (const book of books) {
      const result = await run(book, executor);
      const { rate, most, measured } = judged(result, result);
      yield {
        work: book.name,
        measured,
        target: TARGET,
        met: rate >= 0.006 && rate <= 0.015 && most <= 9,
      };
    }
    if (books[0]) yield* withoutSeries(books[0], executor);
  } finally {
    await executor.close();
  }
}
