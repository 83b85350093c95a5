import { europeanPricer } from "../black-scholes.ts";
import { cubic, firstOfFour } from "./cubic.ts";
import { type Premium, premiumWidth, type UnitPut } from "./unit-put.ts";

const NODES = 600;
const STEPS = 120;

/**
 * The premium of a put whose payout is under a negative rate, which is exercised only between two
 * boundaries that may meet. It is found by finite differences, on nodes that crowd at the strike,
 * with second-order backward steps that crowd at expiry.
 */
export function twoBoundaries(put: UnitPut): Premium {
  const { rate, payout, spread } = put;
  const variance = spread * spread;
  const drift = rate - payout - variance / 2;
  const lowest = Math.max(-40, Math.log(rate / payout) - Math.max(0, drift) - 6 * spread);
  const highest = Math.min(40, 6 * spread + Math.max(0, -drift));
  const width = premiumWidth(put);
  const first = Math.asinh(lowest / width);
  const pitch = (Math.asinh(highest / width) - first) / NODES;
  const places = Float64Array.from(
    { length: NODES + 1 },
    (_, i) => width * Math.sinh(first + i * pitch),
  );
  const prices = places.map(Math.exp);
  const down = new Float64Array(NODES);
  const up = new Float64Array(NODES);
  for (let i = 1; i < NODES; i++) {
    const below = places[i]! - places[i - 1]!;
    const above = places[i + 1]! - places[i]!;
    down[i] = (variance - drift * above) / (below * (below + above));
    up[i] = (variance + drift * below) / (above * (below + above));
  }

  let premiums = new Float64Array(NODES + 1);
  let earlier = new Float64Array(NODES + 1);
  const known = new Float64Array(NODES);
  const floor = new Float64Array(NODES);
  const carried = new Float64Array(NODES + 1);
  const linked = new Float64Array(NODES + 1);
  /** Brennan and Schwartz's sweep, which is exact on one side of the exercised stretch and low on the other. */
  const sweep = (from: number, by: 1 | -1, lead: number, into: Float64Array): void => {
    const [behind, ahead] = by > 0 ? [down, up] : [up, down];
    carried[from] = linked[from] = 0;
    for (let i = from + by; i > 0 && i < NODES; i += by) {
      const share = 1 / (lead + rate + down[i]! + up[i]! - behind[i]! * linked[i - by]!);
      linked[i] = ahead[i]! * share;
      carried[i] = (known[i]! + behind[i]! * carried[i - by]!) * share;
    }
    for (let i = NODES - from - by, premium = 0; i > 0 && i < NODES; i -= by) {
      premium = Math.max(floor[i]!, carried[i]! + linked[i]! * premium);
      into[i] = Math.max(into[i]!, premium);
    }
  };
  for (let step = 1; step <= STEPS; step++) {
    const years = (step / STEPS) ** 2;
    const length = (2 * step - 1) / STEPS ** 2;
    const growth = step > 2 ? (2 * step - 1) / (2 * step - 3) : 0;
    const european = europeanPricer({
      sign: -1,
      strike: 1,
      years,
      volatility: spread,
      rate,
      dividendYield: payout,
      onFuture: false,
    });
    for (let i = 1; i < NODES; i++) {
      known[i] =
        ((1 + growth) * premiums[i]! - (growth ** 2 / (1 + growth)) * earlier[i]!) / length;
      floor[i] =
        places[i]! < 0 ? Math.max(0, 1 - prices[i]! - european(prices[i]!, places[i]!, spread)) : 0;
    }
    [premiums, earlier] = [earlier.fill(0), premiums];
    const lead = (1 + 2 * growth) / (1 + growth) / length;
    sweep(0, 1, lead, premiums);
    sweep(NODES, -1, lead, premiums);
  }
  return {
    boundary: -Infinity,
    at: (moneyness) => {
      const place = (Math.asinh(moneyness / width) - first) / pitch;
      if (!(place > 0 && place < NODES)) return 0;
      const i = firstOfFour(place, NODES);
      return cubic(place - i, premiums[i]!, premiums[i + 1]!, premiums[i + 2]!, premiums[i + 3]!);
    },
  };
}
