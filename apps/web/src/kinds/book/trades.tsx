import type { ReactNode } from "react";
import { graphql } from "../../api/document.ts";
import { money, signedMoney } from "../../format/figures.ts";
import { firstFew, quantity } from "../../format/words.ts";
import type { BookTradesFragment } from "../../generated/types.ts";
import { Panel } from "../../ui/panel.tsx";
import { figureColumn, Table, textColumn } from "../../ui/table.tsx";

export const TRADES = graphql(`fragment BookTrades on BookResult {
  fullRevaluation { valueAtRisk }
  underlyings { symbol bestTrade { type quantity valueAtRisk } }
  trades {
    labels
    before { value valueAtRisk expectedShortfall }
    after { value valueAtRisk expectedShortfall }
    change { value valueAtRisk expectedShortfall }
  }
}`);

type Props = { readonly result: BookTradesFragment };

const MEASURES = [
  ["VaR", "valueAtRisk"],
  ["ES", "expectedShortfall"],
  ["Value", "value"],
] as const;

export function ProposedTrades({ result: { trades } }: Props): ReactNode {
  if (!trades) return null;
  return (
    <Panel
      title={quantity(trades.labels.length, "proposed trade")}
      note={`${firstFew(trades.labels, 12)}. What they cost is not deducted. All other figures are of the book without them.`}
    >
      <Table<(typeof MEASURES)[number]>
        label="Before and after the trades"
        rows={MEASURES}
        columns={[
          textColumn("Figure", ([name]) => name),
          figureColumn("Before", ([, measure]) => trades.before[measure], money),
          figureColumn("After", ([, measure]) => trades.after[measure], money),
          figureColumn("Change", ([, measure]) => trades.change[measure], signedMoney),
        ]}
      />
    </Panel>
  );
}

type BestTrade = NonNullable<BookTradesFragment["underlyings"][number]["bestTrade"]>;

function orderOf({ type, quantity: units }: BestTrade): string {
  if (units === 0) return "None helps";
  const size = Math.abs(units);
  const what = type === "future" ? `futures on ${quantity(size, "unit")}` : quantity(size, "share");
  return `${units < 0 ? "Sell" : "Buy"} ${what}`;
}

export function BestTrades({ result }: Props): ReactNode {
  const rows = result.underlyings
    .flatMap(({ symbol, bestTrade }) => (bestTrade ? [{ symbol, ...bestTrade }] : []))
    .sort((a, b) => a.valueAtRisk - b.valueAtRisk);
  if (rows.length === 0) return null;
  return (
    <Panel
      title="Best trades"
      note={`In each underlying, the trade that lowers the VaR most from ${money(result.fullRevaluation.valueAtRisk)}. They are alternatives, and do not add up. Each VaR is an estimate: run the trade to measure it.`}
    >
      <Table<(typeof rows)[number]>
        label="Best trades"
        rows={rows}
        limit={5}
        columns={[
          textColumn("Underlying", ({ symbol }) => symbol),
          { title: "Trade", cell: (row) => <span className="wrapping">{orderOf(row)}</span> },
          figureColumn("VaR after", ({ valueAtRisk }) => valueAtRisk, money),
        ]}
      />
    </Panel>
  );
}
