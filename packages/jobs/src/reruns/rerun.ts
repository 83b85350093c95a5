import { loadAnalysis, prepareRun } from "@tailmark/analyses";
import { latestSnapshotIds, loadSeries, loadSnapshots, type Run } from "@tailmark/db";
import { InputError } from "@tailmark/market-data";
import { cancelRun } from "../runs/end.ts";
import { OPEN, unknownRun } from "../runs/status.ts";
import { type RunRequest, submitRun } from "../runs/submit.ts";
import type { Services } from "../services.ts";
import { furtherSnapshotIds } from "./further-series.ts";
import { variations } from "./variations.ts";

export interface RerunRequest extends Pick<RunRequest, "queuedBy" | "idempotencyKey"> {
  readonly id: string;
  /** Options to set, by name. Null takes an option back to its default. */
  readonly changes: unknown;
  /** Lists of values to try, by option name. */
  readonly grid: unknown;
  /** Use each instrument's prices as they now stand, in place of the run's own snapshots. */
  readonly latestPrices: boolean;
}

/** Queues variations of a run that has ended: all of them, or if any is refused, none. */
export async function rerun(services: Services, request: RerunRequest): Promise<Run[]> {
  const { database } = services;
  const { id, queuedBy, idempotencyKey } = request;
  const parent = await database.prisma.run.findUnique({
    where: { id },
    include: { inputs: { orderBy: { position: "asc" } } },
  });
  if (!parent) throw unknownRun(id);
  if (OPEN.includes(parent.status)) {
    throw new InputError("CONFLICT", "id", `run ${id} has not ended: wait for it, or cancel it`);
  }
  const { inputs, recordsId } = parent;
  const analysis = await loadAnalysis(parent.kind);
  const snapshotIds = request.latestPrices
    ? await latestSnapshotIds(
        database,
        inputs.map(({ symbol }) => symbol),
      )
    : inputs.map(({ snapshotId }) => snapshotId);
  const bytes = recordsId && (await loadSnapshots(database, [recordsId])).get(recordsId);
  const records: unknown = bytes ? JSON.parse(new TextDecoder().decode(bytes)) : null;

  const before: Record<string, unknown> = JSON.parse(parent.options);
  const series = await loadSeries(database, snapshotIds);
  const from = { analysis, options: before, records, symbols: series.map(({ symbol }) => symbol) };
  const all: Pick<RunRequest, "options" | "snapshotIds">[] = [];
  for (const options of variations(before, request.changes, request.grid)) {
    const further = await furtherSnapshotIds(database, from, options);
    const whole = [...series, ...(await loadSeries(database, further))];
    prepareRun(analysis, options, { series: whole, records });
    all.push({ options, snapshotIds: [...snapshotIds, ...further] });
  }

  const runs: Run[] = [];
  try {
    for (const [index, variation] of all.entries()) {
      runs.push(
        await submitRun(services, {
          ...{ analysis, ...variation, records, queuedBy, parentId: id },
          idempotencyKey: idempotencyKey && `${idempotencyKey}#${index}`,
        }),
      );
    }
  } catch (error) {
    // A retry with the same key carries on from here, so its runs must stand.
    if (!idempotencyKey) for (const run of runs) await cancelRun(services, run.id);
    throw error;
  }
  return runs;
}
