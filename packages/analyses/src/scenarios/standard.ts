import { type Scenario, scenarioInput } from "./scenario.ts";

/** A scenario in which whatever is not mentioned stays as it is. */
export function scenarioOf(name: string, description: string, shocks: Partial<Scenario>): Scenario {
  return { ...scenarioInput.parse({ name }), description, ...shocks };
}

function marketMove(name: string, priceShock: number, volatilityShock: number): Scenario {
  const [price, volatility] = [priceShock, volatilityShock].map(
    (shock) => `${shock < 0 ? "falls" : "rises"} ${Math.round(100 * Math.abs(shock))}`,
  );
  const description = `The market ${price}%, and volatility ${volatility} points`;
  return scenarioOf(name, description, { priceShock, volatilityShock, withMarket: true });
}

/** Its replays are run only on a book whose prices reach back, and its currency moves on one that has any. */
export const STANDARD_SCENARIOS: readonly Scenario[] = [
  marketMove("crash", -0.2, 0.25),
  marketMove("sell-off", -0.1, 0.1),
  marketMove("rally", 0.1, -0.05),
  marketMove("squeeze", 0.2, 0.1),
  scenarioOf("volatility-up", "Volatility rises 15 points", { volatilityShock: 0.15 }),
  scenarioOf("volatility-down", "Volatility falls 10 points", { volatilityShock: -0.1 }),
  scenarioOf("rates-up", "The rate rises 200 basis points", { rateShock: 0.02 }),
  scenarioOf("rates-down", "The rate falls 200 basis points", { rateShock: -0.02 }),
  scenarioOf("quiet-month", "20 trading days pass, and nothing moves", { days: 20 }),
  scenarioOf("autumn-2008", "Markets move as in the four weeks after Lehman Brothers failed", {
    replayFrom: "2008-09-12",
    replayTo: "2008-10-10",
  }),
  scenarioOf("spring-2020", "Markets move as at the start of the COVID-19 pandemic", {
    replayFrom: "2020-02-19",
    replayTo: "2020-03-23",
  }),
  scenarioOf("currencies-up", "Other currencies rise 10% against the book's", {
    currencyShock: 0.1,
  }),
  scenarioOf("currencies-down", "Other currencies fall 10% against the book's", {
    currencyShock: -0.1,
  }),
];
