import type { PriceSeries } from "./price-series.ts";
import { positionOf } from "./range.ts";

export interface ContractClose {
  /** Such as 202403. */
  readonly month: number;
  readonly close: number;
}

/** Every contract that has a close on this row, the nearest first. */
export function contractCloses(series: PriceSeries, row: number): ContractClose[] {
  const { times, contract, nextContract, nextClose, otherMonths } = series;
  const closes = [
    { month: contract?.[row] ?? NaN, close: series.close[row]! },
    { month: nextContract?.[row] ?? NaN, close: nextClose?.[row] ?? NaN },
  ].filter(({ month }, i) => month > 0 && (i === 0 || month !== contract?.[row]));
  if (otherMonths) {
    const first = positionOf(otherMonths.times, times[row]!);
    for (let at = first; at < otherMonths.times.length; at++) {
      if (otherMonths.times[at] !== times[row]) break;
      closes.push({ month: otherMonths.contract[at]!, close: otherMonths.close[at]! });
    }
  }
  return closes.sort((left, right) => left.month - right.month);
}

/** The series with no contract but its nearest. */
export function withoutLaterMonths(series: PriceSeries): PriceSeries {
  const { nextContract: _contract, nextClose: _close, otherMonths: _others, ...nearest } = series;
  return nearest;
}

/**
 * A nearest-month series with the rest of each row's contracts, given in rising order. The next is
 * the one that the following row rolls into, or else the first of them.
 */
export function withLaterMonths(
  nearest: PriceSeries,
  laterOn: (row: number) => readonly ContractClose[],
): PriceSeries {
  const nextContract = new Float64Array(nearest.times.length);
  const nextClose = new Float64Array(nearest.times.length);
  const [times, contract, close]: [number[], number[], number[]] = [[], [], []];
  nearest.times.forEach((time, row) => {
    const later = laterOn(row);
    const next = later.find(({ month }) => month === nearest.contract![row + 1]) ?? later[0];
    nextContract[row] = next?.month ?? NaN;
    nextClose[row] = next?.close ?? NaN;
    for (const other of later) {
      if (other === next) continue;
      times.push(time);
      contract.push(other.month);
      close.push(other.close);
    }
  });
  const otherMonths = {
    times: Float64Array.from(times),
    contract: Float64Array.from(contract),
    close: Float64Array.from(close),
  };
  const series = { ...withoutLaterMonths(nearest), nextContract, nextClose };
  return times.length > 0 ? { ...series, otherMonths } : series;
}
