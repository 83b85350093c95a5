import type { ReactNode } from "react";
import { graphql } from "../../api/document.ts";
import { barColumn } from "../../charts/bar.tsx";
import { HeatMap } from "../../charts/heat-map.tsx";
import { change, money, move } from "../../format/figures.ts";
import { firstFew, inCurrency } from "../../format/words.ts";
import type { BookStressFragment } from "../../generated/types.ts";
import { ToneMark } from "../../ui/badge.tsx";
import { Panel } from "../../ui/panel.tsx";
import { Table, textColumn } from "../../ui/table.tsx";

export const STRESS = graphql(`fragment BookStress on BookResult {
  currency
  scenarios { name description profit note losers { label profit } currencies { currency shock } }
  worstScenario { name }
  ladder { priceShocks volatilityShocks profits }
}`);

type Scenario = BookStressFragment["scenarios"][number];

/** The largest first. */
function currencyMoves({ currencies }: Scenario): string {
  const moves = (currencies ?? [])
    .filter(({ shock }) => shock !== 0)
    .sort((a, b) => Math.abs(b.shock) - Math.abs(a.shock));
  return firstFew(
    moves.map(({ currency, shock }) => `${currency}\u00a0${move(shock)}`),
    4,
  );
}

export function Stress({ result }: { readonly result: BookStressFragment }): ReactNode {
  const { scenarios, worstScenario } = result;
  const { priceShocks, volatilityShocks, profits } = result.ladder;
  return (
    <>
      <Panel
        title="Scenario ladder"
        note={`The profit if every price and every volatility moves at once. ${inCurrency(result.currency)}`}
      >
        <HeatMap
          label="Profit by change in price and in volatility"
          rows={{ title: "Added volatility", values: volatilityShocks, format: change }}
          columns={{ title: "Change in price", values: priceShocks, format: change }}
          valueAt={(volatility, price) =>
            profits[priceShocks.indexOf(price)]?.[volatilityShocks.indexOf(volatility)]
          }
          format={money}
        />
      </Panel>
      {scenarios.length > 0 && (
        <Panel title="Scenarios" note={worstScenario && `The worst is ${worstScenario.name}.`}>
          <Table<Scenario>
            label="Scenarios"
            rows={scenarios}
            sortable
            marked={({ name }) => name === worstScenario?.name}
            columns={[
              textColumn("Scenario", ({ name }) => name),
              barColumn("Profit", scenarios, ({ profit }) => profit, money),
              textColumn("What happens", ({ description }) => description, {
                style: "prose",
                cell: (each) => (
                  <>
                    {each.description}
                    {currencyMoves(each) && (
                      <small>
                        Against {result.currency}: {currencyMoves(each)}
                      </small>
                    )}
                    {each.note && (
                      <small>
                        <ToneMark tone="warn" /> {each.note}
                      </small>
                    )}
                  </>
                ),
              }),
              textColumn(
                "Loses most",
                ({ losers: [worst] }) => worst && `${worst.label}: ${money(worst.profit)}`,
              ),
            ]}
          />
        </Panel>
      )}
    </>
  );
}
