import { expect, test } from "vitest";
import { expectWithin } from "../../../../test/rig/expect.ts";
import { normalDraws } from "../../../../test/rig/simulated.ts";
import { deltaGammaValueAtRisk, deltaNormalRisk } from "./approximations.ts";
import { lossTail, simulatedValueAtRisk } from "./loss-tail.ts";
import { quadraticRisk } from "./quadratic.ts";
import { growthBy } from "./revaluation.ts";

// From SciPy's non-central χ²: its quantile, and the integral of that over the tail.
test.each([
  [1, 1, 0.249798, 0.249933],
  [0, -1, 6.634897, 8.449166],
  [1, -0.2, 3.408727, 4.105257],
  [-1, -0.2, 3.408727, 4.105257],
  [0, 1, -0.000157, -0.000052],
  [1, 0, 2.326348, 2.665214],
  [1, 1e-300, 2.326348, 2.665214],
  [1, -1e-14, 2.326348, 2.665214],
  [0, 0, 0, 0],
])("the 99%% risk of %d·Z + %d·Z² is exact", (a, b, valueAtRisk, expectedShortfall) => {
  const risk = quadraticRisk(a, b, 0.99);
  expectWithin(risk.valueAtRisk, valueAtRisk, 5e-7);
  expectWithin(risk.expectedShortfall, expectedShortfall, 5e-7);
});

test("the delta-gamma formula takes z as 2.326, and not the misprinted 2.323", () => {
  expectWithin(deltaGammaValueAtRisk({ delta: -1, gamma: -0.4, move: 1 }, 0.99), 3.408727, 5e-7);
});

test("delta-normal risk follows the correlation, and its parts add up", () => {
  const samples = [Float64Array.of(1, 2, 3), Float64Array.of(1, 3, 2)];
  // The correlation is ½, so the variance is 64 + 9 − 24 = 49.
  const risk = deltaNormalRisk([8, -3], samples, 0.99);
  expectWithin(risk.valueAtRisk, 7 * 2.326348, 1e-5);
  expectWithin(risk.expectedShortfall, 7 * 2.665214, 1e-5);
  expectWithin(8 * risk.perAmount[0], (2.326348 * (64 - 12)) / 7, 1e-5);
  expectWithin(8 * risk.perAmount[0] - 3 * risk.perAmount[1], risk.valueAtRisk, 1e-12);
});

test("simulated contributions are those of normal theory", () => {
  const parts = [
    normalDraws(200_000, 1).map((z) => 3 * z),
    normalDraws(200_000, 2).map((z) => 4 * z),
  ];
  const total = parts[0].map((profit, path) => profit + parts[1][path]);
  const tail = lossTail(total, 0.99);
  const [first, second] = parts.map((part) =>
    tail.contribution(Float64Array.from(tail.paths, (path) => part[path])),
  );
  // Each takes its share of the variance, 9/25 and 16/25; a quantile's error is √(p(1 − p)/n)/f.
  expectWithin(first.valueAtRisk, (9 / 5) * 2.326348, 0.25);
  expectWithin(second.expectedShortfall, (16 / 5) * 2.665214, 0.2);
  expectWithin(tail.standardError, 0.0417, 0.01);
  expectWithin(first.valueAtRisk + second.valueAtRisk, tail.valueAtRisk, 1e-10);
  expectWithin(first.expectedShortfall + second.expectedShortfall, tail.expectedShortfall, 1e-10);
  expect(simulatedValueAtRisk(total, 0.99)).toBeCloseTo(tail.valueAtRisk, 12);
});

test("the fast exponential is the plain one", () => {
  let worst = 0;
  for (let x = -0.2; x < 0.2; x += 1.37e-5)
    worst = Math.max(worst, Math.abs(growthBy(x) - Math.exp(x)));
  expect(worst).toBeLessThan(1e-15);
});

test("a new draw breaks the VaR of 150 others as often as its level says", () => {
  const draws = normalDraws(151 * 8000, 3);
  let broken = 0;
  for (let at = 0; at < draws.length; at += 151)
    if (draws[at] < -simulatedValueAtRisk(draws.slice(at + 1, at + 151), 0.98)) broken++;
  // The usual quantile of R and NumPy would be broken 2.6% of the time; the standard error is 0.16%.
  expectWithin(broken / 8000, 0.02, 0.004);
});
