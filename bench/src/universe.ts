import { formatTime, type PriceSeries } from "@tailmark/market-data";
import { drawErrors, randomStream, simulateReturns, splitValues } from "@tailmark/risk-core";
import { modelOf } from "./refit.ts";

const DAY_MS = 86_400_000;

/** mu, omega, alpha, gamma, beta and 1/nu: a share with a daily deviation of 1%. */
const SHARE = Float64Array.of(0, 2e-6, 0.04, 0.08, 0.9, 1 / 7);

/** Seeded GJR-t prices. Instrument i is the same whatever `count` is. */
export function simulatedUniverse(count: number, prices: number): PriceSeries[] {
  const model = modelOf("gjr-t");
  const fitted = { model, values: splitValues(model, SHARE) };
  const pool = drawErrors(fitted, 20_000, randomStream(0));
  const times = Float64Array.from({ length: prices }, (_, day) => Date.UTC(2000, 0) + day * DAY_MS);
  return Array.from({ length: count }, (_, index) => {
    const random = randomStream(1 + index);
    const errors = times.map(() => pool[Math.floor(random() * pool.length)]!);
    let price = 100;
    const close = simulateReturns(fitted, { mean: 0, volatility: 0.01 }, errors).map((value) => {
      price *= Math.exp(value);
      return price;
    });
    return { symbol: `SIM${index + 1}`, timeKind: "date", times, close };
  });
}

export function csvOf(universe: readonly PriceSeries[]): string {
  const lines = universe.flatMap(({ symbol, times, timeKind, close }) =>
    Array.from(
      times,
      (time, day) => `${symbol},${formatTime(time, timeKind)},${close[day]!.toFixed(4)}\n`,
    ),
  );
  return `symbol,date,close\n${lines.join("")}`;
}
