import { type ReactNode, useEffect, useRef } from "react";
import { Link } from "wouter";
import { announceChange } from "../../api/changes.ts";
import { assemble, graphql } from "../../api/document.ts";
import { useData } from "../../api/use-data.ts";
import { plain, share } from "../../format/figures.ts";
import { instant } from "../../format/times.ts";
import { labelOf, typeNameOf } from "../../format/words.ts";
import type { ActivityQuery, RunRowFragment } from "../../generated/types.ts";
import { KINDS } from "../../kinds/catalogue.ts";
import { MainAction, RunLink } from "../../shell/links.tsx";
import { Page } from "../../shell/page.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Empty } from "../../ui/notice.tsx";
import { Columns, Panel } from "../../ui/panel.tsx";
import { Table, textColumn } from "../../ui/table.tsx";
import { ALERT_ROW, AlertTable } from "../alerts/alert-table.tsx";
import { RUN_ROW, RunTable, runTitle, Status } from "../runs/run-table.tsx";
import { Watched } from "./watched.tsx";

const ACTIVITY = graphql(
  `query Activity {
    alerts(filter: { open: true }, first: 5) { totalCount nodes { ...AlertRow } }
    open: runs(filter: { status: [QUEUED, RUNNING] }, first: 5) { totalCount nodes { ...RunRow } }
    succeeded: runs(filter: { status: [SUCCEEDED] }, first: 1) { nodes { id } }
    schedules { name kind nextAt }
  }`,
  ALERT_ROW,
  RUN_ROW,
);

const LATEST = assemble<Record<string, { nodes: RunRowFragment[] }>, Record<string, never>>(
  `query Latest { ${KINDS.map(({ kind }) => `${typeNameOf(kind)}: runs(filter: { kind: "${kind}", status: [SUCCEEDED] }, first: 1) { nodes { ...RunRow } }`)} }`,
  RUN_ROW,
);

function SeeAll({ href, count }: { readonly href: string; readonly count: number }): ReactNode {
  return count > 0 && <Link href={href}>See all{count > 5 && ` ${plain(count)}`}</Link>;
}

function Activity({ alerts, open, succeeded, schedules }: ActivityQuery): ReactNode {
  const coming = schedules.filter(({ nextAt }) => nextAt).slice(0, 5);

  // A run that has ended may have changed any figure on the page.
  const state = [...open.nodes, ...succeeded.nodes].map(({ id }) => id).join();
  const seen = useRef(state);
  useEffect(() => {
    if (seen.current !== state) announceChange();
    seen.current = state;
  }, [state]);

  return (
    <>
      <Panel
        title="Open alerts"
        actions={<SeeAll href="/alerts?state=open" count={alerts.totalCount} />}
      >
        {alerts.nodes.length > 0 ? (
          <AlertTable alerts={alerts.nodes} />
        ) : (
          <Empty title="No open alerts" />
        )}
      </Panel>
      <Columns>
        <Panel title="Runs in progress" actions={<SeeAll href="/runs" count={open.totalCount} />}>
          {open.nodes.length === 0 ? (
            <Empty title="Nothing is running" />
          ) : (
            <Table<RunRowFragment>
              label="Runs in progress"
              rows={open.nodes}
              columns={[
                {
                  title: "Run",
                  style: "name",
                  cell: (run) => <RunLink run={run}>{runTitle(run)}</RunLink>,
                },
                { title: "Status", cell: ({ status }) => <Status status={status} /> },
                {
                  title: "Progress",
                  cell: ({ progress }) => (
                    <progress value={progress} aria-label={share(progress)} />
                  ),
                },
              ]}
            />
          )}
        </Panel>
        <Panel
          title="Next schedules"
          actions={<SeeAll href="/schedules" count={schedules.length} />}
        >
          {coming.length === 0 ? (
            <Empty title="Nothing is scheduled" />
          ) : (
            <Table<(typeof coming)[number]>
              label="Next schedules"
              rows={coming}
              columns={[
                textColumn("Schedule", ({ name }) => name, { style: "name" }),
                textColumn("Kind", ({ kind }) => labelOf(kind)),
                textColumn("Next", ({ nextAt }) => instant(nextAt)),
              ]}
            />
          )}
        </Panel>
      </Columns>
    </>
  );
}

function LatestResults(): ReactNode {
  return (
    <Panel title="Latest result of each kind">
      <Loaded from={useData(LATEST, {})}>
        {(byKind) => {
          const runs = KINDS.flatMap(({ kind }) => byKind[typeNameOf(kind)]!.nodes);
          return runs.length > 0 ? (
            <RunTable label="Latest results" runs={runs} />
          ) : (
            <Empty title="No results yet">Import some prices, then queue a run.</Empty>
          );
        }}
      </Loaded>
    </Panel>
  );
}

export function OverviewPage(): ReactNode {
  const activity = useData(ACTIVITY, {}, { every: ({ open }) => (open.totalCount > 0 ? 2 : 5) });
  return (
    <Page title="Overview" actions={<MainAction href="/runs/new">New run</MainAction>}>
      <Watched />
      <Loaded from={activity}>{(data) => <Activity {...data} />}</Loaded>
      <LatestResults />
    </Page>
  );
}
