import { counted, parseOptions } from "@tailmark/analyses";
import {
  type ListedScenario,
  listScenarios,
  scenarioInput,
  unnamedScenario,
} from "@tailmark/analyses/scenarios";
import type { Command } from "commander";
import { namedNumbersFlag } from "../flags/named-numbers.ts";
import { addOptionFlags, givenOptions } from "../flags/option-flags.ts";
import { addExamples } from "../flags/shared-flags.ts";
import { signedPercent } from "../output/figures.ts";
import { table } from "../output/table.ts";
import { connect } from "../remote/client.ts";
import { fetchScenarios, SCENARIO_FIELDS } from "../remote/scenarios.ts";
import { answer, serverCommand } from "./server-command.ts";
import { addDelete, type StoredFlags } from "./stored.ts";

/** The named shocks, and then that of all the rest. */
function movesOf(
  named: readonly (readonly [string, number])[],
  rest: number,
  restName?: string,
): string[] {
  const others = restName ?? (named.length > 0 ? "others" : "all");
  return [...named, ...(rest === 0 ? [] : [[others, rest] as const])].map(
    ([name, shock]) => `${name} ${signedPercent(shock)}`,
  );
}

function priceMoves(scenario: ListedScenario): string {
  const { priceShock, priceShocks, withMarket, replayFrom, replayTo } = scenario;
  const named = priceShocks.map(({ underlying, shock }) => [underlying, shock] as const);
  const moves = movesOf(named, priceShock, withMarket ? "market" : undefined);
  return [...moves, ...(replayFrom ? [`${replayFrom}..${replayTo}`] : [])].join(", ");
}

function currencyMoves({ currencyShock, currencyShocks }: ListedScenario): string {
  const named = currencyShocks.map(({ currency, shock }) => [currency, shock] as const);
  return movesOf(named, currencyShock).join(", ");
}

function scenarioTable(scenarios: readonly ListedScenario[]): string {
  return table(
    ["Scenario", "Set", "Prices", "Currencies", "Volatility", "Rate", "Days", ""],
    scenarios.map((each) => [
      each.name,
      each.standard ? "standard" : "stored",
      priceMoves(each),
      currencyMoves(each),
      ...[each.volatilityShock, each.rateShock].map((shock) =>
        shock === 0 ? "" : signedPercent(shock),
      ),
      each.days === 0 ? "" : String(each.days),
      each.description,
    ]),
  );
}

async function list(flags: StoredFlags, command: Command): Promise<void> {
  const offline =
    command.getOptionValueSource("server") === "default" && !process.env.TAILMARK_API_KEY;
  const scenarios = offline ? listScenarios([]) : await fetchScenarios(flags.server);
  const heading = `${counted(scenarios.length, "scenario")}${offline ? " in the standard set. A server's own are listed with --server" : ""}.`;
  answer(flags, { scenarios }, () => [heading, scenarioTable(scenarios)].join("\n\n"));
}

async function create(name: string, flags: StoredFlags): Promise<void> {
  const scenario = parseOptions(scenarioInput, { ...givenOptions(scenarioInput, flags), name });
  const { created } = await connect(flags.server).request<{ created: ListedScenario }>(
    `mutation ($scenario: ScenarioInput!) { created: createScenario(scenario: $scenario) { ${SCENARIO_FIELDS} } }`,
    { scenario },
  );
  answer(flags, created, () =>
    [`Stored the scenario ${created.name}.`, scenarioTable([created])].join("\n\n"),
  );
}

export function defineScenarios(command: Command): void {
  command.description("List, store and delete the scenarios that stress a book");
  serverCommand(command, "list", "List the standard set, and those stored on a server", {
    isDefault: true,
  }).action(list);
  const creating = serverCommand(command, "create <name>", "Store a scenario")
    .addOption(
      namedNumbersFlag(
        "--price-shocks",
        ["underlying", "shock"],
        "SPX=-10%,GOLD=0.05",
        "The changes in single underlyings",
      ),
    )
    .addOption(
      namedNumbersFlag(
        "--currency-shocks",
        ["currency", "shock"],
        "JPY=-10%,CHF=0.05",
        "The changes in single currencies",
      ),
    )
    .action(create);
  addOptionFlags(creating, unnamedScenario, "Options:");
  addDelete(command, "scenario", "deleteScenario");
  addExamples(command, [
    "tailmark scenarios",
    "tailmark scenarios create tech-bust --price-shock -5% --price-shocks NDX=-25% --volatility-shock 0.15",
    "tailmark scenarios create weak-yen --price-shock -10% --with-market --currency-shocks JPY=-10%",
    "tailmark scenarios create early-2022 --replay-from 2022-01-03 --replay-to 2022-06-16",
    "tailmark book positions.csv --prices ndx.csv --scenarios standard,tech-bust --server http://127.0.0.1:4000",
  ]);
}
