export {
  bookPositions,
  deleteBook,
  importBook,
  type StoredBook,
} from "./books/books.ts";
export { deleteFirm, storedHaircuts } from "./books/firms.ts";
export { type FilingsImport, importFilings } from "./books/import-filings.ts";
export { createScenario, deleteScenario, storedScenarios } from "./books/scenarios.ts";
export { storeSimulatedFirms } from "./books/simulated.ts";
export { within } from "./deadline.ts";
export { checkHealth, type Health } from "./health.ts";
export { type GivenRecords, gatherRecords } from "./inputs/gather.ts";
export { measureLoad } from "./load.ts";
export { createLogger, type Logger } from "./log.ts";
export type { Consumer } from "./queue.ts";
export { repeat } from "./repeat.ts";
export { loadFinishedRun } from "./results/finished.ts";
export {
  findEntries,
  latestEntries,
  loadDetails,
  loadResults,
  loadWholeResult,
  type StoredEntry,
  type StoredResult,
} from "./results/load.ts";
export { deleteRun, pruneRuns } from "./runs/delete.ts";
export { cancelRun } from "./runs/end.ts";
export { type RunRequest, submitRun } from "./runs/submit.ts";
export { watchRun } from "./runs/watch.ts";
export { openServices, type Services } from "./services.ts";
export { readSettings } from "./settings.ts";
export { consumeTasks } from "./tasks/consume.ts";
