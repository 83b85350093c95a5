import { expect, test } from "vitest";
import { expectRelative, expectWithin, succeeded } from "../../../../../test/rig/expect.ts";
import { impliedVolatility, optionGreeks, optionPricer, optionValue } from "../option.ts";

const option = (sign, strike, years, volatility, rate, dividendYield, onFuture = false) => ({
  sign,
  strike,
  years,
  volatility,
  rate,
  dividendYield,
  onFuture,
  american: true,
});
const european = (terms) => ({ ...terms, american: false });
const DEEP_PUT = option(-1, 200, 387 / 365, 0.3, 0.045, 0);

/** Each with its price. */
const KINDS = [
  ["a put", option(-1, 100, 0.5, 0.3, 0.045, 0.01), 95],
  ["a put with a day left", option(-1, 100, 1 / 365, 0.4, 0.1, 0), 98],
  ["a ten-year put", option(-1, 100, 10, 0.3, 0.08, 0), 100],
  ["a put at a rate of 100%", option(-1, 100, 0.5, 0.6, 1, 0), 100],
  ["a put that yields more than the rate", option(-1, 100, 5, 0.15, 0.04, 0.09), 60],
  ["a very volatile put", option(-1, 100, 0.5, 4, 0.06, 0), 70],
  ["a put on a future", option(-1, 100, 2, 0.25, 0.07, 0, true), 85],
  ["a put with two boundaries", option(-1, 100, 3, 0.12, -0.02, -0.06), 92],
  ["a put under both its boundaries", option(-1, 100, 5, 0.08, -0.03, -0.06), 46],
  ["a call with dividends", option(1, 100, 2, 0.25, 0.02, 0.06), 115],
  ["a call on a future", option(1, 100, 1, 0.4, 0.08, 0, true), 120],
  ["a call at a negative rate", option(1, 100, 10, 0.7, -0.2, 0), 100],
  ["a call with two boundaries", option(1, 100, 2, 0.2, -0.1, -0.02), 110],
];

/** A binomial tree around the forward price, whose last step is European. */
function tree(terms, price, steps) {
  const { sign, strike, rate, volatility } = terms;
  const step = terms.years / steps;
  const jump = volatility * Math.sqrt(step);
  const drift = (terms.onFuture ? 0 : rate - terms.dividendYield) * step;
  const up = 1 / (1 + Math.exp(jump));
  const discount = Math.exp(-rate * step);
  const last = { ...european(terms), years: step };
  const values = new Float64Array(steps);
  const rise = Math.exp(2 * jump);
  for (let time = steps - 1; time >= 0; time--) {
    let spot = price * Math.exp((drift - jump) * time);
    for (let ups = 0; ups <= time; ups++, spot *= rise) {
      const held =
        time === steps - 1
          ? optionValue(last, spot)
          : discount * (up * values[ups + 1] + (1 - up) * values[ups]);
      values[ups] = Math.max(held, sign * (spot - strike));
    }
  }
  return values[0];
}
const converged = (terms, price) => 2 * tree(terms, price, 1600) - tree(terms, price, 800);

test("values and deltas are those of a 10,000-step tree in NumPy", () => {
  for (const [terms, price, value, delta] of [
    [option(-1, 100, 1, 0.2, 0.05, 0), 100, 6.0903, -0.4111],
    [option(-1, 40, 1, 0.2, 0.06, 0), 36, 4.4867, -0.6968],
    [option(1, 90, 0.5, 0.25, 0.02, 0.08), 100, 11.4139, 0.7479],
    [DEEP_PUT, 125.674, 74.326, -1],
  ]) {
    expectRelative(optionValue(terms, price), value, 2e-4);
    expectWithin(optionGreeks(terms, price).delta, delta, 2e-4);
  }
});

test.each(KINDS)("%s has the value and greeks of a tree", (_, terms, price) => {
  const greeks = optionGreeks(terms, price);
  const value = converged(terms, price);
  expectRelative(greeks.value, value, 3e-4);
  expect(value - optionValue(european(terms), price)).toBeGreaterThan(1e-3 * value);
  const step = price * Math.min(0.02, 0.05 * terms.volatility * Math.sqrt(terms.years));
  const [below, above] = [converged(terms, price - step), converged(terms, price + step)];
  expectWithin(greeks.delta, (above - below) / (2 * step), 2e-3);
  expectRelative(greeks.gamma, (above - 2 * value + below) / step ** 2, 0.05);
  const slope = (name, by) =>
    (converged({ ...terms, [name]: terms[name] + by }, price) -
      converged({ ...terms, [name]: terms[name] - by }, price)) /
    (2 * by);
  expectRelative(greeks.vega, slope("volatility", terms.volatility / 50), 0.02);
  expectRelative(greeks.theta, -slope("years", terms.years / 20), 0.02);
  expectRelative(greeks.rho, slope("rate", 0.002), 0.02);
});

test("a very long put is the perpetual one, however low its volatility", () => {
  for (const volatility of [0.002, 0.02, 0.2]) {
    const power = 0.4 / volatility ** 2;
    const boundary = (100 * power) / (1 + power);
    const perpetual = (100 - boundary) * (boundary / 100) ** power;
    expectRelative(optionValue(option(-1, 100, 60, volatility, 0.2, 0), 100), perpetual, 2e-4);
  }
});

test("with no volatility it is exercised on the best day", () => {
  // The price falls from 80 to 50, where interest and dividends are equal, in 4.7 years.
  for (const volatility of [0, 1e-5]) {
    const greeks = optionGreeks(option(-1, 100, 10, volatility, 0.1, 0.2), 80);
    expectRelative(greeks.value, 50 * (50 / 80), 2e-4);
    expectWithin(greeks.delta, -((50 / 80) ** 2), 0.005);
  }
});

test("where early exercise never pays, it is the European option to the bit", () => {
  for (const terms of [
    option(1, 100, 2, 0.3, 0.05, 0),
    option(1, 100, 2, 0.3, -0.01, -0.02),
    option(-1, 100, 2, 0.3, 0, 0.03),
    option(-1, 100, 2, 0.3, -0.01, 0, true),
    option(-1, 100, 0, 0.3, 0.05, 0),
  ]) {
    expect(optionGreeks(terms, 90)).toEqual(optionGreeks(european(terms), 90));
    expect(optionPricer(terms)(90, Math.log(90), 0.4)).toBe(
      optionValue({ ...european(terms), volatility: 0.4 }, 90),
    );
  }
});

test("at the extremes all is finite, and within the bounds of arbitrage", () => {
  const carries = [
    [1, -0.5],
    [1, 0.5],
    [0.01, 0.5],
    [0, -0.5],
    [-0.2, 0],
    [-0.2, 0.5],
    [1e-12, 0],
  ];
  const lives = [
    [1 / 365, 0],
    [1 / 365, 20],
    [30, 0],
    [30, 1e-6],
    [30, 1],
    [10, 20],
  ];
  const all = carries.flatMap((carry) =>
    lives.flatMap((life) => [1, -1].map((sign) => option(sign, 100, ...life, ...carry))),
  );
  for (const terms of [
    ...all,
    option(-1, 100, 10, 20, -0.2, -0.5),
    option(1, 100, 10, 1e-6, -0.2, -0.1),
  ]) {
    const { sign, years, volatility } = terms;
    const pricer = optionPricer(terms);
    const growth = Math.exp(-years * Math.min(0, sign < 0 ? terms.rate : terms.dividendYield));
    for (const price of [0, 1e-9, 100, 1e9]) {
      const greeks = optionGreeks(terms, price);
      expect(Object.values(greeks).every(Number.isFinite)).toBe(true);
      for (const value of [greeks.value, pricer(price, Math.log(price), volatility)]) {
        expect(value).toBeGreaterThanOrEqual(
          Math.max(0, sign * (price - 100), optionValue(european(terms), price)),
        );
        expect(value).toBeLessThanOrEqual((sign < 0 ? 100 : price) * growth * 1.0001);
      }
    }
  }
});

test.each(KINDS)(
  "the bulk pricer of %s is near its value, whatever was asked before",
  (_, terms, start) => {
    const asked = [1, 0, 0.1, 0.56, 0.87, 1.14, 1.9, 5].flatMap((factor) =>
      [0.6, 0.85, 0.97, 1, 1.04, 1.2, 1.7].map((move) => [start * move, terms.volatility * factor]),
    );
    const answers = (list) => {
      const pricer = optionPricer(terms);
      return list.map(([price, volatility]) => pricer(price, Math.log(price), volatility));
    };
    const values = answers(asked);
    expect(answers([...asked].reverse()).reverse()).toEqual(values);
    for (const [index, [price, volatility]] of asked.entries()) {
      const value = optionValue({ ...terms, volatility }, price);
      expectWithin(values[index], value, 5e-4 * Math.max(value, 2));
    }
  },
);

test.each(KINDS)("the tree's price of %s implies its volatility", (_, terms, price) => {
  const implied = impliedVolatility({ ...terms, volatility: 0 }, price, converged(terms, price));
  expectRelative(succeeded(implied), terms.volatility, 2e-3);
});

test("a premium at intrinsic value implies the highest volatility at which exercise is best", () => {
  const volatility = succeeded(impliedVolatility(DEEP_PUT, 125.674, 74.326));
  expectWithin(tree({ ...DEEP_PUT, volatility: 0.98 * volatility }, 125.674, 1600), 74.326, 1e-9);
  expect(tree({ ...DEEP_PUT, volatility: 1.02 * volatility }, 125.674, 1600)).toBeGreaterThan(
    74.327,
  );
  expect(impliedVolatility(DEEP_PUT, 125.674, 70).reason).toContain("at least 74.326");
  expect(succeeded(impliedVolatility(DEEP_PUT, 300, 0))).toBe(0);
});
