import { seriesFromRows } from "@tailmark/market-data";
import { expect, test } from "vitest";
import { runBook, seriesOn, weekdays } from "../../../../test/rig/books.ts";
import { dayNumber } from "../../../../test/rig/data.ts";
import { expectRelative, expectWithin } from "../../../../test/rig/expect.ts";
import { garchReturns } from "../../../../test/rig/simulated.ts";
import { runLocally } from "../execution/run-locally.ts";
import { fit } from "../fit/index.ts";
import { prepareRun } from "../prepare.ts";

const DAYS = weekdays(801);
const A = seriesOn("A", DAYS, garchReturns(800, 1));
const B = seriesOn("B", DAYS, garchReturns(800, 2));
const inDays = (days) => dayNumber(7 * 160 + days);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const STOCK = "A,stock,1,1,,,,";

test("with drift, full revaluation of a stock is that stock's own simulated VaR", async () => {
  const options = { model: "gjr-normal-fhs", horizon: 20, confidence: [0.99], paths: 200_000 };
  const { fits } = await runLocally(prepareRun(fit, options, { series: [A], records: null }));
  const money = 1000 * (1 - Math.exp(-fits[0].forecast[0].valueAtRisk));
  const [first, second] = await Promise.all(
    [1, 2].map((seed) => runBook(["A,stock,10,1,,,,"], [A], { paths: 20_000, drift: true, seed })),
  );
  expect(first.fullRevaluation.valueAtRisk).not.toBe(second.fullRevaluation.valueAtRisk);
  for (const each of [first, second])
    expectWithin(each.fullRevaluation.valueAtRisk, money, 4 * each.simulationError);
});

test("the delta-gamma formula is flagged on a hedged long straddle, and not on a stock", async () => {
  const straddle = ["call", "put"].map((type) => `A,${type},1,100,100,${inDays(73)},0.2,`);
  // d1 = σ√T/2 = 0.0447214, so the straddle's delta is 100·(2Φ(d1) − 1) = 3.5671.
  const result = await runBook([...straddle, "A,future,-3.5671,1,,,,", "B,stock,5,1,,,,"], [A, B]);
  const [hedged, stock] = result.underlyings;
  expectWithin(hedged.delta, 0, 1e-3);
  const move = 2.326348 * 100 * hedged.volatility;
  expectRelative(hedged.deltaGammaValueAtRisk, -0.5 * hedged.gamma * move ** 2, 1e-4);
  expectWithin(hedged.quadraticValueAtRisk, 0, 0.05);
  expect([hedged.deltaGammaFlagged, stock.deltaGammaFlagged]).toEqual([true, false]);
  expect(result.warnings.filter((warning) => warning.includes("delta-gamma"))).toHaveLength(1);
});

test("an option that expires inside the horizon pays what it is worth on that day", async () => {
  // A week is 5 trading days. A call less a put then pays as the stock does over 5 days, not 20.
  const forward = [`A,call,1,1,90,${inDays(7)},0.2,`, `A,put,-1,1,90,${inDays(7)},0.2,`];
  const week = await runBook([STOCK], [A], { horizon: 5 });
  expectRelative(
    (await runBook(forward, [A])).fullRevaluation.valueAtRisk,
    week.fullRevaluation.valueAtRisk,
    1e-9,
  );
  const call = await runBook([`A,call,1,1,100,${inDays(7)},,1.25`], [A]);
  expect(call.positions[0].volatilitySource).toBe("implied");
  for (const figure of [
    call.value,
    call.fullRevaluation.valueAtRisk,
    call.fullRevaluation.expectedShortfall,
  ]) {
    expectWithin(figure, 1.25, 1e-9);
  }
});

test("underlyings draw the same past day, so a twin with a shorter history still hedges", async () => {
  const twin = { ...A, symbol: "TWIN", times: A.times.subarray(3), close: A.close.subarray(3) };
  const hedged = await runBook([STOCK, "TWIN,stock,-1,1,,,,"], [A, twin]);
  const alone = await runBook([STOCK], [A]);
  for (const method of ["fullRevaluation", "deltaNormal"]) {
    expect(hedged[method].valueAtRisk).toBeLessThan(0.05 * alone[method].valueAtRisk);
  }
});

test("contributions add up, by position and by underlying, however the work is cut", async () => {
  const rows = Array.from(
    { length: 60 },
    (_, i) =>
      `${"AB"[i % 2]},${i % 3 ? "put" : "call"},${(i % 5) - 2.5},10,${85 + i / 2},${inDays(5 + 3 * i)},,`,
  );
  const result = await runBook(rows, [B, A], { paths: 40_000, rate: 0.03 });
  for (const parts of [result.positions, result.underlyings]) {
    const total = (name) => sum(parts.map(({ contribution }) => contribution[name]));
    expectRelative(total("valueAtRisk"), result.fullRevaluation.valueAtRisk, 1e-9);
    expectRelative(total("expectedShortfall"), result.fullRevaluation.expectedShortfall, 1e-9);
    expectRelative(total("deltaNormal"), result.deltaNormal.valueAtRisk, 1e-9);
  }
  expect(result.positions.map(({ line }) => line)).toEqual(rows.map((_, i) => i + 2));
  expect(result.warnings.join()).toContain("valued at the model's volatility");
});

test("scenarios shock by underlying, replay the past, and name who loses", async () => {
  const range = `${DAYS[10]}..${DAYS[50]}`;
  const result = await runBook(["A,stock,10,1,,,,", "B,future,-2,5,,,,"], [A, B], {
    customScenarios: [
      { name: "even", priceShock: -0.2 },
      { name: "split", priceShock: 0.3, priceShocks: [{ underlying: "A", shock: -0.5 }] },
    ],
    replays: [range, "1990-01-01..1990-06-01"],
  });
  const profits = Object.fromEntries(result.scenarios.map(({ name, profit }) => [name, profit]));
  expectWithin(profits.split, -500 - 300, 1e-9);
  expectWithin(profits.even, 0, 1e-9);
  expectWithin(
    profits[range],
    1000 * (A.close[50] / A.close[10] - B.close[50] / B.close[10]),
    1e-9,
  );
  expect(profits["1990-01-01..1990-06-01"]).toBeNull();
  expect(result.warnings.join()).toContain("do not cover 1990-01-01");
  expect(profits).not.toHaveProperty("autumn-2008");
  expect(result.worstScenario.name).toBe("split");
  expect(result.worstScenario.losers.map(({ line }) => line)).toEqual([2, 3]);
  expect(result.value).toBe(1000);
});

test("shocks to price, volatility, rate and time reprice an option", async () => {
  // They lead to S 100, K 105, ¼ year, σ 0.2 and r 0.03, where SciPy values the call at 2.305992.
  const doubled = { ...A, close: A.close.map((close) => 2 * close) };
  const shocks = { priceShock: -0.5, volatilityShock: 0.05, rateShock: 0.02, days: 189 };
  const result = await runBook([`A,call,1,1,105,${inDays(365)},0.15,`], [doubled], {
    rate: 0.01,
    scenarios: [],
    customScenarios: [
      { name: "all", ...shocks },
      { name: "expired", days: 300 },
    ],
    ladderPrices: [-1, 0],
    ladderVolatilities: [0, -1],
  });
  expectWithin(result.value + result.scenarios[0].profit, 2.305992, 5e-7);
  expectWithin(result.value + result.scenarios[1].profit, 95, 1e-9);
  const [[worthless], [unmoved, still]] = result.ladder.profits;
  expect([worthless, unmoved]).toEqual([-result.value, 0]);
  expectWithin(result.value + still, 200 - 105 * Math.exp(-0.01), 1e-9);
});

test("every faulty row is refused at once, with its line and cause", async () => {
  const rows = [
    STOCK,
    "NOPE,stock,1,1,,,,",
    "A,call,1,1,100,1999-01-15,0.2,",
    `A,put,1,1,,${inDays(30)},0.2,`,
    "A,swap,1,1,,,,",
    "A,stock,many,1,,,,",
    `A,call,1,1,50,${inDays(30)},,10`,
    `A,call,1,1,100,${inDays(30)},20,`,
  ];
  const { message } = await runBook(rows, [A]).catch((error) => error);
  const causes = [
    '"NOPE" is unknown',
    "expired on",
    "no strike",
    '"swap"',
    '"many"',
    "at least 50",
    "0.2 or 20%",
  ];
  expect(message.split("\n").slice(1)).toEqual(
    causes.map((cause, i) => expect.stringMatching(`book.csv line ${i + 3}: .*${cause}`)),
  );
});

test("hourly prices are read by the day, and weekly ones are refused", async () => {
  const timed = (times) =>
    seriesFromRows(
      "A",
      [...A.close].flatMap((close, day) =>
        times(day).map((time, i) => ({ time, close: close + i })),
      ),
    );
  const hourly = timed((day) => [`${DAYS[day]}T16:00`, `${DAYS[day]}T10:00`]);
  expect((await runBook([STOCK], [hourly])).fullRevaluation).toEqual(
    (await runBook([STOCK], [A])).fullRevaluation,
  );
  await expect(runBook([STOCK], [timed((day) => [dayNumber(7 * day)])])).rejects.toThrow(
    "7 days apart",
  );
});

test.each([
  [{ scenarios: ["nope"] }, 'no scenario "nope"'],
  [{ model: "gjr-ht" }, "no variance"],
  [{ confidence: 0.9999 }, "at least 100000 paths"],
  [{ replays: ["2002-01-01..2001-01-01"] }, "not a range"],
  [{ customScenarios: [{ name: "x", priceShock: -10 }] }, "-0.1 for a fall of 10%"],
])("the options %j are refused", async (options, cause) => {
  await expect(runBook([STOCK], [A], options)).rejects.toThrow(cause);
});

test("a rate that looks like a percentage draws a warning", async () => {
  const warningsAt = async (rate) =>
    (await runBook([STOCK], [A], { rate, paths: 1000 })).warnings.join();
  expect(await warningsAt(0.5)).toContain("0.5 is 50% a year: for 0.5%, give 0.005");
  expect(await warningsAt(0.05)).not.toContain("the rate");
});
