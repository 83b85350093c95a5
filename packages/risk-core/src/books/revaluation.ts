import type { Model } from "../models/model.ts";
import { type Draws, drawDays, type Factor, startWalk, type Walk, within } from "./factor-paths.ts";
import { type ProfitCurve, profitCurve, type Stake } from "./holding.ts";

/** A stake with the places, among a book's factors, of those that move it; −1 for none. */
export interface Exposed extends Stake {
  /** In the price's own currency. */
  readonly value: number;
  readonly priceFactor: number;
  readonly volatilityFactor: number;
  readonly exchangeFactor: number;
  /** Its volatility's log change for a unit of its factor's. */
  readonly volatilityScale: number;
}

export interface Simulation extends Draws {
  readonly model: Model;
  readonly factors: readonly Factor[];
  readonly daysPerYear: number;
}

/** A stake's market at the end of each path, as growths. */
export interface PathEnds {
  readonly price: Float64Array;
  readonly logPrice: Float64Array;
  readonly volatility: Float64Array;
  readonly exchange: Float64Array;
}

/** An implied volatility grows or shrinks at most tenfold on a path. */
const MOST_LOG_CHANGE = Math.LN10;

/** Stakes that share a price and a currency share their walks. */
function groupsOf(stakes: readonly Exposed[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const [index, { priceFactor, exchangeFactor }] of stakes.entries()) {
    const key = `${priceFactor} ${exchangeFactor}`;
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return [...groups.values()];
}

/** `Math.exp` to its last digit but one. Most moves are small, and Taylor's series is then far faster. */
export function growthBy(x: number): number {
  if (!(x > -0.125 && x < 0.125)) return Math.exp(x);
  const square = x * x;
  const even = 1 / 2 + square * (1 / 24 + square * (1 / 720 + square * (1 / 40_320)));
  const odd =
    1 + square * (1 / 6 + square * (1 / 120 + square * (1 / 5040 + square * (1 / 362_880))));
  return 1 + (x * odd + square * even);
}

function exponentials(totals: Float64Array, growths: Float64Array): Float64Array {
  for (let i = 0; i < totals.length; i++) growths[i] = growthBy(totals[i]!);
  return growths;
}

function volatilityGrowths(
  totals: Float64Array,
  scale: number,
  growths: Float64Array,
): Float64Array {
  for (let i = 0; i < totals.length; i++) {
    growths[i] = growthBy(
      Math.max(-MOST_LOG_CHANGE, Math.min(MOST_LOG_CHANGE, scale * totals[i]!)),
    );
  }
  return growths;
}

/**
 * Takes each stake to the end of some paths, or to the day on which it expires, where it is
 * settled. `visit` must not keep the ends that it is lent.
 */
export function revalue(
  simulation: Simulation,
  stakes: readonly Exposed[],
  paths: Int32Array,
  visit: (stake: number, curve: ProfitCurve, ends: PathEnds) => void,
): void {
  const { model, factors, horizon, daysPerYear } = simulation;
  const days = new Int32Array(paths.length);
  const zeros = new Float64Array(paths.length);
  const ones: Float64Array = zeros.map(() => 1);
  const lent = { price: zeros.slice(), volatility: zeros.slice(), exchange: zeros.slice() };
  const totalsOfWalks: Float64Array[] = [];
  for (const group of groupsOf(stakes)) {
    const walks = new Map<number, Walk>();
    const due: number[][] = [];
    for (const index of group) {
      const { holding, priceFactor, volatilityFactor, exchangeFactor } = stakes[index]!;
      for (const factor of [priceFactor, volatilityFactor, exchangeFactor]) {
        if (factor < 0 || walks.has(factor)) continue;
        totalsOfWalks[walks.size] ??= zeros.slice();
        walks.set(factor, startWalk(model, factors[factor]!, totalsOfWalks[walks.size]!, horizon));
      }
      const step =
        Math.max(1, Math.min(horizon, Math.ceil(holding.years * daysPerYear - 1e-9))) - 1;
      if (!due[step]?.push(index)) due[step] = [index];
    }
    for (let step = 0; step < due.length; step++) {
      drawDays(simulation, step, paths, days);
      for (const walk of walks.values()) walk.step(days);
      if (!due[step]) continue;
      const growthOf = (factor: number, into: Float64Array): Float64Array =>
        factor < 0 ? ones : exponentials(walks.get(factor)!.totals, into);
      const { priceFactor, exchangeFactor } = stakes[group[0]!]!;
      const price = growthOf(priceFactor, lent.price);
      const logPrice = walks.get(priceFactor)?.totals ?? zeros;
      const exchange = growthOf(exchangeFactor, lent.exchange);
      // In this order, the options of one expiry come together, and share their volatility's growth.
      const byScale = due[step]!.sort(
        (left, right) => stakes[left]!.volatilityScale - stakes[right]!.volatilityScale,
      );
      let last = { factor: -1, scale: 0, volatility: ones };
      for (const index of byScale) {
        const stake = stakes[index]!;
        const { volatilityFactor: factor, volatilityScale: scale } = stake;
        if (factor !== last.factor || scale !== last.scale) {
          const totals = walks.get(factor)?.totals;
          last = {
            factor,
            scale,
            volatility: totals ? volatilityGrowths(totals, scale, lent.volatility) : ones,
          };
        }
        const curve = profitCurve(stake, stake.value, (step + 1) / daysPerYear);
        visit(index, curve, { price, logPrice, volatility: last.volatility, exchange });
      }
    }
  }
}

function addProfits(curve: ProfitCurve, ends: PathEnds, totals: Float64Array): void {
  const { price, logPrice, volatility, exchange } = ends;
  for (let i = 0; i < totals.length; i++) {
    totals[i]! += curve(price[i]!, logPrice[i]!, volatility[i]!, exchange[i]!);
  }
}

function everyPath({ paths }: Draws): Int32Array {
  const all = new Int32Array(paths);
  for (let path = 0; path < paths; path++) all[path] = path;
  return all;
}

/** What `revalue` gives for a stock or future in the book's currency over one day, in a single pass. */
function addOneDay(
  { holding, price, exchangeRate }: Exposed,
  factor: Factor,
  totals: Float64Array,
): void {
  const { current, largestMove } = factor;
  const { mean, volatility } = factor.next;
  const amount = holding.size * price * exchangeRate;
  for (let day = 0; day < totals.length; day++) {
    totals[day]! += amount * (growthBy(mean + within(volatility * current[day]!, largestMove)) - 1);
  }
}

/** The summed profit of these stakes on each path, in the book's money. */
export function simulatedProfits(simulation: Simulation, stakes: readonly Exposed[]): Float64Array {
  const totals = new Float64Array(simulation.paths);
  const rest: Exposed[] = [];
  for (const stake of stakes) {
    const isPlain =
      stake.holding.type !== "option" && stake.priceFactor >= 0 && stake.exchangeFactor < 0;
    if (isPlain && simulation.horizon === 1)
      addOneDay(stake, simulation.factors[stake.priceFactor]!, totals);
    else rest.push(stake);
  }
  revalue(simulation, rest, everyPath(simulation), (_, curve, ends) =>
    addProfits(curve, ends, totals),
  );
  return totals;
}

/** The order in which `profitsByCause` lets the market change. */
export const CAUSES = ["time", "price", "volatility", "currency"] as const;

/** For each of `CAUSES`, what it adds to the profit on each path. They add up to that profit. */
export function profitsByCause(curve: ProfitCurve, ends: PathEnds): Float64Array[] {
  const { price, logPrice, volatility, exchange } = ends;
  const aged = curve(1, 0, 1, 1);
  const parts = CAUSES.map(() => new Float64Array(price.length));
  for (let i = 0; i < price.length; i++) {
    const priced = curve(price[i]!, logPrice[i]!, 1, 1);
    const local = volatility[i] === 1 ? priced : curve(price[i]!, logPrice[i]!, volatility[i]!, 1);
    const whole =
      exchange[i] === 1 ? local : curve(price[i]!, logPrice[i]!, volatility[i]!, exchange[i]!);
    parts[0]![i] = aged;
    parts[1]![i] = priced - aged;
    parts[2]![i] = local - priced;
    parts[3]![i] = whole - local;
  }
  return parts;
}
