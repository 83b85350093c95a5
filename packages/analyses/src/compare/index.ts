import type { Analysis } from "../analysis.ts";
import { combineParts } from "./combine.ts";
import { type CompareOptions, compareOptions } from "./options.ts";
import { planTasks } from "./plan.ts";
import { type CompareResult, compareResult } from "./result.ts";
import { executeTask, type Part, type Work } from "./tasks.ts";

export type { ComparedFit, CompareResult } from "./result.ts";
export { type NamedDifference, namedDifferences } from "./verdict.ts";

export const compare: Analysis<CompareOptions, Work, Part, CompareResult> = {
  kind: "compare",
  description: "Test whether a fund (the first instrument) is riskier than its index (the second)",
  options: compareOptions,
  result: compareResult,
  needs: { reads: "prices", pair: ["fund", "index"] },
  plan: planTasks,
  execute: executeTask,
  combine: combineParts,
};
