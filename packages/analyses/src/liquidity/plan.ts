import { InputError, type PriceSeries } from "@tailmark/market-data";
import type { Stretch } from "@tailmark/risk-core";
import type { Task } from "../analysis.ts";
import { checkEach, unusable } from "../per-series.ts";
import { cutSchedule, type Schedule, scheduleFor } from "../scoring/schedule.ts";
import { counted } from "../wording.ts";
import type { Settings } from "./options.ts";
import { readQuoted, refuseMostlyUnquoted } from "./quoted.ts";

/** Each case keeps its daily series, so this bounds the size of an instrument's entry. */
const MOST_CASE_DAYS = 1_000_000;

export type Work =
  | { readonly step: "forecast"; readonly stretch: Stretch; readonly origin: number }
  | { readonly step: "score"; readonly schedule: Schedule }
  | { readonly step: "study" }
  | { readonly step: "refuse"; readonly reason: string };

/** Null for a study, which has none. */
function checkedSchedule(series: PriceSeries, settings: Settings): Schedule | null {
  const { symbol } = series;
  const { returns, faults } = readQuoted(series);
  const { window, days, study, scales, tradeSizes } = settings;
  const schedule = study ? null : scheduleFor(symbol, returns.length, { window, days });
  if (schedule) {
    const used = faults.slice(-schedule.window - schedule.count);
    refuseMostlyUnquoted(symbol, used, "in the window and the days tested");
  }
  const [tested, cases] = [schedule?.count ?? returns.length, scales.length * tradeSizes.length];
  if (tested * cases > MOST_CASE_DAYS) {
    throw unusable(
      symbol,
      `${counted(cases, "case")} on ${counted(tested, "day")} pass the limit of ${counted(MOST_CASE_DAYS, "forecast")}: take fewer scales, trade sizes or days`,
    );
  }
  return schedule;
}

export function planLiquidity(all: readonly PriceSeries[], settings: Settings): Task<Work>[] {
  const tasks: Task<Work>[] = [];
  checkEach(all, (series) => checkedSchedule(series, settings)).forEach((schedule, position) => {
    const add = (work: Work, needs: number[] = []): number =>
      tasks.push({ work, series: [position], needs }) - 1;
    if (schedule instanceof InputError) add({ step: "refuse", reason: schedule.message });
    else if (!schedule) add({ step: "study" });
    else {
      const origin = schedule.first;
      const needs = cutSchedule(schedule).map((stretch) =>
        add({ step: "forecast", stretch, origin }),
      );
      add({ step: "score", schedule }, needs);
    }
  });
  return tasks;
}
