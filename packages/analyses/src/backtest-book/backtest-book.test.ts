import { expect, test } from "vitest";
import { rowsOf, runBacktest, runBook, seriesOn, weekdays } from "../../../../test/rig/books.ts";
import { expectRelative, expectWithin } from "../../../../test/rig/expect.ts";
import { garchReturns } from "../../../../test/rig/simulated.ts";

const DAYS = weekdays(500);
const series = (symbol, seed, scale, last) =>
  seriesOn(
    symbol,
    DAYS,
    garchReturns(499, seed).map((value) => scale * value),
    last,
  );
const A = series("A", 1, 1, 100);
const B = rowsOf(series("B", 2, 1.5, 50), "B", (row) => row > 40 && row % 17 !== 3);
const VOLATILITY = series("A.IV", 3, 5, 0.25);
const EURO = series("EURUSD", 4, 0.5, 1.2);
const MARKET = [A, B, VOLATILITY, EURO];
const SHORT = { window: 300, days: 30, currency: "USD" };
const later = (date, days) =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

const put = (day) => ({
  ...{ underlying: "A", type: "put", quantity: -3, multiplier: 100 },
  ...{ strike: A.close[day], expiry: later(DAYS[day], 30), volatility: VOLATILITY.close[day] },
});
const DATED = [
  { ...put(460), date: DAYS[460] },
  { underlying: "B", quantity: 400, currency: "EUR", date: DAYS[460] },
  { underlying: "A", quantity: -200, date: DAYS[480] },
  { underlying: "B", quantity: 300, currency: "EUR", date: DAYS[480] },
];

/** Black and Scholes' put with no rate; `spread` is σ√T, and Φ comes from its series. */
const putValue = (price, strike, spread) => {
  const cdf = (x) => {
    let [term, total] = [x, x];
    for (let n = 1; n < 60; n++) total += term *= (x * x) / (2 * n + 1);
    return 0.5 + (total * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
  };
  const d1 = Math.log(price / strike) / spread + spread / 2;
  return strike * cdf(spread - d1) - price * cdf(-d1);
};

test("each forecast is what book gives on the window before it", async () => {
  const { times, levels, dated } = await runBacktest(DATED, MARKET, SHORT);
  expect([dated, times]).toEqual([true, DAYS.slice(470)]);
  for (const day of [470, 480, 481, 499]) {
    const range = { from: DAYS[day - 301], to: DAYS[day - 1] };
    const { fullRevaluation } = await runBook(DATED, MARKET, {
      ...range,
      horizon: 1,
      currency: "USD",
    });
    for (const figure of ["valueAtRisk", "expectedShortfall"])
      expectRelative(levels[0][figure][day - 470], fullRevaluation[figure], 1e-4);
  }
});

test("no forecast sees its own day or a later one, of any series", async () => {
  const before = await runBacktest(DATED, MARKET, SHORT);
  for (const changed of MARKET) {
    const from = Date.parse(DAYS[475]);
    const close = changed.close.map((price, row) =>
      changed.times[row] >= from ? 0.8 * price : price,
    );
    const after = await runBacktest(
      DATED,
      MARKET.map((each) => (each === changed ? { ...each, close } : each)),
      SHORT,
    );
    for (const figure of ["valueAtRisk", "expectedShortfall"]) {
      expect(after.levels[0][figure].slice(0, 6)).toEqual(before.levels[0][figure].slice(0, 6));
      expect(after.levels[0][figure][6]).not.toBe(before.levels[0][figure][6]);
    }
    expect(after.profits.slice(0, 5)).toEqual(before.profits.slice(0, 5));
    expect(after.profits[5]).not.toBe(before.profits[5]);
  }
});

test("a dated day's profit is that of the positions of the day before, at the new prices and rates", async () => {
  const { profits } = await runBacktest(DATED, MARKET, SHORT);
  const inDollars = (day) =>
    B.close[B.times.findLastIndex((time) => time <= Date.parse(DAYS[day]))] * EURO.close[day];
  for (let day = 481; day < 500; day++) {
    const expected =
      -200 * (A.close[day] - A.close[day - 1]) + 300 * (inDollars(day) - inDollars(day - 1));
    expectWithin(profits[day - 470], expected, 1e-8);
  }
});

test("today's book is carried back in the same amounts, moneyness and days to expiry", async () => {
  const rows = [put(499), { underlying: "EUR", type: "cash", quantity: 1000 }];
  const { profits, verdict } = await runBacktest(rows, MARKET, SHORT);
  for (let day = 470; day < 500; day++) {
    const growth = A.close[day] / A.close[day - 1];
    const before = putValue(100, 100, VOLATILITY.close[day - 1] * Math.sqrt(30 / 365));
    const after = putValue(
      100 * growth,
      100,
      VOLATILITY.close[day] * Math.sqrt(30 / 365 - 1 / 252),
    );
    const cash = 1200 * (EURO.close[day] / EURO.close[day - 1] - 1);
    expectWithin(profits[day - 470], -300 * (after - before) + cash, 1e-7);
  }
  expect(verdict).not.toContain("Take care");
  expect((await runBacktest(rows, MARKET, { ...SHORT, fixedVolatility: true })).profits).toEqual(
    profits,
  );
  const unmoved = await runBacktest([put(499)], [A], SHORT);
  expect(unmoved.verdict).toContain("hold no volatility moves");
  const ended = await runBacktest(
    [put(499)],
    [A, rowsOf(VOLATILITY, "A.IV", (row) => row < 100)],
    SHORT,
  );
  expect(ended.verdict).toContain("hold no volatility moves");
});

test("a crash is a violation, and the worst day names who lost", async () => {
  const crashed = { ...A, close: A.close.map((price, row) => (row >= 490 ? 0.85 * price : price)) };
  const rows = [
    { underlying: "B", quantity: 10 },
    { underlying: "A", quantity: 1000 },
  ];
  const result = await runBacktest(rows, [crashed, B], { ...SHORT, confidence: [0.95, 0.99] });
  expect(result.worstDays[0]).toMatchObject({
    time: DAYS[490],
    violation: true,
    valueAtRisk: result.levels[1].valueAtRisk[20],
  });
  expect(result.worstDays[0].losers[0].line).toBe(3);
  expect(result.levels[1].violationTimes).toContain(DAYS[490]);
  expect(result.verdict).toMatch(new RegExp(`worst was ${DAYS[490]}.* 1,000 A shares`));
});

test("what had no price yet is left out and named, and no day comes before the first positions", async () => {
  const listing = rowsOf(B, "NEW", (_, time) => time >= Date.parse(DAYS[485]));
  const rows = [
    { underlying: "A", quantity: 15 },
    { underlying: "NEW", quantity: 10 },
  ];
  const { verdict } = await runBacktest(rows, [A, listing], SHORT);
  expect(verdict).toMatch(/on 16 of the days.* NEW \(25% of the book\): left out/);
  expect((await runBacktest(DATED, MARKET, { ...SHORT, days: 100 })).times[0]).toBe(DAYS[461]);
  await expect(runBacktest([{ ...rows[0], date: DAYS[499] }], [A], SHORT)).rejects.toThrow(
    "no day follows",
  );
});

test("a little of a coin adds no weekends to a book of stocks, and much of one does", async () => {
  const coin = seriesOn(
    "COIN",
    Array.from({ length: 698 }, (_, day) => later(DAYS[0], day)),
    garchReturns(697, 5),
  );
  const timesWith = async (quantity) =>
    (
      await runBacktest(
        [
          { underlying: "A", quantity: 1000 },
          { underlying: "COIN", quantity },
        ],
        [A, coin],
        SHORT,
      )
    ).times;
  expect(await timesWith(1)).toEqual(DAYS.slice(470));
  expect((await timesWith(1000))[0]).toBe(later(DAYS[499], -29));
});
