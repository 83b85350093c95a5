import type { ReactNode } from "react";
import { type DataOf, graphql } from "../api/document.ts";
import type { Axis } from "../charts/plot.ts";
import { level, percent } from "../format/figures.ts";
import { BATTERY_TEST } from "../results/battery.tsx";
import { PROFIT_AXIS, RecordView, recordFigures } from "../results/record.tsx";
import { defineKind } from "./kind.ts";

const SUMMARY = graphql(`fragment EvaluateSummary on EvaluateResult {
  unit days passed violations expectedViolations meanValueAtRisk
  kupiec { pValue }
  conditionalCoverage { pValue }
  latestTrafficLight { zone days addOn }
}`);

const DETAIL = graphql(
  `fragment EvaluateDetail on EvaluateResult {
    ...EvaluateSummary
    confidence reading fault tooDeep firmLoss times returns valueAtRisk expectedShortfall violationTimes
    trafficLight { zone days addOn }
    tests { ...BatteryTest }
    losses { name mean reason }
  }`,
  SUMMARY,
  BATTERY_TEST,
);

function axisOf({ unit }: { readonly unit: string }): Axis {
  return unit === "money" ? PROFIT_AXIS : { label: "Return", format: percent, ticks: level };
}

function View({ result }: { readonly result: DataOf<typeof DETAIL> }): ReactNode {
  return <RecordView record={result} y={axisOf(result)} note={result.reading} />;
}

export const evaluate = defineKind({
  kind: "evaluate",
  title: "Evaluate",
  mainOptions: ["confidence", "unit", "sign"],
  summary: SUMMARY,
  keyFigures: (result) => recordFigures(result, axisOf(result)),
  detail: DETAIL,
  View,
});
