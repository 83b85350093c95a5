import type { ListedScenario } from "@tailmark/analyses/scenarios";
import { connect } from "./client.ts";

export const SCENARIO_FIELDS = `name description priceShock priceShocks { underlying shock } withMarket
  currencyShock currencyShocks { currency shock } volatilityShock rateShock days replayFrom replayTo standard`;

export async function fetchScenarios(server: string): Promise<ListedScenario[]> {
  const query = `{ scenarios { ${SCENARIO_FIELDS} } }`;
  return (await connect(server).request<{ scenarios: ListedScenario[] }>(query)).scenarios;
}
