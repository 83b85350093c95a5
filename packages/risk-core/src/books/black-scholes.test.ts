import fc from "fast-check";
import { expect, test } from "vitest";
import { expectWithin, succeeded } from "../../../../test/rig/expect.ts";
import { normalCdf } from "../numerics/normal.ts";
import { impliedVolatility, optionGreeks, optionPricer, optionValue } from "./option.ts";
import { tabledNormalCdf } from "./tabled-normal.ts";

const CALL = {
  sign: 1,
  strike: 105,
  years: 0.25,
  volatility: 0.2,
  rate: 0.03,
  dividendYield: 0,
  onFuture: false,
};

const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const anyTerms = fc.record({
  sign: fc.constantFrom(1, -1),
  strike: between(50, 200),
  years: between(0.02, 5),
  volatility: between(0.05, 1.5),
  rate: between(-0.02, 0.15),
  dividendYield: between(0, 0.08),
  onFuture: fc.boolean(),
});
const always = (check) => fc.assert(fc.property(anyTerms, check), { seed: 1, numRuns: 300 });

test("a call and a put have the values that SciPy gives", () => {
  const call = optionGreeks(CALL, 100);
  expectWithin(call.value, 2.305992, 5e-7);
  expectWithin(call.delta, 0.358339, 5e-7);
  expectWithin(call.gamma, 0.037352, 5e-7);
  expectWithin(optionValue({ ...CALL, sign: -1 }, 100), 6.521438, 5e-7);
});

test("put-call parity holds, on a stock and on a future", () => {
  always((terms) => {
    const { years, rate, strike } = terms;
    const forward = terms.onFuture ? 100 : 100 * Math.exp((rate - terms.dividendYield) * years);
    const spread =
      optionValue({ ...terms, sign: 1 }, 100) - optionValue({ ...terms, sign: -1 }, 100);
    expectWithin(spread, Math.exp(-rate * years) * (forward - strike), 1e-11);
  });
});

test("every greek is the finite difference of the value", () => {
  always((terms) => {
    const greeks = optionGreeks(terms, 100);
    const at = (price) => optionValue(terms, price);
    const slope = (name) =>
      (optionValue({ ...terms, [name]: terms[name] + 1e-6 }, 100) -
        optionValue({ ...terms, [name]: terms[name] - 1e-6 }, 100)) /
      2e-6;
    expectWithin(greeks.delta, (at(100.001) - at(99.999)) / 0.002, 1e-6);
    expectWithin(greeks.gamma, (at(100.002) - 2 * at(100) + at(99.998)) / 4e-6, 1e-6);
    expectWithin(greeks.vega, slope("volatility"), 1e-5);
    expectWithin(greeks.theta, -slope("years"), 1e-5);
    expectWithin(greeks.rho, slope("rate"), 1e-5);
  });
});

test("the implied volatility gives back the premium", () => {
  always((terms) => {
    const premium = optionValue(terms, 100);
    const volatility = succeeded(impliedVolatility(terms, 100, premium));
    expectWithin(optionValue({ ...terms, volatility }, 100), premium, 1e-9);
    if (optionGreeks(terms, 100).vega > 0.01) expectWithin(volatility, terms.volatility, 1e-8);
  });
});

test("a premium that allows arbitrage implies no volatility", () => {
  const deep = { ...CALL, strike: 80, rate: 0 };
  expect(impliedVolatility(deep, 100, 19).reason).toContain("at least 20");
  expect(impliedVolatility(deep, 100, 101).reason).toContain("under");
  expect(succeeded(impliedVolatility(deep, 100, 20))).toBe(0);
});

test("with no volatility, or a worthless underlying, the figures are finite", () => {
  const still = optionGreeks({ ...CALL, strike: 80, rate: 0, volatility: 0 }, 100);
  expect(still).toMatchObject({ value: 20, delta: 1, gamma: 0, vega: 0 });
  expect(optionValue({ ...CALL, sign: -1, rate: 0 }, 0)).toBe(105);
});

test("the bulk pricer takes the volatility that it is given", () => {
  const pricer = optionPricer({ ...CALL, volatility: 0.5 });
  expectWithin(pricer(100, Math.log(100), 0.2), 2.305992, 5e-7);
  expectWithin(pricer(120, Math.log(120), 0), 120 - 105 * Math.exp(-0.03 / 4), 1e-12);
});

test("the tabled normal distribution is the plain one", () => {
  let worst = 0;
  for (let z = -10; z < 10; z += 0.00037)
    worst = Math.max(worst, Math.abs(tabledNormalCdf(z) - normalCdf(z)));
  expect(worst).toBeLessThan(1e-15);
});
