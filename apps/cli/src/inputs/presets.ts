import type { Presets, RecordNeeds } from "@tailmark/analyses";
import { type Command, Option } from "commander";
import { haircutsFlag } from "../flags/named-numbers.ts";
import { readScenarioFile } from "../flags/scenario-file.ts";

interface Preset<Stored> {
  /** Adds to them for one run. It fills an option that lists objects, and so has no flag of its own. */
  flag(): Option;
  fetch(server: string): Promise<Stored>;
}

const PRESETS: { readonly [Name in keyof Presets]: Preset<Presets[Name]> } = {
  scenarios: {
    flag: () =>
      new Option(
        "--custom-scenarios <file>",
        "More scenarios for this run, as a JSON list.",
      ).argParser(readScenarioFile),
    async fetch(server) {
      const all = await (await import("../remote/scenarios.ts")).fetchScenarios(server);
      return all.filter(({ standard }) => !standard);
    },
  },
  haircuts: {
    flag: haircutsFlag,
    async fetch(server) {
      const client = (await import("../remote/client.ts")).connect(server);
      const query = "{ haircuts { assetClass haircut } }";
      return (await client.request<Pick<Presets, "haircuts">>(query)).haircuts;
    },
  },
};

export function declarePresets(command: Command, { presets }: RecordNeeds): void {
  for (const name of presets) command.addOption(PRESETS[name].flag());
}

/** Those of the server that a run goes to, so that it is checked here as it will be there. */
export async function fetchPresets(
  { presets }: RecordNeeds,
  server: unknown,
): Promise<Partial<Presets>> {
  if (typeof server !== "string") return {};
  const fetched = presets.map(async (name) => [name, await PRESETS[name].fetch(server)]);
  return Object.fromEntries(await Promise.all(fetched));
}
