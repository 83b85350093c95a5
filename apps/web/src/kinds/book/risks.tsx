import type { ReactNode } from "react";
import { graphql } from "../../api/document.ts";
import { barColumn } from "../../charts/bar.tsx";
import { money } from "../../format/figures.ts";
import { capitalised } from "../../format/words.ts";
import type { BookRisksFragment } from "../../generated/types.ts";
import { Panel } from "../../ui/panel.tsx";
import { figureColumn, Table, textColumn } from "../../ui/table.tsx";

export const RISKS = graphql(`fragment BookRisks on BookResult {
  risks { risk valueAtRisk expectedShortfall }
  fullRevaluation { valueAtRisk expectedShortfall }
}`);

const NAMES: Readonly<Record<string, string>> = {
  price: "Prices",
  volatility: "Implied volatility",
  currency: "Currencies",
  time: "Time passing",
};

export function riskName(risk: string): string {
  return NAMES[risk] ?? capitalised(risk);
}

/** The kinds of risk that a book has, if it has several. */
export function partsOf({ risks }: BookRisksFragment): NonNullable<BookRisksFragment["risks"]> {
  const parts = (risks ?? []).filter((each) => each.valueAtRisk || each.expectedShortfall);
  return parts.length > 1 ? parts : [];
}

export function Risks({ result }: { readonly result: BookRisksFragment }): ReactNode {
  const parts = partsOf(result);
  if (parts.length === 0) return null;
  const total = { ...result.fullRevaluation, risk: "the book" };
  return (
    <Panel
      title="Kinds of risk"
      note="What the losses in the tail come from. A negative part offsets the others."
    >
      <Table<typeof total>
        label="Kinds of risk"
        rows={parts}
        total={total}
        columns={[
          textColumn("Risk", ({ risk }) => riskName(risk)),
          barColumn<typeof total>(
            "VaR",
            [...parts, total],
            ({ valueAtRisk }) => valueAtRisk,
            money,
            true,
          ),
          figureColumn("ES", ({ expectedShortfall }) => expectedShortfall, money),
        ]}
      />
    </Panel>
  );
}
