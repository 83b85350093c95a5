import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readPrices, seriesFromRows } from "@tailmark/market-data";
import { describe, expect, test } from "vitest";
import { dayNumber, hasMarketData, marketFile, pricesOf, ROOT } from "../../../../test/rig/data.ts";
import { expectRelative, expectWithin } from "../../../../test/rig/expect.ts";
import { garchReturns, normalDraws } from "../../../../test/rig/simulated.ts";
import { runLocally } from "../execution/run-locally.ts";
import { alignTo, sharedTimes } from "../market/align.ts";
import { prepareRun } from "../prepare.ts";
import { compare } from "./index.ts";

const read = async (path) =>
  (await readPrices([{ name: path, bytes: readFileSync(path) }])).series[0];
const seriesOf = (symbol, returns, timeOf = dayNumber) =>
  seriesFromRows(
    symbol,
    pricesOf(returns).map((close, row) => ({ time: timeOf(row), close })),
  );
const prepare = (series, options) =>
  prepareRun(compare, { replications: 1000, refits: 0, ...options }, { series, records: null });
const run = async (series, options) =>
  compare.result.parse(await runLocally(prepare(series, options)));

const returns = garchReturns(400, 1);
const index = seriesOf("INDEX", returns);
const geared = seriesOf(
  "GEARED",
  returns.map((value) => 2 * value),
);
const examples = await Promise.all(
  ["fund", "index"].map((name) => read(join(ROOT, `examples/${name}.csv`))),
);

describe.skipIf(!hasMarketData)("on market data", () => {
  const pair = (...names) =>
    Promise.all(names.map((name) => read(marketFile(`series/${name}.csv`))));

  // Computed apart from this code, with SciPy.
  test("BOVA11 against the Ibovespa gives the reference figures", async () => {
    const result = await run(await pair("bova11", "ibovespa"), { replications: 100_000 });
    expect(result).toMatchObject({ observations: 2409, blockLength: 5 });
    expectWithin(result.fund.tail.xi, 0.07588, 1e-5);
    expectWithin(result.index.tail.xi, 0.05192, 1e-5);
    for (const [measure, estimate, standardError] of [
      ["valueAtRisk", 0.00026091, 5.52e-5],
      ["expectedShortfall", 0.0005015, 6.93e-5],
      ["dowdRatio", -0.00047839, 8.04e-4],
    ]) {
      expectRelative(result.levels[0][measure].estimate, estimate, 2e-4);
      expectRelative(result.levels[0][measure].fixedModel.standardError, standardError, 0.01);
    }
  });

  test("SPY against the S&P 500 runs on five-minute prices", async () => {
    const result = await run(await pair("spy-5min", "sp500-5min"));
    expect(result.observations).toBeGreaterThan(4600);
    expect(result.times[0]).toMatch(/^2026-05-21T/);
    expect(result.tracking.correlation).toBeGreaterThan(0.98);
  });
});

test("twice the returns are twice the risk for the same reward, whichever side they are on", async () => {
  const options = { refits: 39, confidence: [0.99, 0.95] };
  const result = await run([geared, index], options);
  expect(result.verdict).toMatch(
    /^GEARED is riskier than INDEX on the 99% VaR, 99% ES, 95% VaR and 95% ES /,
  );
  for (const { valueAtRisk, expectedShortfall, dowdRatio } of result.levels) {
    expectRelative(valueAtRisk.estimate, valueAtRisk.index.mean, 1e-6);
    expectRelative(expectedShortfall.estimate, expectedShortfall.index.mean, 1e-6);
    expectWithin(dowdRatio.estimate, 0, 1e-8);
    expect(dowdRatio.significant).toBe(false);
    const { lower, upper, standardError, histogram } = valueAtRisk.refitted;
    expectRelative(upper - lower, 3.92 * standardError, 1e-12);
    expect(histogram.reduce((total, { count }) => total + count, 0)).toBe(39);
  }
  const swapped = await run([index, geared], options);
  expect(swapped.verdict).toMatch(/^INDEX is less risky than GEARED/);
  expectRelative(
    swapped.levels[0].valueAtRisk.refitted.lower,
    -result.levels[0].valueAtRisk.refitted.upper,
    1e-12,
  );
});

test("a measure's values belong to their times", async () => {
  const { times, levels } = await run([geared, index]);
  const { valueAtRisk, dowdRatio } = levels[0];
  expect([times.length, times[0], times.at(-1)]).toEqual([399, dayNumber(2), dayNumber(400)]);
  expectRelative(dowdRatio.index.values[7] * valueAtRisk.index.values[7], returns[8], 1e-9);
});

test("a series does not differ from itself, in any unit", async () => {
  const cents = { ...index, symbol: "CENTS", close: index.close.map((close) => 100 * close) };
  const { levels, tracking } = await run([cents, index], {
    refits: 39,
    blockRule: "politis-white",
  });
  const nothing = { standardError: 0, lower: 0, upper: 0 };
  const same = { estimate: 0, significant: false, fixedModel: nothing, refitted: nothing };
  expect(levels[0]).toMatchObject({ valueAtRisk: same, expectedShortfall: same, dowdRatio: same });
  expect(tracking.error).toBe(0);
});

test("the verdict says when only the fixed-model interval finds a difference", async () => {
  const noise = normalDraws(400, 2);
  const fund = seriesOf(
    "FUND",
    returns.map((value, t) => value + 0.002 * noise[t]),
  );
  const { verdict, levels } = await run([fund, index], { refits: 39 });
  expect(levels[0].valueAtRisk).toMatchObject({ significant: false, intervalsAgree: false });
  expect(verdict).toMatch(
    /^FUND is not significantly .*; the two intervals disagree on the 99% VaR/,
  );
});

test("without refits nothing is called significant", async () => {
  const { verdict, levels, warnings } = await run([geared, index]);
  expect(levels[0].valueAtRisk).toMatchObject({ significant: null, refitted: null });
  expect(verdict).toMatch(/no telling/);
  expect(warnings).toEqual([]);
});

test("a seed names the resamples, and other levels do not change a level's", async () => {
  const interval = async (options) =>
    (await run([geared, index], options)).levels.at(-1).valueAtRisk.fixedModel;
  expect(await interval({ confidence: [0.95, 0.99] })).toEqual(await interval({}));
  expect((await interval({ seed: 2 })).lower).not.toBe((await interval({})).lower);
});

test("longer blocks widen the interval of a persistent difference", async () => {
  const [short, chosen, given] = await Promise.all(
    [{}, { blocks: "stationary", blockRule: "politis-white" }, { blockLength: 50 }].map((options) =>
      run([geared, index], options),
    ),
  );
  const error = ({ levels }) => levels[0].valueAtRisk.fixedModel.standardError;
  expect([short.blockLength, given.blockLength]).toEqual([3, 50]);
  expect(error(chosen)).toBeGreaterThan(1.5 * error(short));
  expect(given.warnings.join()).toMatch(/fewer than 10 blocks of 50/);
});

test("the tracking figures are NumPy's, and gaps are counted", async () => {
  const joined = await run(examples);
  expectRelative(joined.tracking.error, 0.0011232504391303284, 1e-9);
  expectRelative(joined.tracking.correlation, 0.9953600514669911, 1e-9);
  expectRelative(joined.tracking.beta, 1.0415594726853101, 1e-9);
  expectRelative(joined.tracking.periodsPerYear, (997 * 365.25) / 1400, 1e-12);
  const gaps = (result) => [result.observations, result.fund.filled, result.index.dropped];
  expect(gaps(joined)).toEqual([997, 0, 3]);
  expect(gaps(await run(examples, { interpolate: true }))).toEqual([1000, 3, 0]);
});

test("a gap is filled on the line between its neighbours, and never beyond the ends", () => {
  const series = { times: Float64Array.of(0, 1, 5, 6), close: Float64Array.of(9, 10, 18, 7) };
  const other = Float64Array.of(0.5, 2, 5, 9);
  expect([...sharedTimes(series.times, other, false)]).toEqual([5]);
  const times = sharedTimes(series.times, other, true);
  expect([...times]).toEqual([0.5, 1, 2, 5, 6]);
  const aligned = alignTo(series, times);
  expect([...aligned.series.close]).toEqual([9.5, 10, 12, 18, 7]);
  expect(aligned).toMatchObject({ dropped: 1, filled: 2 });
});

test("a measure that does not exist is null, with its reason", async () => {
  const rising = seriesOf(
    "RISING",
    returns.map((value) => value + 0.03),
  );
  const drift = await run([rising, index]);
  expect(drift.levels[0].dowdRatio).toMatchObject({ estimate: null, fixedModel: null });
  expect(drift.warnings.join()).toMatch(/99% Dowd ratio: .*not a loss/);

  const crashes = normalDraws(400, 3).map(
    (z, t) => z / 1e4 - (t % 10 === 5 ? 2e-4 * (40 / (1 + (((7 * t + 5) / 10) % 40))) ** 2 : 0),
  );
  const wild = await run([seriesOf("WILD", crashes), index], { mean: "zero" });
  expect(wild.fund.tail.xi).toBeGreaterThan(1);
  expect(wild.levels[0].expectedShortfall).toMatchObject({ estimate: null, fund: null });
  expect(wild.levels[0].expectedShortfall.note).toMatch(/no mean/);
  expect(wild.levels[0].dowdRatio.fixedModel.replications).toBe(1000);
});

const hourly = (zone) => (row) =>
  new Date(Date.UTC(2001, 0, 1, row)).toISOString().slice(0, 19) + zone;
const late = seriesOf("LATE", returns, (row) => dayNumber(350 + row));
const sparse = seriesOf("SPARSE", returns.slice(0, 130), (row) => dayNumber(3 * row));

test.each([
  [[index], {}, /two instruments/],
  [[late, index], {}, /too little overlap.* 51 times.*LATE runs from 2001-12-17/],
  [[geared, index], { from: "2030-01-01" }, /GEARED has no price in the range/],
  [[seriesOf("H", returns, hourly("Z")), index], {}, /INDEX is daily and H is intraday/],
  [[seriesOf("A", returns, hourly("Z")), seriesOf("B", returns, hourly(""))], {}, /no time zone/],
  [[geared, index], { to: dayNumber(150) }, /too few exceedances.*raise the tail share/],
  [[geared, index], { confidence: [0.8] }, /below the threshold.*use a confidence of 0.903/],
  [[sparse, index], { interpolate: true }, /SPARSE lacks 260 .* too many to interpolate/],
  [[seriesOf("FLAT", new Float64Array(400)), index], {}, /FLAT: the prices are constant/],
  [[geared, index], { blockLength: 134 }, /block length of at most 133/],
  [[geared, index], { refits: 5 }, /0 or at least 39/],
  [[geared, index], { replications: 1e6, confidence: [0.99, 0.98, 0.97] }, /at most 666,666/],
])("bad input %# is refused before any work, with what to change", (series, options, message) => {
  expect(() => prepare(series, options)).toThrow(message);
});
