import type { ReactNode } from "react";
import { type DataOf, graphql } from "../api/document.ts";
import { barColumn } from "../charts/bar.tsx";
import { level, money, plain } from "../format/figures.ts";
import { inCurrency, quantity } from "../format/words.ts";
import { Amount } from "../results/amount.tsx";
import { BATTERY_TEST } from "../results/battery.tsx";
import { PROFIT_AXIS, RecordView, recordFigures } from "../results/record.tsx";
import { Badge } from "../ui/badge.tsx";
import { Tabs } from "../ui/choice.tsx";
import { Panel } from "../ui/panel.tsx";
import { useSettings } from "../ui/setting.ts";
import { figureColumn, Table, textColumn } from "../ui/table.tsx";
import { defineKind } from "./kind.ts";

const SUMMARY = graphql(`fragment BacktestBookSummary on BacktestBookResult {
  currency days
  levels {
    confidence passed violations expectedViolations meanValueAtRisk
    kupiec { pValue }
    conditionalCoverage { pValue }
    latestTrafficLight { zone days addOn }
  }
}`);

const DETAIL = graphql(
  `fragment BacktestBookDetail on BacktestBookResult {
    ...BacktestBookSummary
    book dated model window times profits
    worstDays { time profit valueAtRisk violation losers { line label profit } }
    levels {
      fault tooDeep firmLoss valueAtRisk expectedShortfall violationTimes
      trafficLight { zone days addOn }
      losses { name mean reason }
      tests { ...BatteryTest }
    }
  }`,
  SUMMARY,
  BATTERY_TEST,
);

type Result = DataOf<typeof DETAIL>;
type WorstDay = Result["worstDays"][number];

function losersOf({ losers: [first, ...rest] }: WorstDay): ReactNode {
  const text = ({ label, profit }: WorstDay["losers"][number]): string =>
    `${label}: ${money(profit)}`;
  return (
    first && (
      <div className="roomy">
        {text(first)} <small>{rest.map(text).join("; ")}</small>
      </div>
    )
  );
}

function WorstDays({ result, at }: { readonly result: Result; readonly at: string }): ReactNode {
  const { worstDays } = result;
  if (worstDays.length === 0) return null;
  return (
    <Panel
      title="Worst days"
      note={`The largest losses, and the deepest violations of the ${at} VaR. ${inCurrency(result.currency)}`}
    >
      <Table<WorstDay>
        label="Worst days"
        rows={worstDays}
        sortable
        columns={[
          textColumn("Day", ({ time }) => time),
          barColumn("Profit", worstDays, ({ profit }) => profit, money),
          figureColumn(`${at} VaR`, ({ valueAtRisk }) => valueAtRisk, money),
          {
            title: "Outcome",
            order: ({ violation }) => Number(!violation),
            cell: ({ violation }) => (violation ? <Badge tone="bad">Violation</Badge> : "Within"),
          },
          { title: "Positions that lost most", style: "prose", cell: losersOf },
        ]}
      />
    </Panel>
  );
}

function View({ result }: { readonly result: Result }): ReactNode {
  const { book, dated, days, times, profits, currency } = result;
  const { showsAll } = useSettings();
  const levels = result.levels.toSorted((a, b) => b.confidence - a.confidence);
  const highest = levels[0]!;
  const held = dated ? "the positions of each day" : "today's positions, carried back";
  const note = `${book ?? "The book"}: ${held}. Each forecast is by ${result.model}, from the ${quantity(result.window, "day")} before it. ${inCurrency(currency)}`;
  return (
    <Tabs
      name="level"
      label="Confidence"
      items={levels}
      labelOf={({ confidence }) => level(confidence)}
    >
      {(each) => (
        <RecordView
          record={{ ...each, days, times, returns: profits }}
          y={PROFIT_AXIS}
          meanValueAtRisk={<Amount of={each.meanValueAtRisk} currency={currency} />}
          note={note}
        >
          {(each === highest || !showsAll) && (
            <WorstDays result={result} at={level(highest.confidence)} />
          )}
        </RecordView>
      )}
    </Tabs>
  );
}

export const backtestBook = defineKind({
  kind: "backtest-book",
  title: "Backtest book",
  mainOptions: ["confidence", "window", "days", "currency", "rate", "model", "volatilitySeries"],
  summary: SUMMARY,
  keyFigures: ({ currency, days, levels }) => [
    ...(currency ? [["Currency", currency] as const] : []),
    ["Days", days, plain],
    ...levels.flatMap((each) => recordFigures(each, PROFIT_AXIS, ` at ${level(each.confidence)}`)),
  ],
  detail: DETAIL,
  View,
});
