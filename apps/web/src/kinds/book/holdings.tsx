import type { ReactNode } from "react";
import { graphql } from "../../api/document.ts";
import { barColumn } from "../../charts/bar.tsx";
import { money, price, share } from "../../format/figures.ts";
import { capitalised, inCurrency } from "../../format/words.ts";
import type { BookHoldingsFragment } from "../../generated/types.ts";
import { ToneMark } from "../../ui/badge.tsx";
import { Footnotes, Panel } from "../../ui/panel.tsx";
import { type Column, figureColumn, filledColumns, Table, textColumn } from "../../ui/table.tsx";

export const HOLDINGS = graphql(`fragment BookHoldings on BookResult {
  currency value cashDelta cashGamma vega theta
  fullRevaluation { valueAtRisk expectedShortfall }
  underlyings {
    symbol price currency exchangeRate annualVolatility value cashDelta
    deltaNormalValueAtRisk deltaGammaValueAtRisk quadraticValueAtRisk deltaGammaFlagged
    contribution { valueAtRisk expectedShortfall }
  }
  positions {
    label type currency style volatilitySeries volatility value cashDelta cashGamma vega theta
    contribution { valueAtRisk expectedShortfall }
  }
}`);

interface Contributor {
  readonly contribution: {
    readonly valueAtRisk: number;
    readonly expectedShortfall: number | null;
  };
}

function contributionColumns<Row extends Contributor>(rows: readonly Row[]): Column<Row>[] {
  const group = "Contribution";
  const bars = barColumn("VaR", rows, ({ contribution }) => contribution.valueAtRisk, money, true);
  return [
    { ...bars, group },
    figureColumn("ES", ({ contribution }) => contribution.expectedShortfall, money, { group }),
  ];
}

type Position = BookHoldingsFragment["positions"][number];

/** What a position's label leaves out. */
function termsOf(
  { type, currency, style, volatilitySeries }: Partial<Omit<Position, "contribution">>,
  book: BookHoldingsFragment,
): string {
  const terms = [
    style && capitalised(style),
    type !== "cash" && currency && currency !== book.currency && `priced in ${currency}`,
    volatilitySeries && `volatility moves with ${volatilitySeries}`,
  ];
  return capitalised(terms.filter(Boolean).join(", "));
}

export function Holdings({ result }: { readonly result: BookHoldingsFragment }): ReactNode {
  const { underlyings, currency } = result;
  const hasCash = result.positions.some(({ type }) => type === "cash");
  const hasOptions = result.positions.some(({ volatility }) => volatility !== null);
  const positions = result.positions.toSorted(
    (a, b) => b.contribution.valueAtRisk - a.contribution.valueAtRisk,
  );
  const total = {
    ...result,
    label: "The book",
    volatility: null,
    contribution: result.fullRevaluation,
  };
  type Row = typeof total | Position;
  const alone = { group: "VaR on its own" };
  return (
    <>
      <Panel
        title="Contributions by underlying"
        note={`By full revaluation. ${hasCash ? "With those of the cash, below, they" : "They"} add up to the book's figures, and a hedge's is negative. ${inCurrency(currency)}`}
      >
        <Table<(typeof underlyings)[number]>
          label="Underlyings"
          rows={underlyings}
          sortable
          columns={[
            textColumn("Underlying", ({ symbol }) => symbol),
            ...contributionColumns(underlyings),
            figureColumn("Price", (each) => each.price, price, {
              cell: (each) =>
                [each.currency !== currency && each.currency, price(each.price)]
                  .filter(Boolean)
                  .join(" "),
            }),
            ...filledColumns(underlyings, [
              figureColumn(
                "Exchange rate",
                (each) => (each.currency === currency ? null : each.exchangeRate),
                price,
                {
                  help: `${currency} for one unit of the price's currency`,
                },
              ),
            ]),
            figureColumn("Volatility a year", (each) => each.annualVolatility, share),
            figureColumn("Cash delta", ({ cashDelta }) => cashDelta, money),
            figureColumn("Delta-normal", (each) => each.deltaNormalValueAtRisk, money, alone),
            figureColumn("Delta-gamma", (each) => each.deltaGammaValueAtRisk, money, {
              ...alone,
              cell: (each) => (
                <span className="tested">
                  {each.deltaGammaFlagged && <ToneMark tone="warn" />}
                  {each.deltaGammaFlagged && <span className="unseen">unreliable:</span>}
                  {money(each.deltaGammaValueAtRisk)}
                </span>
              ),
            }),
            figureColumn("Quadratic", (each) => each.quadraticValueAtRisk, money, alone),
          ]}
        />
        <Footnotes
          notes={[
            underlyings.some((each) => each.deltaGammaFlagged) &&
              "A triangle marks a delta-gamma VaR that is over 10% from the quadratic one.",
          ]}
        />
      </Panel>
      <Panel
        title="Contributions by position"
        note={`${hasOptions ? "Gamma is for a rise of 1%, vega for a point of volatility, and theta for a trading day. " : ""}${inCurrency(currency)}`}
      >
        <Table<Row>
          label="Positions"
          rows={positions}
          total={total}
          sortable
          limit={25}
          columns={[
            textColumn("Position", ({ label }) => label, {
              cell: (each) => (
                <>
                  {each.label} <small>{termsOf(each, result)}</small>
                </>
              ),
            }),
            ...contributionColumns([...positions, total]),
            ...filledColumns<Row>(positions, [
              figureColumn("Volatility", ({ volatility }) => volatility, share),
              figureColumn("Value", ({ value }) => value, money),
              figureColumn("Cash delta", ({ cashDelta }) => cashDelta, money),
              figureColumn("Cash gamma", ({ cashGamma }) => cashGamma, money),
              figureColumn("Vega", ({ vega }) => vega, money),
              figureColumn("Theta", ({ theta }) => theta, money),
            ]),
          ]}
        />
      </Panel>
    </>
  );
}
