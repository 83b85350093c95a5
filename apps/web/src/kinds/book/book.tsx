import type { ReactNode } from "react";
import { type DataOf, graphql } from "../../api/document.ts";
import { barColumn } from "../../charts/bar.tsx";
import { Histogram } from "../../charts/histogram.tsx";
import type { Rule } from "../../charts/plot.ts";
import { compact, level, money } from "../../format/figures.ts";
import { inCurrency, quantity } from "../../format/words.ts";
import { Amount } from "../../results/amount.tsx";
import { Figures } from "../../ui/figures.tsx";
import { Columns, Panel } from "../../ui/panel.tsx";
import { figureColumn, Table } from "../../ui/table.tsx";
import { defineKind, type KeyFigure } from "../kind.ts";
import { HOLDINGS, Holdings } from "./holdings.tsx";
import { partsOf, RISKS, Risks, riskName } from "./risks.tsx";
import { STRESS, Stress } from "./stress.tsx";
import { BestTrades, ProposedTrades, TRADES } from "./trades.tsx";

const RISK = graphql(`fragment MethodRisk on BookRisk { valueAtRisk expectedShortfall note }`);

const SUMMARY = graphql(
  `fragment BookSummary on BookResult {
    ...BookRisks
    value currency
    trades { after { valueAtRisk expectedShortfall } }
    deltaNormal { ...MethodRisk }
    deltaGamma { ...MethodRisk }
    quadratic { ...MethodRisk }
    fullRevaluation { ...MethodRisk }
    worstScenario { name profit }
  }`,
  RISK,
  RISKS,
);

const DETAIL = graphql(
  `fragment BookDetail on BookResult {
    ...BookSummary
    ...BookHoldings
    ...BookStress
    ...BookTrades
    book time model confidence horizon paths simulationError
    histogram { lower upper count }
  }`,
  SUMMARY,
  HOLDINGS,
  STRESS,
  TRADES,
);

const METHODS = [
  ["Full revaluation", "fullRevaluation"],
  ["Delta-normal", "deltaNormal"],
  ["Delta-gamma", "deltaGamma"],
  ["Quadratic", "quadratic"],
] as const;

type Result = DataOf<typeof DETAIL>;

/** A result with no `risks` is of the first engine, which drew paths at every horizon. */
function isOfPastDays({ horizon, risks }: Result): boolean {
  return horizon === 1 && Boolean(risks);
}

function distributionNote(result: Result): string {
  const { paths, simulationError } = result;
  const trimmed = paths < 1000 ? "" : ", less the outermost 0.1% on each side";
  if (isOfPastDays(result))
    return `${quantity(paths, "past day")}${trimmed}. Each is used once, so there is no simulation error.`;
  const error =
    simulationError > 0 ? ` The VaR's simulation error is ${money(simulationError)}.` : "";
  return `${quantity(paths, "path")}${trimmed}.${error}`;
}

function View({ result }: { readonly result: Result }): ReactNode {
  const amount = (of: number | null | undefined): ReactNode => (
    <Amount of={of} currency={result.currency} />
  );
  const { valueAtRisk, expectedShortfall } = result.fullRevaluation;
  const basis = `${level(result.confidence)}, ${quantity(result.horizon, "day")}`;
  const rules: Rule[] = [{ axis: "x", at: -valueAtRisk, label: `VaR ${money(valueAtRisk)}` }];
  if (expectedShortfall !== null)
    rules.push({ axis: "x", at: -expectedShortfall, label: `ES ${money(expectedShortfall)}` });
  return (
    <>
      <Figures
        figures={[
          {
            label: "Value",
            value: amount(result.value),
            note: `on ${result.time}`,
          },
          { label: "VaR", value: amount(valueAtRisk), note: basis },
          { label: "ES", value: amount(expectedShortfall), note: basis },
          {
            label: "Worst scenario",
            value: amount(result.worstScenario?.profit),
            note: result.worstScenario?.name,
          },
          { label: "Cash delta", value: amount(result.cashDelta) },
          ...(result.vega === 0
            ? []
            : [{ label: "Vega", value: amount(result.vega), note: "a point of volatility" }]),
        ]}
      />
      <ProposedTrades result={result} />
      <Columns>
        <Risks result={result} />
        <BestTrades result={result} />
      </Columns>
      <Columns>
        <Panel
          title="Methods"
          note={`${result.book ? `${result.book}: ` : ""}${basis}, from ${result.model}. ${inCurrency(result.currency)}`}
        >
          <Table<(typeof METHODS)[number]>
            label="Risk by each method"
            rows={METHODS}
            columns={[
              {
                title: "Method",
                style: "prose",
                cell: ([name, method]) => (
                  <>
                    {name} <small>{result[method].note}</small>
                  </>
                ),
              },
              barColumn("VaR", METHODS, ([, method]) => result[method].valueAtRisk, money, true),
              figureColumn("ES", ([, method]) => result[method].expectedShortfall, money),
            ]}
          />
        </Panel>
        <Panel title="Distribution of the profit" note={distributionNote(result)}>
          <Histogram
            label="Simulated profits"
            bins={result.histogram}
            counted={isOfPastDays(result) ? "Days" : "Paths"}
            x={{ label: "Profit", format: money, ticks: compact }}
            rules={rules}
          />
        </Panel>
      </Columns>
      <Holdings result={result} />
      <Stress result={result} />
    </>
  );
}

export const book = defineKind({
  kind: "book",
  title: "Book",
  mainOptions: [
    "confidence",
    "horizon",
    "currency",
    "rate",
    "model",
    "volatilitySeries",
    "scenarios",
    "customScenarios",
  ],
  summary: SUMMARY,
  keyFigures: (result) => [
    ...(result.currency ? [["Currency", result.currency] as const] : []),
    ["Value", result.value, money],
    ...METHODS.map(
      ([name, method]): KeyFigure => [`${name} VaR`, result[method].valueAtRisk, money],
    ),
    ["Full revaluation ES", result.fullRevaluation.expectedShortfall, money],
    ...partsOf(result).map(
      ({ risk, valueAtRisk }): KeyFigure => [
        `VaR from ${riskName(risk).toLowerCase()}`,
        valueAtRisk,
        money,
      ],
    ),
    ...(result.trades
      ? ([
          ["VaR after the trades", result.trades.after.valueAtRisk, money],
          ["ES after the trades", result.trades.after.expectedShortfall, money],
        ] as const)
      : []),
    ["Worst scenario", result.worstScenario?.name ?? "none"],
    ["Its profit", result.worstScenario?.profit, money],
  ],
  detail: DETAIL,
  View,
  shownInPlace: ({ scenarios }) =>
    scenarios.flatMap(({ name, note }) => (note ? [`scenario ${name}: ${note}`] : [])),
  editor: {
    option: "customScenarios",
    title: "Scenario editor",
    note: "Stress this book, at the same prices, with scenarios of your own.",
  },
});
