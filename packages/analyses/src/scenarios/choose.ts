import { InputError, quote, someOf } from "@tailmark/market-data";
import { type Scenario, STANDARD_SET } from "./scenario.ts";
import { STANDARD_SCENARIOS, scenarioOf } from "./standard.ts";

interface ScenarioChoice {
  readonly scenarios: readonly string[];
  readonly customScenarios: readonly Scenario[];
  readonly replays: readonly string[];
}

/** The scenarios of a run, in the order in which they were asked for. */
export function chooseScenarios(choice: ScenarioChoice, stored: readonly Scenario[]): Scenario[] {
  // One that was stored by an earlier release may lack fields, or have a name that is now standard.
  const library = [...stored.map((each) => scenarioOf(each.name, "", each)), ...STANDARD_SCENARIOS];
  const own = new Set([...choice.scenarios, ...choice.customScenarios.map(({ name }) => name)]);
  const isReplaced = ({ name, currencyShock }: Scenario): boolean =>
    currencyShock !== 0 && own.has(name);
  const named = choice.scenarios.flatMap((name) => {
    if (name === STANDARD_SET) return STANDARD_SCENARIOS.filter((each) => !isReplaced(each));
    const found = library.find((scenario) => scenario.name === name);
    if (found) return [found];
    const known = someOf([STANDARD_SET, ...library.map((scenario) => scenario.name)], 20);
    const message = `there is no scenario ${quote(name)}: the choices are ${known}`;
    throw new InputError("NOT_FOUND", "scenarios", message);
  });
  const replays = [...new Set(choice.replays)].map((range) => {
    const [replayFrom, replayTo] = range.split("..");
    const description = `Markets move as they did from ${replayFrom} to ${replayTo}`;
    return scenarioOf(range, description, { replayFrom, replayTo });
  });
  const chosen = [...new Set(named), ...choice.customScenarios, ...replays];
  const names = chosen.map(({ name }) => name);
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  if (twice === undefined) return chosen;
  throw new InputError("BAD_INPUT", "customScenarios", `two scenarios are named ${quote(twice)}`);
}
