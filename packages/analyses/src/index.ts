export { type Analysis, type Input, queueMutationName, type Task } from "./analysis.ts";
export { KIND_NAMES, loadAnalysis } from "./catalogue.ts";
export { type Executor, inlineExecutor, openThreadPool } from "./execution/executor.ts";
export { type ProgressListener, runLocally } from "./execution/run-locally.ts";
export { type FinishedRun, summariseInputs } from "./finished-run.ts";
export { groupBy } from "./grouping.ts";
export {
  type FileNeed,
  type Presets,
  pricedFile,
  type RecordNeeds,
  type Sources,
  type Subjects,
} from "./needs/needs.ts";
export { ENGINE_VERSION, type PreparedRun, prepareRun } from "./prepare.ts";
export { describeObject, type Field, type FieldType, type ObjectType } from "./schema/describe.ts";
export { timeRange } from "./schema/option-fields.ts";
export { parseOptions } from "./schema/parse-options.ts";
export { testResult, trafficLightResult } from "./schema/result-fields.ts";
export { counted, levelPercent, money, percent, riskPercent } from "./wording.ts";
