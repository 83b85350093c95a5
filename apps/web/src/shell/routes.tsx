import { type ComponentType, type ReactNode, useEffect } from "react";
import { Link, Route, Switch, useLocation } from "wouter";
import type { Role } from "../generated/types.ts";
import { AlertsPage } from "../pages/alerts/alerts.tsx";
import { BookPage } from "../pages/books/book.tsx";
import { BooksPage } from "../pages/books/books.tsx";
import { ImportPage } from "../pages/instruments/import.tsx";
import { InstrumentPage } from "../pages/instruments/instrument.tsx";
import { InstrumentsPage } from "../pages/instruments/instruments.tsx";
import { KeysPage } from "../pages/keys.tsx";
import { LedgerPage } from "../pages/ledger/ledger.tsx";
import { OverviewPage } from "../pages/overview/overview.tsx";
import { NewRunPage } from "../pages/runs/new-run.tsx";
import { RunPage } from "../pages/runs/run.tsx";
import { RunsPage } from "../pages/runs/runs.tsx";
import { SideBySidePage } from "../pages/runs/side-by-side.tsx";
import { SchedulesPage } from "../pages/schedules/schedules.tsx";
import { Boundary } from "./boundary.tsx";
import { useMay } from "./caller.tsx";
import { Page } from "./page.tsx";

/** Each path, its page, and the least role that has a use for it. */
const PAGES: readonly (readonly [string, ComponentType, Role?])[] = [
  ["/", OverviewPage],
  ["/instruments", InstrumentsPage],
  ["/instruments/import", ImportPage, "ANALYST"],
  ["/instruments/view", InstrumentPage],
  ["/books", BooksPage],
  ["/books/view", BookPage],
  ["/runs", RunsPage],
  ["/runs/new", NewRunPage, "ANALYST"],
  ["/runs/side-by-side", SideBySidePage],
  ["/runs/:id", RunPage],
  ["/schedules", SchedulesPage],
  ["/ledger", LedgerPage],
  ["/alerts", AlertsPage],
  ["/keys", KeysPage, "ADMIN"],
];

function Guarded({ least, children }: { least: Role; children: ReactNode }): ReactNode {
  if (useMay(least)) return children;
  return (
    <Page title="Not for this key" note={`This page needs the ${least.toLowerCase()} role.`} />
  );
}

export function Routes(): ReactNode {
  const [path] = useLocation();
  useEffect(() => void scrollTo(0, 0), [path]);
  return (
    <Boundary key={path}>
      <Switch>
        {PAGES.map(([pattern, Content, least = "VIEWER"]) => (
          <Route key={pattern} path={pattern}>
            <Guarded least={least}>
              <Content />
            </Guarded>
          </Route>
        ))}
        <Route>
          <Page title="No such page" note={<Link href="/">Go to the overview</Link>} />
        </Route>
      </Switch>
    </Boundary>
  );
}
