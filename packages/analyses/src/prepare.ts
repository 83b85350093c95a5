import { InputError, sliceRange, type TimeRange } from "@tailmark/market-data";
import type { Analysis, Input, Task } from "./analysis.ts";
import { parseOptions } from "./schema/parse-options.ts";

/** Changes whenever the same input and options could give other numbers. */
export const ENGINE_VERSION = "2";

/** A run that has passed every check and is cut into tasks. */
export interface PreparedRun {
  readonly analysis: Analysis;
  /** With the defaults filled in. */
  readonly options: TimeRange;
  readonly input: Input;
  readonly tasks: readonly Task[];
}

/** The one way in for local and queued runs alike. Throws an `InputError` on bad input. */
export function prepareRun(analysis: Analysis, given: unknown, whole: Input): PreparedRun {
  const options = parseOptions(analysis.options, given);
  const { from, to } = options;
  if (from && to && from.slice(0, to.length) > to) {
    throw new InputError("BAD_INPUT", "from", `the range starts on ${from}, after its end, ${to}`);
  }
  const input = { ...whole, series: whole.series.map((series) => sliceRange(series, options)) };
  return { analysis, options, input, tasks: analysis.plan(input, options) };
}
