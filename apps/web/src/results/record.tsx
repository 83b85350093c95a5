import type { ReactNode } from "react";
import { Chart } from "../charts/chart.tsx";
import { type Axis, lossLine } from "../charts/plot.ts";
import {
  compact,
  estimate,
  level,
  money,
  oneDecimal,
  plain,
  pValue,
  twoDecimals,
} from "../format/figures.ts";
import type { EvaluateDetailFragment } from "../generated/types.ts";
import type { KeyFigure } from "../kinds/kind.ts";
import { Light, PassOrFail } from "../ui/badge.tsx";
import { type Figure, Figures } from "../ui/figures.tsx";
import { Footnotes, Panel } from "../ui/panel.tsx";
import { Battery } from "./battery.tsx";
import { returnSpikes, violationMarks } from "./violations.ts";

// The record of one series of forecasts at one level, whoever made them.

/** With the day's outcomes, be they returns or profits, as `returns`. */
type Forecasts = Omit<EvaluateDetailFragment, "__typename" | "unit" | "reading">;

type Summary = Pick<
  Forecasts,
  | "passed"
  | "latestTrafficLight"
  | "violations"
  | "expectedViolations"
  | "meanValueAtRisk"
  | "kupiec"
  | "conditionalCoverage"
>;

export const PROFIT_AXIS: Axis = { label: "Profit", format: money, ticks: compact };

/** `suffix` tells one level's from another's. */
export function recordFigures(record: Summary, { format }: Axis, suffix = ""): KeyFigure[] {
  return [
    [`Coverage tests${suffix}`, record.passed ? "pass" : "fail"],
    [`Traffic light${suffix}`, record.latestTrafficLight.zone],
    [`Violations${suffix}`, record.violations, plain],
    [`Expected${suffix}`, record.expectedViolations, oneDecimal],
    [`Mean VaR${suffix}`, record.meanValueAtRisk, format],
    [`Kupiec p${suffix}`, record.kupiec.pValue, pValue],
    [`Conditional coverage p${suffix}`, record.conditionalCoverage.pValue, pValue],
  ];
}

function lightFigure(
  label: string,
  span: string,
  { zone, days, addOn }: Forecasts["trafficLight"],
): Figure {
  return {
    label,
    value: <Light zone={zone} />,
    note: `${span} ${plain(days)} days${addOn === null ? "" : `, add-on ${twoDecimals(addOn)}`}`,
  };
}

interface RecordProps {
  readonly record: Forecasts;
  readonly y: Axis;
  readonly meanValueAtRisk?: ReactNode;
  /** How to read the plot. */
  readonly note: string;
  /** What comes between the plot and the tests. */
  readonly children?: ReactNode;
}

export function RecordView({ record, y, meanValueAtRisk, note, children }: RecordProps): ReactNode {
  const { trafficLight, latestTrafficLight } = record;
  const at = level(record.confidence);
  const hasShortfall = record.expectedShortfall.some((value) => value !== null);
  return (
    <>
      <Figures
        figures={[
          {
            label: "Coverage tests",
            value: <PassOrFail passed={record.passed} />,
            note: [`at ${at}`, record.fault ?? (record.tooDeep && "violations too deep for the ES")]
              .filter(Boolean)
              .join(": "),
          },
          {
            label: "Violations",
            value: plain(record.violations),
            note: `${oneDecimal(record.expectedViolations)} expected in ${plain(record.days)} days`,
          },
          lightFigure("Traffic light", "last", latestTrafficLight),
          ...(trafficLight.days > latestTrafficLight.days
            ? [lightFigure("Light overall", "all", trafficLight)]
            : []),
          { label: "Mean VaR", value: meanValueAtRisk ?? y.format(record.meanValueAtRisk) },
        ]}
      />
      <Panel title={`${y.label}s against the ${at} VaR`} note={note}>
        <Chart
          label={`Outcomes against the ${at} forecasts, with violations marked`}
          height={300}
          x={{ times: record.times }}
          y={y}
          series={[
            returnSpikes(record.returns, y.label),
            lossLine("VaR", record.valueAtRisk, { colour: 1 }),
            ...(hasShortfall
              ? [lossLine("ES", record.expectedShortfall, { colour: 2, draw: "dashed" })]
              : []),
            violationMarks(record, record.violationTimes),
          ]}
        />
      </Panel>
      {children}
      <Panel title={`Tests at ${at}`}>
        <Battery tests={record.tests} />
        <Footnotes
          notes={[
            ...record.losses.map(
              ({ name, mean, reason }) => `${name}: ${reason ?? estimate(mean)}`,
            ),
            `Firm loss: ${estimate(record.firmLoss)}`,
          ]}
        />
      </Panel>
    </>
  );
}
