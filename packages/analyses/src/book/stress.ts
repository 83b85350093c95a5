import { InputError } from "@tailmark/market-data";
import { type Move, NO_MOVE, profitOf } from "@tailmark/risk-core/books";
import { groupBy, sumOf } from "../grouping.ts";
import { pairOf } from "../market/exchange-rates.ts";
import { orRefusal } from "../per-series.ts";
import { chooseScenarios } from "../scenarios/choose.ts";
import type { Scenario } from "../scenarios/scenario.ts";
import { STANDARD_SCENARIOS } from "../scenarios/standard.ts";
import { losersOf } from "../valuation/losers.ts";
import type { ModelledBook } from "../valuation/model-book.ts";
import type { BookResult, ScenarioOutcome } from "./result.ts";
import { type ScenarioMoves, scenarioMover } from "./scenario-moves.ts";
import type { Standing } from "./standing.ts";

const MOST_LOSERS = 10;

export type Stressed = Pick<BookResult, "scenarios" | "worstScenario" | "ladder">;

function outcomeOf(
  name: string,
  { moves, description, notes }: ScenarioMoves,
  { book, setting: { links } }: Standing,
  { stakes }: ModelledBook,
): ScenarioOutcome {
  const profits = stakes.map((stake, i) => profitOf(stake, stake.value, moves[i]!));
  const places = [...book.keys()];
  const held = places.filter((i) => book[i]!.position.type !== "cash");
  const foreign = places.filter((i) => book[i]!.rateTrack);
  return {
    name,
    description,
    profit: sumOf(profits, Number),
    note: notes.join("; ") || null,
    underlyings: Array.from(
      groupBy(held, (i) => book[i]!.position.underlying),
      ([symbol, own]) => ({
        symbol,
        priceShock: Number(
          (moves[own.find((i) => book[i]!.track) ?? own[0]!]!.priceGrowth - 1).toPrecision(14),
        ),
        profit: sumOf(own, (i) => profits[i]!),
      }),
    ),
    losers: losersOf(book, profits, MOST_LOSERS),
    currencies: Array.from(
      groupBy(foreign, (i) => links.foreignOf(book[i]!.position)!),
      ([currency, own]) => ({
        currency,
        shock: Number((moves[own[0]!]!.exchangeGrowth - 1).toPrecision(14)),
      }),
    ),
  };
}

export function stress(
  standing: Standing,
  modelled: ModelledBook,
  stored: readonly Scenario[],
): Stressed {
  const { options } = standing.setting;
  const movesOf = scenarioMover(standing, modelled.daysPerYear);
  const hasCurrencies = standing.book.some(
    ({ rateTrack, track }) => rateTrack || (track && pairOf(track.series.symbol)),
  );
  const scenarios = chooseScenarios(options, stored).flatMap((scenario): ScenarioOutcome[] => {
    const { name, description } = scenario;
    const unasked = STANDARD_SCENARIOS.includes(scenario) && !options.scenarios.includes(name);
    if (unasked && scenario.currencyShock !== 0 && !hasCurrencies) return [];
    const moves = orRefusal(() => movesOf(scenario));
    if (!(moves instanceof InputError)) return [outcomeOf(name, moves, standing, modelled)];
    const nothing = { profit: null, underlyings: [], losers: [], currencies: [] };
    return unasked ? [] : [{ name, description, note: moves.message, ...nothing }];
  });
  const ranked = scenarios
    .filter(({ profit }) => profit !== null)
    .sort((a, b) => a.profit! - b.profit!);
  const profits = options.ladderPrices.map((priceShock) =>
    options.ladderVolatilities.map((volatilityShock) => {
      const move: Move = { ...NO_MOVE, priceGrowth: 1 + priceShock, volatilityShock };
      return sumOf(modelled.stakes, (stake) => profitOf(stake, stake.value, move));
    }),
  );
  return {
    scenarios,
    worstScenario: ranked[0] ?? null,
    ladder: {
      priceShocks: options.ladderPrices,
      volatilityShocks: options.ladderVolatilities,
      profits,
    },
  };
}
