import { InputError, positionOf } from "@tailmark/market-data";
import type { Stretch } from "@tailmark/risk-core";
import type { Input, Task } from "../analysis.ts";
import { dateOf } from "../market/daily-prices.ts";
import type { HeldBook } from "../needs/book-needs.ts";
import { cutSchedule, type Schedule, scheduleFor } from "../scoring/schedule.ts";
import { checkBook, requireSteps } from "../valuation/check-book.ts";
import { settingOf } from "../valuation/place.ts";
import { counted } from "../wording.ts";
import { bookDays } from "./forecast-days.ts";
import type { BacktestBookOptions } from "./options.ts";

export type Work = { readonly stretch: Stretch } | { readonly schedule: Schedule };

/** Each task opens with a full search for every series, which costs as much as some tens of days. */
const DAYS_PER_TASK = 125;

/** No day is tested before there are positions. */
function fromFirstPositions(
  schedule: Schedule,
  days: Float64Array,
  dates: readonly string[],
): Schedule {
  const since = dates.toSorted()[0];
  const first = since ? positionOf(days, Date.parse(since)) : 0;
  if (first <= schedule.first) return schedule;
  const count = days.length - 1 - first;
  if (count < 1) {
    const message = `the first positions are dated ${since}, and the prices end on ${dateOf(days.at(-1)!)}, so no day follows them: to carry them back instead, leave the dates out with --columns date=`;
    throw new InputError("UNUSABLE_DATA", "positions", message);
  }
  const note = `the first positions are dated ${since}, so the test is on the ${counted(count, "day")} since`;
  return { ...schedule, first, count, note };
}

export function planBacktest(input: Input<HeldBook>, options: BacktestBookOptions): Task<Work>[] {
  const { positions } = input.records;
  const { series } = checkBook(input, options);
  const days = bookDays(positions, settingOf(positions, input.series, options));
  const dates = positions.map(({ date }) => date ?? "");
  const schedule = fromFirstPositions(
    scheduleFor("the book", days.length - 1, options),
    days,
    dates,
  );
  const daily = positions.length / new Set(dates).size + series.length;
  requireSteps(
    daily * schedule.count * schedule.window,
    "days",
    "these are too many days for a book of this size: lower the days or the window",
  );
  const tasks = cutSchedule(schedule, 1, DAYS_PER_TASK).map((stretch) => ({
    work: { stretch },
    series,
  }));
  return [...tasks, { work: { schedule }, series, needs: [...tasks.keys()] }];
}
