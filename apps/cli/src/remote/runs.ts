import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Analysis,
  describeObject,
  type FieldType,
  type ProgressListener,
  queueMutationName,
} from "@tailmark/analyses";
import type { FieldArguments } from "../inputs/source.ts";
import { type Client, ConnectionError, remoteError } from "./client.ts";

interface RunState {
  readonly status: string;
  readonly tasksDone: number;
  readonly tasksTotal: number;
  readonly error: { code: string; field: string | null; message: string } | null;
}

const PROGRESS = `subscription ($id: ID!) {
  runProgress(id: $id) { status tasksDone tasksTotal error { code field message } }
}`;

/** A run outlives a restart of its server, so a client waits this many seconds for one. */
const RECONNECTS = 60;

/** A large result is read in pages, so that the server never holds all of it. */
const ENTRIES_A_PAGE = 20;

/** For a request that does no harm if it arrives twice. */
async function retrying<Data>(request: () => Promise<Data>, triesLeft = 5): Promise<Data> {
  try {
    return await request();
  } catch (error) {
    if (triesLeft === 0 || !(error instanceof ConnectionError)) throw error;
    await sleep(1000);
    return retrying(request, triesLeft - 1);
  }
}

/** The selection set that asks for every field of a result. */
export function everyField(type: FieldType): string {
  if (type.is === "list") return everyField(type.item.type);
  if (type.is !== "object") return "";
  const fields = Object.entries(type.fields).map(([name, field]) => name + everyField(field.type));
  return `{${fields.join(" ")}}`;
}

/** Gives the new run's id. */
export async function queueRun(
  client: Client,
  analysis: Analysis,
  input: FieldArguments,
  options: unknown,
): Promise<string> {
  const optionsType = describeObject(analysis.options).name;
  const all = Object.entries({
    ...input,
    options: { type: optionsType, value: options },
    idempotencyKey: { type: "String", value: randomUUID() },
  });
  const declared = all.map(([name, { type }]) => `$${name}: ${type}`);
  const passed = all.map(([name]) => `${name}: $${name}`);
  const { run } = await retrying(() =>
    client.request<{ run: { id: string } }>(
      `mutation (${declared}) { run: ${queueMutationName(analysis)}(${passed}) { id } }`,
      Object.fromEntries(all.map(([name, { value }]) => [name, value])),
    ),
  );
  return run.id;
}

/** Waits until a run has succeeded, and throws if it ends in any other way. */
export async function awaitRun(
  client: Client,
  id: string,
  report: ProgressListener,
): Promise<void> {
  for (let failures = 0; failures <= RECONNECTS; failures++) {
    try {
      for await (const { runProgress } of client.subscribe<{ runProgress: RunState }>(PROGRESS, {
        id,
      })) {
        const { status, tasksDone, tasksTotal, error } = runProgress;
        failures = 0;
        report(tasksDone, tasksTotal);
        if (status === "SUCCEEDED") return;
        if (status === "CANCELLED") throw new Error(`run ${id} was cancelled`);
        if (error) throw remoteError(error.message, error.code, error.field ?? "");
      }
    } catch (error) {
      if (!(error instanceof ConnectionError)) throw error;
    }
    await sleep(1000);
  }
  throw new ConnectionError(`the server stopped answering; run ${id} goes on when it is back`);
}

/** The result of a run that has succeeded, as a local run would have given it. */
export async function fetchResult(
  client: Client,
  analysis: Analysis,
  id: string,
): Promise<unknown> {
  const { perSeries } = analysis;
  const type = describeObject(analysis.result);
  async function page(offset: number, fields = type.fields): Promise<Record<string, unknown[]>> {
    const query = `query ($id: ID!, $offset: Int) { run(id: $id) {
      result(offset: $offset, limit: ${ENTRIES_A_PAGE}) { ... on ${type.name} ${everyField({ ...type, fields })} } } }`;
    const { run } = await retrying(() =>
      client.request<{ run: { result: Record<string, unknown[]> } | null }>(query, { id, offset }),
    );
    if (!run?.result) throw new Error(`run ${id} was deleted`);
    return run.result;
  }
  const result = await page(0);
  if (!perSeries) return result;
  const entries = result[perSeries]!;
  const justEntries = { [perSeries]: type.fields[perSeries]! };
  // Two at a time, so that the server makes one page while this process reads the other.
  for (let offset = ENTRIES_A_PAGE; entries.length === offset; offset += 2 * ENTRIES_A_PAGE) {
    const pages = [offset, offset + ENTRIES_A_PAGE].map((each) => page(each, justEntries));
    for (const each of await Promise.all(pages)) entries.push(...each[perSeries]!);
  }
  return result;
}
