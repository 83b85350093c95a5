import { describe, expect, test } from "vitest";
import { runBook, seriesOn, weekdays } from "../../../../test/rig/books.ts";
import { expectRelative, expectWithin } from "../../../../test/rig/expect.ts";
import { garchReturns, normalDraws } from "../../../../test/rig/simulated.ts";

const DAYS = weekdays(3000);
const normal = (symbol, deviation, seed, last) =>
  seriesOn(
    symbol,
    DAYS,
    normalDraws(2999, seed).map((z) => deviation * z),
    last,
  );
const A = normal("A", 0.01, 1, 100);
const inDays = (days) =>
  new Date(Date.parse(DAYS.at(-1)) + days * 86_400_000).toISOString().slice(0, 10);
const riskOf = (result) => result.fullRevaluation.valueAtRisk;
const partsOf = ({ risks }) =>
  Object.fromEntries(risks.map((each) => [each.risk, each.valueAtRisk]));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const DAY = { horizon: 1, scenarios: [] };

describe("implied volatility", () => {
  // So calm a price that the straddle's risk is its vega's.
  const calm = normal("A", 0.0001, 1, 100);
  const index = normal("VIX", 0.05, 2, 20);
  const straddle = (days, more) =>
    ["call", "put"].map((type) => ({
      ...{ underlying: "A", type, quantity: -10, multiplier: 100, strike: 100 },
      ...{ expiry: inDays(days), volatility: 0.2, ...more },
    }));

  test.each([
    [30, 30, 1],
    [120, 30, 0.5],
    [120, 120, 1],
  ])(
    "an option of %d days moves with a series of %d by %d of its log change",
    async (days, volatilityDays, scale) => {
      const options = { ...DAY, volatilitySeries: ["A=VIX"], volatilityDays };
      const result = await runBook(straddle(days), [calm, index], options);
      const points = 20 * Math.expm1(2.326 * 0.05 * scale);
      expectRelative(riskOf(result), -result.vega * points - result.theta, 0.08);
      expect(result.verdict).not.toContain("assumed");
    },
  );

  test("the column comes before the option, that before the name, and the unit does not matter", async () => {
    const fraction = { ...index, symbol: "A.IV", close: index.close.map((level) => level / 100) };
    const other = normal("OTHER", 0.01, 3, 20);
    const run = (rows, series, more) => runBook(rows, [calm, ...series], { ...DAY, ...more });
    const named = await run(straddle(30), [fraction]);
    const flagged = await run(straddle(30), [index, { ...other, symbol: "A.IV" }], {
      volatilitySeries: ["A=VIX"],
    });
    const column = await run(straddle(30, { volatility_series: "VIX" }), [index, other], {
      volatilitySeries: ["A=OTHER"],
    });
    for (const result of [flagged, column]) expectRelative(riskOf(result), riskOf(named), 1e-4);
  });

  test("with no series a one-year straddle has the risk of the assumption, and the verdict says so", async () => {
    const result = await runBook(straddle(365), [calm], DAY);
    // The 99% quantile of 0.7 of a normal and 0.71 of a t(4) of unit variance is 2.44.
    const points = 20 * Math.expm1(2.44 * 0.07 * Math.sqrt(30 / 365));
    expectRelative(riskOf(result), -result.vega * points - result.theta, 0.1);
    expect(result.verdict).toMatch(/100% of the book.* assumed to move 7% a day/);
    const fixed = await runBook(straddle(365), [calm], { ...DAY, fixedVolatility: true });
    expect(partsOf(fixed).volatility).toBe(0);
    expect(fixed.verdict).toContain("held fixed");
  });

  test("the assumed correlation decides whether a short put's two risks add up", async () => {
    const run = (volatilityCorrelation) =>
      runBook([straddle(30)[1]], [A], { ...DAY, volatilityCorrelation });
    expect(partsOf(await run(-0.7)).volatility).toBeGreaterThan(0);
    expect(partsOf(await run(0.9)).volatility).toBeLessThan(0);
  });

  test("a replay moves it by its series", async () => {
    const options = { ...DAY, volatilitySeries: ["A=VIX"], replays: [`${DAYS[10]}..${DAYS[60]}`] };
    const replayed = await runBook(straddle(30), [A, index], options);
    const moved = await runBook(straddle(30), [A], {
      ...DAY,
      customScenarios: [
        {
          name: "same",
          priceShock: A.close[60] / A.close[10] - 1,
          volatilityShock: 0.2 * (index.close[60] / index.close[10] - 1),
        },
      ],
    });
    expectRelative(replayed.scenarios[0].profit, moved.scenarios[0].profit, 1e-9);
  });
});

describe("currencies", () => {
  const euro = normal("EURUSD", 0.006, 4, 1.25);
  const yen = normal("EUR/JPY", 0.008, 5, 125);
  const dollars = { ...DAY, currency: "USD" };
  const inEuros = (more) => ({ underlying: "A", quantity: 8000, currency: "EUR", ...more });

  test("a foreign stock has both risks, and the parts by kind add up", async () => {
    const result = await runBook([inEuros()], [A, euro], dollars);
    expectRelative(result.value, 1e6, 1e-12);
    for (const method of ["fullRevaluation", "deltaNormal"])
      expectRelative(result[method].valueAtRisk, 2.326e6 * Math.hypot(0.01, 0.006), 0.1);
    for (const figure of ["valueAtRisk", "expectedShortfall"])
      expectRelative(
        sum(result.risks.map((each) => each[figure])),
        result.fullRevaluation[figure],
        1e-9,
      );
    const share = result.risks[2].expectedShortfall / result.fullRevaluation.expectedShortfall;
    expectWithin(share, 36 / 136, 0.08);
  });

  test("cash has the rate's risk, and a future has it only on its profit", async () => {
    const cash = await runBook(
      [{ underlying: "EUR", type: "cash", quantity: 8e5 }],
      [euro],
      dollars,
    );
    expectRelative(riskOf(cash), 2.326e6 * 0.006, 0.08);
    const future = await runBook([inEuros({ type: "future" })], [A, euro], dollars);
    expectWithin(partsOf(future).currency, 0, 0.01 * riskOf(future));
    const funded = await runBook(
      [inEuros(), { underlying: "EUR", type: "cash", quantity: -8e5 }],
      [A, euro],
      dollars,
    );
    expectRelative(riskOf(funded), riskOf(future), 0.01);
  });

  test("a rate is inverted or crossed, and pence are hundredths", async () => {
    const pound = normal("GBPUSD=X", 0.005, 6, 1.5);
    const rows = [
      { underlying: "A", quantity: 1000, currency: "JPY" },
      { underlying: "B", quantity: 1000, currency: "GBp" },
    ];
    const series = [A, { ...A, symbol: "B" }, euro, yen, pound];
    const { positions } = await runBook(rows, series, dollars);
    expectRelative(positions[0].value, (1e5 / 125) * 1.25, 1e-12);
    expectRelative(positions[1].value, 1e3 * 1.5, 1e-12);
    expectRelative(
      (await runBook(rows, series, { ...DAY, currency: "EUR" })).value,
      800 + 1200,
      1e-12,
    );
  });

  test("a future on the pair hedges a debt in the scenarios too, and its risk is a currency's", async () => {
    const future = { underlying: "EURUSD", type: "future", quantity: 1e6 };
    const debt = { underlying: "EUR", type: "cash", quantity: -1e6 };
    const hedged = await runBook([future, debt], [euro], { horizon: 1, currency: "USD" });
    for (const { profit } of hedged.scenarios) expectWithin(profit, 0, 1e-6);
    const open = await runBook([future], [euro], { horizon: 1 });
    expectRelative(
      open.scenarios.find(({ name }) => name === "currencies-up").profit,
      125_000,
      1e-9,
    );
    expectRelative(partsOf(open).currency, riskOf(open), 1e-9);
  });

  test("dollars and yen are never added as they stand", async () => {
    const rows = ["USD", "JPY"].map((currency) => ({
      underlying: currency,
      quantity: 1,
      currency,
    }));
    const series = rows.map(({ currency }) => ({ ...A, symbol: currency }));
    await expect(runBook(rows, [...series, euro, yen])).rejects.toThrow(/line 3: .*--currency/);
    await expect(runBook(rows, series, dollars)).rejects.toThrow(/line 3: .*JPYUSD or USDJPY/);
    const blank = [{ ...rows[0], currency: "" }, rows[1]];
    await expect(runBook(blank, series)).rejects.toThrow(/line 2: .*--currency/);
  });

  test("scenarios shock a currency, the book's own too, and replay its rate", async () => {
    const shock = (currency) => ({ name: currency, currencyShocks: [{ currency, shock: -0.2 }] });
    const { scenarios } = await runBook([inEuros()], [A, euro], {
      ...dollars,
      scenarios: ["currencies-up"],
      customScenarios: [shock("EUR"), shock("USD")],
      replays: [`${DAYS[10]}..${DAYS[60]}`],
    });
    const replayed = (A.close[60] * euro.close[60]) / (A.close[10] * euro.close[10]) - 1;
    for (const [i, change] of [0.1, -0.2, 0.25, replayed].entries())
      expectRelative(scenarios[i].profit, 1e6 * change, 1e-9);
  });
});

test("the VaR follows a correlation that has lately risen", async () => {
  const common = normalDraws(2999, 20);
  const book = (together) => {
    const series = Array.from({ length: 8 }, (_, i) =>
      seriesOn(
        `S${i}`,
        DAYS,
        normalDraws(2999, 21 + i).map(
          (z, t) => 0.01 * (t >= 2999 - together ? 0.8 * common[t] + 0.6 * z : z),
        ),
      ),
    );
    return runBook(
      series.map(({ symbol }) => ({ underlying: symbol, quantity: 1 })),
      series,
      DAY,
    );
  };
  // At a correlation of 0.64, eight stocks have √(1 + 7 × 0.64) = 2.3 times the risk.
  expect(riskOf(await book(150)) / riskOf(await book(0))).toBeGreaterThan(1.8);
});

test("an unrelated holding does not lower the VaR of a stock that has lately been calm", async () => {
  const calm = seriesOn(
    "A",
    DAYS,
    normalDraws(2999, 1).map((z, t) => 0.01 * (t < 2850 ? z : 0.6 * Math.sign(z))),
  );
  const held = [{ underlying: "A", quantity: 10_000 }];
  for (const quantity of [3000, -3000]) {
    const trades = [{ underlying: "B", quantity }];
    const { change } = (await runBook(held, [calm, normal("B", 0.02, 30, 100)], { ...DAY, trades }))
      .trades;
    expect(change.valueAtRisk).toBeGreaterThan(0);
  }
});

test("a stock's one-day profits are those of the same stock in a currency that never moves", async () => {
  const peg = seriesOn("EURUSD", DAYS, new Float64Array(2999), 1);
  const run = (currency) =>
    runBook([{ underlying: "A", quantity: -50, currency }], [A, peg], { ...DAY, currency: "USD" });
  const [plain, foreign] = [await run("USD"), await run("EUR")];
  for (const figure of ["valueAtRisk", "expectedShortfall"]) {
    expectRelative(plain.fullRevaluation[figure], foreign.fullRevaluation[figure], 1e-12);
    expectRelative(plain.positions[0].contribution[figure], plain.fullRevaluation[figure], 1e-12);
  }
});

test("a horizon of one day uses each past day once, whatever the seed", async () => {
  const rows = [
    { underlying: "A", type: "put", quantity: -1, strike: 95, expiry: inDays(40), volatility: 0.2 },
  ];
  const [first, second] = await Promise.all(
    [1, 2].map((seed) => runBook(rows, [A], { ...DAY, seed })),
  );
  expect(first).toMatchObject({
    paths: 2999,
    simulationError: 0,
    fullRevaluation: second.fullRevaluation,
  });
  expect((await runBook(rows, [A], { ...DAY, confidence: 0.9999 })).verdict).toContain(
    "too few to show",
  );
});

describe("trades", () => {
  const [X, Y] = [1, 2].map((seed) =>
    seriesOn("XY"[seed - 1], DAYS.slice(0, 800), garchReturns(799, seed)),
  );
  const put = { underlying: "X", type: "put", multiplier: 100, strike: 95, expiry: "2004-06-18" };
  const held = [
    { underlying: "X", quantity: 1000 },
    { ...put, quantity: -5, price: 4, style: "american" },
  ];

  test("before is the book as it stands, and after is the book that holds them", async () => {
    const trades = [{ underlying: "Y", quantity: 700 }];
    const result = await runBook(held, [X, Y], { trades });
    const { note: _, ...before } = (await runBook(held, [X, Y])).fullRevaluation;
    const { note: _note, ...after } = (await runBook([...held, ...trades], [X, Y])).fullRevaluation;
    expect(result.trades).toMatchObject({ before, after });
    expectRelative(result.trades.change.value, 70_000, 1e-12);
    expect(result.verdict).toMatch(/The trade would raise the VaR/);
  });

  test("closing everything leaves no risk, though the trade's row states no price or style", async () => {
    const trades = [
      { underlying: "X", quantity: -1000 },
      { ...put, quantity: 5 },
    ];
    const { after } = (await runBook(held, [X], { trades })).trades;
    for (const figure of Object.values(after)) expectWithin(figure, 0, 1e-6);
  });

  test("the best trade gives about the VaR that it promises, though the correlation has risen", async () => {
    const [z, noise] = [normalDraws(2999, 1), normalDraws(2999, 9)];
    const together = (t) => (t < 2800 ? 0.5 : 0.9);
    const B = seriesOn(
      "B",
      DAYS,
      z.map(
        (value, t) => 0.01 * (together(t) * value + Math.sqrt(1 - together(t) ** 2) * noise[t]),
      ),
    );
    const rows = [
      { underlying: "A", quantity: 1000 },
      { underlying: "B", quantity: 300 },
    ];
    const { quantity, valueAtRisk } = (await runBook(rows, [A, B], DAY)).underlyings[1].bestTrade;
    const { after } = (
      await runBook(rows, [A, B], { ...DAY, trades: [{ underlying: "B", quantity }] })
    ).trades;
    expectRelative(valueAtRisk, after.valueAtRisk, 0.1);
  });

  test("the best trade in a stock is that of normal theory", async () => {
    // With a correlation of 0.8, 1,000 of one is best hedged by 800 of the other, leaving 0.6 of the risk.
    const [z, noise] = [normalDraws(2999, 1), normalDraws(2999, 9)];
    const B = seriesOn(
      "B",
      DAYS,
      z.map((value, t) => 0.01 * (0.8 * value + 0.6 * noise[t])),
    );
    const rows = [
      { underlying: "A", quantity: 1000 },
      { underlying: "B", quantity: 1 },
    ];
    const result = await runBook(rows, [A, B], { horizon: 2, paths: 50_000 });
    const [own, hedge] = result.underlyings.map(({ bestTrade }) => bestTrade);
    expectWithin(own.quantity, -1000, 2);
    expectWithin(hedge.quantity, -800, 120);
    expectRelative(hedge.valueAtRisk, 0.6 * riskOf(result), 0.08);
  });
});
