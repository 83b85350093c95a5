import type { PriceSeries, TimeRange } from "@tailmark/market-data";
import type * as z from "zod";
import type { Needs } from "./needs/needs.ts";

/** What a run is about. Its series are already cut to the run's range. */
export interface Input<Records = unknown> {
  readonly series: readonly PriceSeries[];
  /** Whatever else the kind of run reads, such as positions, as plain JSON. */
  readonly records: Records;
}

/** A piece of a run, cut by the problem and never by the number of workers. */
export interface Task<Work = unknown> {
  /** Plain JSON that tells `execute` what to do. */
  readonly work: Work;
  /** The positions, in the input, of the series that it reads. */
  readonly series: readonly number[];
  /** The positions, in the plan, of the earlier tasks whose parts it reads. */
  readonly needs?: readonly number[];
}

/** What a task is given: its series and the parts that it needs, each in the order it asked for. */
export interface TaskInput<Options, Part, Records> extends Input<Records> {
  readonly options: Options;
  readonly parts: readonly Part[];
}

/**
 * A kind of run. The three functions are pure, so the result has the same bits wherever they run.
 * Each may throw an `InputError`, which ends the run as a refusal.
 */
export interface Analysis<
  Options = TimeRange,
  Work = unknown,
  Part = unknown,
  Result = unknown,
  Records = unknown,
> {
  readonly kind: string;
  /** One line, for help and for the GraphQL schema. */
  readonly description: string;
  /** Every default and limit, once. The CLI's flags and the GraphQL input are made from it. */
  readonly options: z.ZodType<Options>;
  /** The GraphQL types, and the CLI's query for them, are made from it. */
  readonly result: z.ZodType<Result>;
  /** The data that it reads. */
  readonly needs: Needs<Options, Records>;
  /** The list in the result that has one entry for each series, to be stored entry by entry. */
  readonly perSeries?: string;
  /**
   * Promises that `combine` lists its parts unchanged as those entries, and reads only their `symbol`
   * and `error`. A server then stores each as its task ends, and never holds the whole result.
   */
  readonly partsAreEntries?: true;
  /** Checks the input and cuts the work. It runs when a run is submitted, so it must be quick. */
  plan(input: Input<Records>, options: Options): Task<Work>[];
  /** A part may hold typed arrays, but no functions. */
  execute(work: Work, input: TaskInput<Options, Part, Records>): Part;
  /** Given the parts that no task needed, in the order of the plan. The result is plain JSON. */
  combine(parts: readonly Part[], options: Options): Result;
}

/** The positions of the tasks whose parts go to `combine`. */
export function finalTasks(tasks: readonly Task[]): number[] {
  const needed = new Set(tasks.flatMap((task) => task.needs ?? []));
  return [...tasks.keys()].filter((position) => !needed.has(position));
}

/** A kind as programs name it: `backtest-book` is `backtestBook`. */
export function functionName(kind: string): string {
  return kind.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The GraphQL mutation that queues a kind of run, such as `queueBacktest`. */
export function queueMutationName({ kind }: Pick<Analysis, "kind">): string {
  return functionName(`queue-${kind}`);
}
