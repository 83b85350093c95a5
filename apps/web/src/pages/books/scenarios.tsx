import type { ReactNode } from "react";
import { graphql } from "../../api/document.ts";
import { change, type Format, MISSING, plain } from "../../format/figures.ts";
import { inFormOrder, named } from "../../forms/input.ts";
import { MutationForm } from "../../forms/mutation-form.tsx";
import { MUTATIONS } from "../../generated/mutations.ts";
import type { ScenarioRowFragment } from "../../generated/types.ts";
import { useControlColumn } from "../../shell/control-column.tsx";
import { FormButton } from "../../shell/links.tsx";
import { DeleteButton } from "../../ui/action-button.tsx";
import { Panel } from "../../ui/panel.tsx";
import { useSetting } from "../../ui/setting.ts";
import { figureColumn, Table, textColumn } from "../../ui/table.tsx";

export const SCENARIO = graphql(`fragment ScenarioRow on Scenario {
  name description standard priceShock volatilityShock rateShock days replayFrom replayTo
  withMarket currencyShock
  priceShocks { underlying shock }
  currencyShocks { currency shock }
}`);

const DELETE = graphql(`mutation DeleteScenario($name: String!) { deleteScenario(name: $name) }`);

type Props = { readonly scenarios: readonly ScenarioRowFragment[] };

export function ScenarioForm({ scenarios }: Props): ReactNode {
  const [copied] = useSetting("copy");
  const { createScenario } = MUTATIONS;
  return (
    <MutationForm
      key={copied}
      name="scenario"
      title="Scenario editor"
      action="Store the scenario"
      mutation={createScenario}
      inputs={inFormOrder(named(createScenario.args, ["scenario"])[0]!.fields!)}
      initial={{ ...scenarios.find(({ name }) => name === copied), name: "", description: "" }}
      variables={(scenario) => ({ scenario })}
    />
  );
}

function othersOf(scenario: ScenarioRowFragment): string {
  const { priceShocks, currencyShocks, replayFrom, replayTo } = scenario;
  const shocks = [
    ...priceShocks.map(({ underlying, shock }) => `${underlying} ${change(shock)}`),
    ...currencyShocks.map(({ currency, shock }) => `${currency} ${change(shock)}`),
  ];
  return [...shocks, ...(replayFrom ? [`${replayFrom} to ${replayTo}`] : [])].join(", ");
}

function priceShockOf(ofMarket: boolean): (scenario: ScenarioRowFragment) => number {
  return ({ priceShock, withMarket }) => (withMarket === ofMarket ? priceShock : 0);
}

function unlessZero(format: Format): Format {
  return (value) => (value ? format(value) : MISSING);
}

export function Scenarios({ scenarios }: Props): ReactNode {
  const controls = useControlColumn<ScenarioRowFragment>("ANALYST", ({ name, standard }) => (
    <>
      {!standard && <DeleteButton name={name} mutation={DELETE} confirm="Its runs stay." />}
      <FormButton form="scenario" settings={{ copy: name }}>
        Copy
      </FormButton>
    </>
  ));
  return (
    <Panel
      title="Scenarios"
      actions={
        <FormButton form="scenario" settings={{ copy: "" }}>
          New scenario
        </FormButton>
      }
    >
      <Table<ScenarioRowFragment>
        label="Scenarios"
        rows={scenarios}
        keyOf={({ name }) => name}
        columns={[
          textColumn("Name", ({ name }) => name),
          textColumn("Source", ({ standard }) => (standard ? "Standard" : "Stored")),
          textColumn(
            "Description",
            (each) => [each.description, othersOf(each)].filter(Boolean).join("; "),
            { style: "prose" },
          ),
          figureColumn("Prices", priceShockOf(false), unlessZero(change), {
            help: "Every price that is not named",
          }),
          figureColumn("Market", priceShockOf(true), unlessZero(change), {
            help: "Each series that is not named moves as it does with the market",
          }),
          figureColumn("Currencies", ({ currencyShock }) => currencyShock, unlessZero(change), {
            help: "Every currency that is not named, against the book's",
          }),
          figureColumn("Volatility", ({ volatilityShock }) => volatilityShock, unlessZero(change)),
          figureColumn("Rate", ({ rateShock }) => rateShock, unlessZero(change)),
          figureColumn("Days", ({ days }) => days, unlessZero(plain)),
          ...controls,
        ]}
      />
    </Panel>
  );
}
