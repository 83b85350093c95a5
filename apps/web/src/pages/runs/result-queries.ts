import { assemble, type Document, spreadOf } from "../../api/document.ts";
import { typeNameOf } from "../../format/words.ts";
import type { Kind, Outcome } from "../../kinds/kind.ts";

// The queries that fetch a result are the same for every kind, but for its fragments.

const OUTCOME = "verdict warnings";
const ENTRY = `${OUTCOME} symbol error`;

/** A result's summary: its own, or else one for each instrument. */
export type Summarised = Outcome & { readonly entries?: readonly Outcome[] };

/** A query about several runs. They come back as `run0`, `run1` and so on. */
interface ManyRuns<Run> {
  readonly query: Document<Record<string, Run | null>, Record<string, string>>;
  readonly variables: Record<string, string>;
}

type Asked = readonly [id: string, selection: string, fragment: Document];

function manyRuns<Run>(asked: readonly Asked[]): ManyRuns<Run> {
  const declared = asked.length > 0 ? `(${asked.map((_, i) => `$id${i}: ID!`)})` : "";
  const fields = asked.map(([, selection], i) => `run${i}: run(id: $id${i}) { ${selection} }`);
  return {
    query: assemble(`query ${declared} { __typename ${fields} }`, ...asked.map((each) => each[2])),
    variables: Object.fromEntries(asked.map(([id], i) => [`id${i}`, id])),
  };
}

function ofResult({ kind }: Kind, selection: string): string {
  return `result { ... on ${typeNameOf(kind)}Result { ${selection} } }`;
}

export function eachRunQuery<Run>(ids: readonly string[], fragment: Document<Run>): ManyRuns<Run> {
  return manyRuns(ids.map((id) => [id, spreadOf(fragment), fragment]));
}

export function summariesQuery(
  runs: readonly (readonly [id: string, kind: Kind])[],
): ManyRuns<{ result: Summarised }> {
  return manyRuns(
    runs.map(([id, kind]) => {
      const spread = spreadOf(kind.summary);
      const selection = kind.entries
        ? `entries: ${kind.entries.field} { ${ENTRY} ${spread} }`
        : `${OUTCOME} ${spread}`;
      return [id, ofResult(kind, selection), kind.summary];
    }),
  );
}

export function wholeQuery(id: string, kind: Kind): ManyRuns<{ result: Outcome }> {
  return manyRuns([[id, ofResult(kind, `${OUTCOME} ${spreadOf(kind.detail)}`), kind.detail]]);
}

/** One instrument's entry, so that a run of hundreds loads the long series of only one. */
export function entryQuery({
  entries,
  detail,
}: Kind): Document<{ found: { nodes: Outcome[] } }, { id: string; symbol: string }> {
  const found = `found: ${entries!.connection}(runId: $id, symbol: $symbol, first: 1)`;
  return assemble(
    `query ($id: ID!, $symbol: String) { ${found} { nodes { ${ENTRY} ${spreadOf(detail)} } } }`,
    detail,
  );
}
