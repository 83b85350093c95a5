import type { ReactNode } from "react";
import { graphql } from "../../api/document.ts";
import { hasCautions } from "../../format/cautions.ts";
import { share } from "../../format/figures.ts";
import { instant } from "../../format/times.ts";
import { firstFew, labelOf } from "../../format/words.ts";
import type { RunRowFragment, RunStatus } from "../../generated/types.ts";
import { RunLink } from "../../shell/links.tsx";
import { Badge, type Tone } from "../../ui/badge.tsx";
import { type Column, Table, textColumn } from "../../ui/table.tsx";

export const RUN_ROW = graphql(`fragment RunRow on Run {
  id kind status progress createdAt queuedBy verdict
  inputs { symbol }
  error { message }
}`);

const TONES: Readonly<Record<RunStatus, Tone>> = {
  QUEUED: "quiet",
  RUNNING: "busy",
  SUCCEEDED: "good",
  FAILED: "bad",
  CANCELLED: "quiet",
};

export const STATUSES = Object.keys(TONES) as RunStatus[];

export function isOpen({ status }: { readonly status: RunStatus }): boolean {
  return status === "QUEUED" || status === "RUNNING";
}

export function Status({ status }: { readonly status: RunStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{labelOf(status)}</Badge>;
}

export function runTitle({ kind, inputs }: Pick<RunRowFragment, "kind" | "inputs">): string {
  return [
    labelOf(kind),
    firstFew(
      inputs.map(({ symbol }) => symbol),
      2,
    ),
  ]
    .filter(Boolean)
    .join(": ");
}

function outcomeOf(run: RunRowFragment): ReactNode {
  if (!isOpen(run)) {
    const text = run.verdict ?? run.error?.message;
    return (
      <span className="clamped" title={text}>
        {run.verdict && hasCautions(run.verdict) && <Badge tone="warn">Take care</Badge>} {text}
      </span>
    );
  }
  return (
    <span className="inline">
      <progress value={run.progress} aria-label="Progress" /> {share(run.progress)}
    </span>
  );
}

interface RunTableProps {
  readonly label: string;
  readonly runs: readonly RunRowFragment[];
  readonly numbered?: boolean;
  /** Columns after the usual ones. */
  readonly more?: readonly Column<RunRowFragment>[];
}

export function RunTable({ label, runs, numbered, more = [] }: RunTableProps): ReactNode {
  return (
    <Table<RunRowFragment>
      label={label}
      rows={runs}
      keyOf={({ id }) => id}
      columns={[
        {
          title: "Run",
          style: "name",
          cell: (run) => (
            <RunLink run={run}>
              {numbered && `${runs.indexOf(run) + 1}. `}
              {runTitle(run)}
            </RunLink>
          ),
        },
        { title: "Status", cell: ({ status }) => <Status status={status} /> },
        { title: "Outcome", style: "prose", cell: outcomeOf },
        textColumn("Queued", ({ createdAt }) => instant(createdAt)),
        ...more,
      ]}
    />
  );
}
