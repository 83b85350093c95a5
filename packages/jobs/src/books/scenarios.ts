import { parseOptions } from "@tailmark/analyses";
import {
  type Scenario,
  STANDARD_SCENARIOS,
  STANDARD_SET,
  scenarioInput,
} from "@tailmark/analyses/scenarios";
import type { Database } from "@tailmark/db";
import { InputError, quote } from "@tailmark/market-data";

const MOST_STORED = 1000;

/** By name. The standard set is not among them. */
export async function storedScenarios({ prisma }: Database): Promise<Scenario[]> {
  const rows = await prisma.scenario.findMany({ orderBy: { name: "asc" } });
  return rows.map(({ definition }) => scenarioInput.parse(JSON.parse(definition)));
}

function refuseStandard(name: string): void {
  if (name !== STANDARD_SET && !STANDARD_SCENARIOS.some((scenario) => scenario.name === name))
    return;
  throw new InputError(
    "CONFLICT",
    "name",
    `${quote(name)} belongs to the standard set, which cannot be changed`,
  );
}

export async function createScenario({ prisma }: Database, given: unknown): Promise<Scenario> {
  const scenario = parseOptions(scenarioInput, given);
  const { name } = scenario;
  refuseStandard(name);
  if ((await prisma.scenario.count()) >= MOST_STORED) {
    throw new InputError(
      "CONFLICT",
      "scenario",
      `${MOST_STORED} scenarios are stored, which is the limit: delete one`,
    );
  }
  const data = { name, definition: JSON.stringify(scenario) };
  const { count } = await prisma.scenario.createMany({ data, skipDuplicates: true });
  if (count > 0) return scenario;
  throw new InputError(
    "CONFLICT",
    "name",
    `there is already a scenario ${quote(name)}: delete it first`,
  );
}

export async function deleteScenario({ prisma }: Database, name: string): Promise<void> {
  const { count } = await prisma.scenario.deleteMany({ where: { name } });
  if (count > 0) return;
  refuseStandard(name);
  throw new InputError("NOT_FOUND", "name", `there is no scenario ${quote(name)}`);
}
