import { formatTime, logReturns, type PriceSeries } from "@tailmark/market-data";
import {
  type ForecastSettings,
  MIN_RETURNS,
  periodReturn,
  type Stretch,
} from "@tailmark/risk-core";
import * as z from "zod";
import { unusable } from "../per-series.ts";
import { counted } from "../wording.ts";

const USUAL = { window: 750, days: 250 };

/** A task's days: enough that its opening many-start search is a small part of its cost. */
const DAYS_PER_TASK = 250;

export const scheduleFields = {
  window: z
    .int()
    .min(MIN_RETURNS)
    .optional()
    .describe(`The number of returns in each fit: ${USUAL.window}, or fewer on a short series.`),
  days: z
    .int()
    .min(1)
    .optional()
    .describe(`The number of last returns to forecast: ${USUAL.days}, or fewer on a short series.`),
};

/** Which returns are forecast, and from how many. `count` is in periods of `horizon` returns. */
export interface Schedule extends Stretch {
  /** Says so when a short series has changed a default. */
  readonly note: string | null;
}

/** What is not given takes its usual value, or shrinks to fit: to the last quarter if neither is. */
export function scheduleFor(
  symbol: string,
  returns: number,
  given: {
    readonly window?: number | undefined;
    readonly days?: number | undefined;
    readonly horizon?: number;
  },
): Schedule {
  const spare = given.window === undefined ? Math.floor(returns / 4) : returns - given.window;
  const count = given.days ?? Math.min(USUAL.days, spare);
  const window = given.window ?? Math.min(USUAL.window, returns - count);
  if (window < MIN_RETURNS || count < 1 || window + count > returns) {
    const least = { window: Math.max(window, MIN_RETURNS), days: Math.max(count, 1) };
    const advice = given.window || given.days ? "lower the window or the days" : "add prices";
    throw unusable(
      symbol,
      `too few prices: ${counted(returns, "return")} are in range, and a window of ${least.window} with ${counted(least.days, "test day")} needs ${least.window + least.days}: ${advice}`,
      given.window ? "window" : given.days ? "days" : "instruments",
    );
  }
  const { horizon = 1 } = given;
  const periods = Math.floor(count / horizon);
  if (periods < 1) {
    const reason = `${counted(count, "test day")} hold no period of ${horizon}: raise the days or lower the horizon`;
    throw unusable(symbol, reason, "horizon");
  }
  const shrunk = count < (given.days ?? USUAL.days) || window < (given.window ?? USUAL.window);
  const share = given.window || given.days ? "last" : "last quarter,";
  const note = `${symbol}: with only ${returns} returns, the test is on the ${share} ${counted(count, "day")}, from a window of ${window}`;
  return { window, first: returns - periods * horizon, count: periods, note: shrunk ? note : null };
}

/** Cuts from the first day on, so that adding later days changes no earlier task. */
export function cutSchedule(
  { window, first, count }: Stretch,
  horizon = 1,
  daysPerTask = DAYS_PER_TASK,
): Stretch[] {
  const periods = Math.ceil(daysPerTask / horizon);
  return Array.from({ length: Math.ceil(count / periods) }, (_, piece) => ({
    window,
    first: first + piece * periods * horizon,
    count: Math.min(periods, count - piece * periods),
  }));
}

/** The position's return over each period of a schedule, and the time at which that period ends. */
export function testedPeriods(
  series: PriceSeries,
  { first, count }: Stretch,
  settings: Pick<ForecastSettings, "side" | "horizon">,
): { times: string[]; returns: number[] } {
  const all = logReturns(series);
  const starts = Array.from({ length: count }, (_, period) => first + period * settings.horizon);
  return {
    times: starts.map((day) => formatTime(series.times[day + settings.horizon]!, series.timeKind)),
    returns: starts.map((day) => periodReturn(all, day, settings)),
  };
}
