import type { ReactNode } from "react";
import { graphql } from "../api/document.ts";
import { MISSING, pValue, twoDecimals } from "../format/figures.ts";
import { capitalised } from "../format/words.ts";
import type { BatteryTestFragment } from "../generated/types.ts";
import { PassOrFail, ToneMark } from "../ui/badge.tsx";
import { figureColumn, Table, textColumn } from "../ui/table.tsx";

export const BATTERY_TEST = graphql(`fragment BatteryTest on BacktestTest {
  id name description measure statistic pValue exactPValue simulated passed fault reason
}`);

/** A p-value with its outcome, in a shape and in words as well as in colour. */
export function Tested({
  p,
  passed,
  title,
}: {
  p: number | null;
  passed: boolean;
  title?: string;
}): ReactNode {
  return (
    <span className={passed ? "tested" : "tested bad"} title={title}>
      {pValue(p)}
      <ToneMark tone={passed ? "good" : "bad"} />
      <span className="unseen">{passed ? "pass" : "fail"}</span>
    </span>
  );
}

/** One cell of the model-by-test table. */
export function TestCell({ test }: { readonly test: BatteryTestFragment | undefined }): ReactNode {
  if (test?.passed == null)
    return (
      <span className="tested untested" title={test?.reason ?? undefined}>
        {MISSING}
      </span>
    );
  const title = `Statistic ${twoDecimals(test.statistic)}; large-sample p ${pValue(test.pValue)}`;
  return <Tested p={test.exactPValue ?? test.pValue} passed={test.passed} title={title} />;
}

/** Every test of one set of forecasts, whichever tests the server has. */
export function Battery({ tests }: { readonly tests: readonly BatteryTestFragment[] }): ReactNode {
  return (
    <Table<BatteryTestFragment>
      label="Tests"
      rows={tests}
      columns={[
        {
          title: "Test",
          style: "prose",
          cell: ({ name, description }) => (
            <>
              {name} <small>{description}</small>
            </>
          ),
        },
        {
          title: "Outcome",
          cell: ({ passed }) => (passed === null ? MISSING : <PassOrFail passed={passed} />),
        },
        textColumn("Of", ({ measure }) => measure),
        figureColumn("Statistic", ({ statistic }) => statistic, twoDecimals),
        figureColumn("Large-sample p", (test) => test.pValue, pValue),
        figureColumn("Exact or simulated p", ({ exactPValue }) => exactPValue, pValue),
        textColumn("Note", ({ fault, reason }) => capitalised(fault ?? reason ?? ""), {
          style: "prose",
        }),
      ]}
    />
  );
}
