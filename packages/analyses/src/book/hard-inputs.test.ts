import { describe, expect, test } from "vitest";
import { readSeries, rowsOf, runBook, seriesOn, weekdays } from "../../../../test/rig/books.ts";
import { dayNumber, hasMarketData, marketFile, SP500 } from "../../../../test/rig/data.ts";
import { expectRelative, expectWithin } from "../../../../test/rig/expect.ts";
import { garchReturns, normalDraws } from "../../../../test/rig/simulated.ts";
import { runLocally } from "../execution/run-locally.ts";
import { fit } from "../fit/index.ts";
import { prepareRun } from "../prepare.ts";

// Ordinary inputs on which a book's VaR is easily wrong, and calmly so.

const DAYS = weekdays(1000);
const LAST = DAYS.at(-1);
const A = seriesOn("A", DAYS, garchReturns(999, 1));
const B = seriesOn("B", DAYS, garchReturns(999, 2));
const inDays = (days) => new Date(Date.parse(LAST) + days * 86_400_000).toISOString().slice(0, 10);
const riskOf = (result) => result.fullRevaluation.valueAtRisk;
const stock = (underlying, quantity, more) => ({ underlying, quantity, ...more });
const option = (type, quantity, strike, days, more) => ({
  ...{ underlying: "A", type, quantity, multiplier: 100, strike, expiry: inDays(days) },
  ...more,
});
const profitIn = (result, name) => result.scenarios.find((each) => each.name === name)?.profit;
const isWeekday = (_, time) => ![0, 6].includes(new Date(time).getUTCDay());

describe("a short history", async () => {
  const [all] = await readSeries(SP500);
  const index = rowsOf(all, "SPX", (_, time) => time < Date.parse("2018-01-01"));
  const dates = Array.from(index.times.slice(-260), (time) =>
    new Date(time).toISOString().slice(0, 10),
  );
  const listing = seriesOn("NEW", dates, garchReturns(259, 3));
  const put = {
    ...option("put", -10, 2600, 0),
    underlying: "SPX",
    expiry: "2018-03-16",
    volatility: 0.12,
  };

  test.each([
    ["1,000 of the index", stock("SPX", 1000)],
    ["short puts", put],
  ])("one share of a new listing leaves the VaR of %s, and the 2008 replay", async (_, row) => {
    const alone = await runBook([row], [index]);
    const beside = await runBook([row, stock("NEW", 1)], [index, listing]);
    expectRelative(riskOf(beside), riskOf(alone), 0.001);
    expectRelative(profitIn(beside, "autumn-2008"), profitIn(alone, "autumn-2008"), 0.001);
    expect(beside.warnings.join()).toMatch(/NEW .* 260 days of prices.* estimated/);
  });

  test("a listing with 60 closes runs, keeps its own noise, and is named in the verdict", async () => {
    const wild = seriesOn(
      "NEW",
      DAYS.slice(-60),
      normalDraws(59, 4).map((z) => 0.04 * z),
    );
    const result = await runBook([stock("A", 1), stock("NEW", 10_000)], [A, wild], { horizon: 1 });
    expectRelative(riskOf(result), 1e6 * 2.326 * 0.04, 0.25);
    expect(result.verdict).toMatch(/NEW \(100% of the book\).* 60 days/);
  });

  test("a book of that listing alone runs, and says how little its VaR rests on", async () => {
    const { verdict } = await runBook([stock("NEW", 1)], [rowsOf(A, "NEW", (row) => row >= 940)]);
    expect(verdict).toContain("only 59 past days");
  });

  test("one with too few closes to measure is named with its share, or follows its proxy", async () => {
    const born = rowsOf(A, "NEW", (row) => row >= 995);
    const without = await runBook([stock("B", 30), stock("NEW", 10)], [B, born]);
    expect(without.verdict).toContain("NEW (25% of the book): not in the VaR");
    const proxied = await runBook([stock("NEW", 10, { proxy: "A" })], [A, born]);
    expectRelative(riskOf(proxied), riskOf(await runBook([stock("A", 10)], [A])), 1e-4);
  });

  test("a proxy or a market that ended before the book's prices is refused", async () => {
    const series = [rowsOf(A, "A", (row) => row >= 600), rowsOf(B, "B", (row) => row < 500)];
    await expect(runBook([stock("A", 1, { proxy: "B" })], series)).rejects.toThrow(
      /line 2: the proxy "B" ends on/,
    );
    await expect(runBook([stock("A", 1)], series, { market: "B" })).rejects.toThrow(
      "reach the book's day",
    );
  });

  test("a replay is not guessed for most of a book, unless a proxy guides it", async () => {
    const series = [A, rowsOf(A, "NEW", (row) => row >= 900)];
    const replay = async (more) => {
      const options = { scenarios: [], replays: [`${DAYS[10]}..${DAYS[60]}`] };
      return (await runBook([stock("A", 1), stock("NEW", 9, more)], series, options)).scenarios[0];
    };
    expect(await replay()).toMatchObject({
      profit: null,
      note: expect.stringContaining("name a proxy"),
    });
    expectRelative(
      (await replay({ proxy: "A" })).profit,
      1000 * (A.close[60] / A.close[10] - 1),
      1e-9,
    );
  });

  test("one share of a long series does not make up a past for the rest", async () => {
    const recent = rowsOf(A, "A", (row) => row >= 300);
    const beside = await runBook([stock("A", 10_000), stock("B", 1)], [recent, B]);
    expectRelative(riskOf(beside), riskOf(await runBook([stock("A", 10_000)], [recent])), 0.001);
  });
});

test.each(["2008-10-15", "2020-03-12", "2020-03-16"])(
  "in the storm of %s, the one-day risk is fit's, or a little more",
  async (to) => {
    const [index] = await readSeries(SP500);
    const range = { from: `${to.slice(0, 4) - 3}-01-01`, to };
    const { value, fullRevaluation } = await runBook([stock(index.symbol, 1)], [index], {
      ...range,
      horizon: 1,
    });
    const options = { ...range, model: "gjr-normal-fhs", confidence: [0.99] };
    const { fits } = await runLocally(prepareRun(fit, options, { series: [index], records: null }));
    for (const figure of ["valueAtRisk", "expectedShortfall"]) {
      const ratio = fullRevaluation[figure] / (value * -Math.expm1(-fits[0].forecast[0][figure]));
      expectWithin(ratio, 1.1, 0.13);
    }
  },
);

describe("calendars", () => {
  const everyDay = Array.from({ length: 1398 }, (_, day) => dayNumber(day));
  const coin = seriesOn(
    "COIN",
    everyDay,
    garchReturns(1397, 5).map((value) => 3 * value),
  );

  test.each([0, 2])(
    "a seven-day coin is hedged by a five-day fund, %d days after a Friday",
    async (after) => {
      const week = rowsOf(coin, "COIN", (row) => row < 1391 + after);
      const fund = rowsOf(week, "FUND", isWeekday);
      const units = (series) => 1e6 / series.close.at(-1);
      const alone = await runBook([stock("COIN", units(week))], [week]);
      const hedged = await runBook(
        [stock("COIN", units(week)), stock("FUND", -units(fund))],
        [week, fund],
      );
      expectWithin(riskOf(hedged), 0, 0.001 * riskOf(alone));
    },
  );

  test("the same prices hedge each other, whichever days each lacks", async () => {
    const gapped = (symbol, offset) => rowsOf(A, symbol, (row) => row > 990 || row % 20 !== offset);
    const alone = await runBook([stock("A", 10_000)], [A], { horizon: 1 });
    for (const first of [A, gapped("A", 3), gapped("A", 6)]) {
      const rows = [stock("A", 10_000), stock("TWIN", -10_000)];
      const hedged = await runBook(rows, [first, gapped("TWIN", 7)], { horizon: 1 });
      expectWithin(riskOf(hedged), 0, 0.001 * riskOf(alone));
    }
  });

  test("a little of a coin does not spread a book of stocks over seven days", async () => {
    const beside = await runBook([stock("A", 10_000), stock("COIN", 0.1)], [A, coin]);
    expectRelative(riskOf(beside), riskOf(await runBook([stock("A", 10_000)], [A])), 0.001);
  });

  test("a coin that moves 3% on each of 365 days has an annual volatility of 57.3%", async () => {
    const steady = seriesOn(
      "COIN",
      everyDay,
      normalDraws(1397, 6).map((z) => 0.03 * Math.sign(z)),
    );
    const { underlyings } = await runBook([stock("COIN", 1)], [steady]);
    expectWithin(underlyings[0].annualVolatility, 0.573, 0.003);
  });

  test("one asset seen at two closes is one asset over 20 days", async () => {
    // The closes fall a quarter and three quarters through each day's variance of 1%².
    const halves = normalDraws(8000, 7).map((z) => 0.01 * Math.SQRT1_2 * z);
    const seen = (symbol, lag) =>
      seriesOn(
        symbol,
        weekdays(3999),
        Array.from({ length: 3998 }, (_, t) => halves[2 * t + lag] + halves[2 * t + lag + 1]),
      );
    const run = (sign) =>
      runBook(
        [stock("EARLY", 10_000), stock("LATE", sign * 10_000)],
        [seen("EARLY", 0), seen("LATE", 1)],
        { paths: 20_000 },
      );
    // Together they have the variance of 19.75 days. Apart they differ by half a day at each end.
    expectRelative(riskOf(await run(1)), 2e6 * (1 - Math.exp(-0.02326 * Math.sqrt(19.75))), 0.1);
    expectRelative(riskOf(await run(-1)), 1e6 * 0.02326, 0.15);
  });

  test("a file three months older than the rest is named in the verdict, and its risk has moved on", async () => {
    const returns = garchReturns(999, 1).map((value, t) => (t >= 936 ? 4 * value : value));
    const fresh = seriesOn("A", DAYS, returns);
    const old = rowsOf(fresh, "OLD", (row) => row < 936);
    const stale = await runBook(
      [stock("A", 1e4), stock("OLD", 1e6 / old.close.at(-1))],
      [fresh, old],
    );
    expect(stale.verdict).toContain(
      `OLD (50% of the book): the prices end as early as ${DAYS[935]}`,
    );
    expectRelative(riskOf(stale), riskOf(await runBook([stock("A", 2e4)], [fresh])), 0.01);
  });
});

describe("valuation", () => {
  test("paths earn nothing of a past trend, unless that is asked for", async () => {
    const rising = seriesOn(
      "A",
      DAYS,
      garchReturns(999, 1).map((value) => value + 0.003),
    );
    const meanOf = async (options) => {
      const { histogram, paths } = await runBook([stock("A", 10_000)], [rising], {
        paths: 20_000,
        ...options,
      });
      return (
        histogram.reduce((sum, bin) => sum + (bin.count * (bin.lower + bin.upper)) / 2, 0) / paths
      );
    };
    for (const mean of ["zero", "constant", "ar1"]) expectWithin(await meanOf({ mean }), 0, 3000);
    expectRelative(await meanOf({ drift: true }), 1e6 * Math.expm1(20 * 0.003), 0.2);
  });

  test("the traded close values a share and meets a strike, and the adjusted one gives the returns", async () => {
    const lines = DAYS.map(
      (date, row) =>
        `${date},${A.close[row] * (row < 500 ? 0.9 : 0.6493)},${A.close[row] * 0.5761}`,
    );
    const [both] = await readSeries(["Date,Close,Adj Close", ...lines]);
    const rows = [stock("A", 1000), option("call", -1, 65, 45, { volatility: 0.3 })];
    const result = await runBook(rows, [{ ...both, symbol: "A" }]);
    expectWithin(result.underlyings[0].price, 64.93, 1e-9);
    expectRelative(
      riskOf(result),
      riskOf(await runBook(rows, [seriesOn("A", DAYS, garchReturns(999, 1), 64.93)])),
      1e-4,
    );
  });

  test("an option on a future is priced on its own contract", async () => {
    const months = [200411, 200412, 200501];
    const lines = DAYS.flatMap((date, row) =>
      months.map((month, i) => `${date},A,${month},${A.close[row] * 1.05 ** i}`),
    );
    const series = await readSeries(["date,symbol,contract month,close", ...lines]);
    const call = {
      ...option("call", -10, 110.25, 0),
      expiry: "2005-01-10",
      volatility: 0.2,
      on_future: true,
    };
    const result = await runBook([call], series);
    expect(result.time).toBe("2004-10-29");
    // At the money with 73 days left, Black's value is F·(2Φ(σ√T/2) − 1) = 0.035671·F.
    expectRelative(result.value, -1000 * 110.25 * 0.035671, 1e-4);
    expect(result.warnings.join()).toContain("2005-01");
  });

  test("a spread of two expiries on one series is said to be unmeasured", async () => {
    const future = (quantity, days) =>
      stock("A", quantity, { type: "future", expiry: inDays(days) });
    const { verdict } = await runBook([future(10, 50), future(-10, 140)], [A]);
    expect(verdict).toMatch(/lines 2, 3 \(100% of the book\).* spread/);
    expect((await runBook([future(10, 50), future(10, 140)], [A])).verdict).not.toContain("spread");
  });

  const APPLE = seriesOn("A", DAYS, garchReturns(999, 1), 125.674);

  test("a deep American put is worth its exercise, and a European one less", async () => {
    const put = (style) => option("put", 1, 200, 387, { multiplier: 1, volatility: 0.3, style });
    const { positions } = await runBook([put("american"), put("european")], [APPLE], {
      rate: 0.045,
    });
    expectWithin(positions[0].value, 74.326, 5e-4);
    expectWithin(positions[0].delta, -1, 1e-6);
    expectWithin(positions[1].value, 66.95, 0.005);
  });

  test("an option that expired yesterday is settled at that close, and carries no risk", async () => {
    const result = await runBook([stock("A", 100), option("call", 2, 50, -1)], [A]);
    expectRelative(result.positions[1].value, 200 * (A.close.at(-2) - 50), 1e-12);
    expect(riskOf(result)).toBe(riskOf(await runBook([stock("A", 100)], [A])));
    expect(result.verdict).toMatch(/line 3: what expired before/);
  });

  test("a premium just under its bound is valued at the bound", async () => {
    const result = await runBook([option("call", 1, 50, 365, { price: 75.7 })], [APPLE], {
      rate: 0.045,
    });
    expectRelative(result.value, 100 * (125.674 - 50 * Math.exp(-0.045)), 1e-9);
    expect(result.warnings.join()).toMatch(/line 2: the price is at or just under/);
    expect(riskOf(result)).toBeGreaterThan(0);
  });

  test("a vendor's volatility of 0.00001 gives way to the price beside it, or is doubted", async () => {
    const call = (more) => option("call", -1, 105, 60, { volatility: 0.00001, ...more });
    const priced = await runBook([call({ price: 3.1 })], [A]);
    expectWithin(priced.value, -310, 1e-6);
    expect(priced.warnings.join()).toMatch(/line 2: the volatility 0.00001 is implausibly low/);
    expect((await runBook([call()], [A])).verdict).toMatch(/line 2 .* implausibly low/);
  });

  test("a premium typed for the contract is named in the verdict, as a negative VaR is", async () => {
    const { verdict, fullRevaluation } = await runBook(
      [option("call", -100, 120, 30, { price: 65 })],
      [A],
    );
    expect(verdict).toMatch(/line 2 .* implausible .* not for a contract/);
    expect(verdict.includes("the VaR is negative")).toBe(fullRevaluation.valueAtRisk < 0);
    const carry = await runBook([option("put", -1, 40, 300, { volatility: 0.5 })], [A], {
      horizon: 150,
    });
    expect(riskOf(carry)).toBeLessThan(0);
    expect(carry.verdict).toContain("the VaR is negative");
  });

  test("a past close below zero is left out, and a last one is refused", async () => {
    const sunk = (day) => ({
      ...A,
      close: A.close.map((price, row) => (row === day ? -37 : price)),
    });
    const result = await runBook([stock("A", 1)], [sunk(990)]);
    expect(riskOf(result)).toBe(
      riskOf(await runBook([stock("A", 1)], [rowsOf(A, "A", (row) => row !== 990)])),
    );
    expect(result.verdict).toContain("prices that may be wrong");
    expect(result.warnings.join()).toContain(`the close of ${DAYS[990]} is zero or below`);
    await expect(runBook([stock("A", 1)], [sunk(999)])).rejects.toThrow("above zero");
  });

  test("dated shares and strikes are carried through a split that the prices show", async () => {
    const split = { ...A, traded: A.close.map((price, row) => (row < 995 ? 4 * price : price)) };
    const rows = (shares, date) => [
      stock("A", shares, { date }),
      option("put", -shares / 100, 100_000 / shares, 30, { volatility: 0.3, date }),
    ];
    const [carried, today] = [
      await runBook(rows(250, DAYS[990]), [split]),
      await runBook(rows(1000, LAST), [split]),
    ];
    expectRelative(carried.value, today.value, 1e-12);
    expectRelative(riskOf(carried), riskOf(today), 1e-9);
    expect(carried.verdict).toContain("a split of 4 for 1");
    const trades = [stock("A", -1000), option("put", 10, 100, 30)];
    const closed = await runBook(rows(250, DAYS[990]), [split], { trades });
    for (const figure of Object.values(closed.trades.after)) expectWithin(figure, 0, 1e-6);
  });

  test("a peg that breaks gives no runaway shortfall", async () => {
    const returns = garchReturns(999, 1).map((value, t) => (t === 998 ? 0.17 : value / 4));
    const result = await runBook([stock("A", -10_000)], [seriesOn("A", DAYS, returns)], {
      paths: 50_000,
    });
    expect(result.fullRevaluation.expectedShortfall).toBeLessThan(1e7);
  });

  test("a constant price does not sink the book, and is named", async () => {
    const fund = seriesOn("MONEY", DAYS, new Float64Array(999), 1);
    const result = await runBook([stock("A", 30), stock("MONEY", 1000)], [A, fund]);
    expect(riskOf(result)).toBe(riskOf(await runBook([stock("A", 30)], [A])));
    expect(result.verdict).toContain("MONEY (25% of the book): the prices are constant");
  });
});

test("in a crash the VIX rises, beside its index or alone", async () => {
  const noise = normalDraws(999, 8);
  const vix = seriesOn(
    "FEAR",
    DAYS,
    garchReturns(999, 1).map((value, t) => -4 * value + 0.03 * noise[t]),
    20,
  );
  const rows = [stock("A", 1000), stock("FEAR", -10_000, { type: "future" })];
  const [crash] = (await runBook(rows, [A, vix])).scenarios;
  expect(crash.underlyings[0].priceShock).toBe(-0.2);
  expectRelative(crash.underlyings[1].priceShock, 0.8 ** -4 - 1, 0.15);
  const alone = await runBook([stock("VIX", -1, { type: "future" })], [{ ...vix, symbol: "VIX" }]);
  expect(profitIn(alone, "crash")).toBeLessThan(-10);
});

describe.skipIf(!hasMarketData)("on real prices", () => {
  test("long the S&P 500 and short the VIX loses on both in a crash", async () => {
    const rows = [stock("SPX", 100), stock("VIX", -10_000, { type: "future" })];
    const [crash] = (await runBook(rows, await readSeries(marketFile("series/spx-vix.csv"))))
      .scenarios;
    expect(crash.underlyings.map(({ profit }) => Math.sign(profit))).toEqual([-1, -1]);
  });

  test("the day that the franc's floor broke gives a finite shortfall, with a caution", async () => {
    const rates = await readSeries(marketFile("series/euro-rates.csv"));
    const options = { currency: "EUR", to: "2015-01-15", paths: 100_000 };
    const result = await runBook([stock("CHF", -1e6, { type: "cash" })], rates, options);
    expect(result.fullRevaluation.expectedShortfall).toBeLessThan(5e6);
    expect(result.verdict).toContain("after a freak move");
  });

  test("stocks are the market beside bonds, whichever is the larger", async () => {
    const funds = await readSeries(marketFile("series/us-funds.csv"));
    for (const bonds of [1000, 3000, 9000]) {
      const [crash] = (await runBook([stock("TLT", bonds), stock("SPY", 1625)], funds)).scenarios;
      expect(crash.underlyings[1].priceShock).toBe(-0.2);
    }
  });

  test("in a crash a geared fund falls by its gearing, and bonds rise", async () => {
    const rows = ["UPRO", "SPY", "TLT"].map((symbol) => stock(symbol, 100));
    const [crash] = (await runBook(rows, await readSeries(marketFile("series/us-funds.csv"))))
      .scenarios;
    const [geared, index, bonds] = crash.underlyings.map(({ priceShock }) => priceShock);
    expectWithin(geared, 0.8 ** 3 - 1, 0.02);
    expect([index, Math.sign(bonds)]).toEqual([-0.2, 1]);
  });
});
