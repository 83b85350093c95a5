import {
  type BestTrade,
  bestTrade,
  CAUSES,
  type Exposed,
  holdingGreeks,
  lossTail,
  type MoneyRisk,
  profitsByCause,
  revalue,
  tradedVariances,
} from "@tailmark/risk-core/books";
import { groupBy } from "../grouping.ts";
import { pairOf } from "../market/exchange-rates.ts";
import {
  type ModelledBook,
  pathProfits,
  simulationOf,
  weightsOf,
} from "../valuation/model-book.ts";
import { type Measures, totals } from "./measure.ts";
import type { BookModel } from "./model.ts";
import type { BookOptions } from "./options.ts";
import { type Piece, pieceOf } from "./plan.ts";
import type { BookResult } from "./result.ts";

/** What the tasks that follow paths need of a book's model. */
export interface SharedBook extends Pick<Measures, "units"> {
  readonly modelled: ModelledBook;
}

/** The places of a piece's stakes. Those on one price stay together, and share its paths. */
function placesIn({ stakes }: ModelledBook, piece: Piece): number[] {
  const places = [...stakes.keys()].sort((a, b) => stakes[a]!.priceFactor - stakes[b]!.priceFactor);
  return pieceOf(places, piece);
}

export function revalueShare(
  { modelled }: SharedBook,
  piece: Piece,
  options: BookOptions,
): Float64Array {
  return pathProfits(
    modelled,
    options,
    placesIn(modelled, piece).map((place) => modelled.stakes[place]!),
  );
}

/** What a piece of the book has to do with the risk of the whole. */
export interface Explained {
  /** By the position's place, its part for each of `CAUSES`. */
  readonly parts: Map<number, MoneyRisk[]>;
  /** By the underlying's place. */
  readonly bestTrades: Map<number, BookResult["underlyings"][number]["bestTrade"]>;
}

/** `profits` are the whole book's. */
export function explainShare(
  { modelled, units }: SharedBook,
  profits: Float64Array,
  piece: Piece,
  options: BookOptions,
): Explained {
  const tail = lossTail(profits, options.confidence);
  const places = placesIn(modelled, piece);
  const stakes = places.map((place) => modelled.stakes[place]!);
  const parts: Explained["parts"] = new Map();
  const simulation = simulationOf(modelled, options);
  revalue(simulation, stakes, tail.paths, (index, curve, ends) => {
    parts.set(places[index]!, profitsByCause(curve, ends).map(tail.contribution));
  });
  const variancesOf = simulation.model.empirical
    ? () => ({ before: 1, after: 1 })
    : tradedVariances(modelled.factors, modelled.weights);
  function bestIn(unit: Exposed): BestTrade {
    const weights = weightsOf([unit], [holdingGreeks(unit)], modelled.factors);
    const moved = [unit.priceFactor, unit.exchangeFactor].filter((factor) => factor >= 0);
    return bestTrade(profits, pathProfits(modelled, options, [unit]), options, (quantity) =>
      variancesOf(new Map(moved.map((factor) => [factor, quantity * weights[factor]!]))),
    );
  }
  const bestTrades = pieceOf([...units.entries()], piece).map(([place, unit]) => {
    const best = unit && bestIn(unit);
    return [place, best && { type: unit.holding.type, ...best }] as const;
  });
  return { parts, bestTrades: new Map(bestTrades) };
}

const FIGURES = ["valueAtRisk", "expectedShortfall"] as const;

/** The rows of a result, each with its part of the risk. */
export function sharedOut(
  { measures }: BookModel,
  explained: readonly Explained[],
): Pick<BookResult, "positions" | "underlyings" | "risks"> {
  const parts = new Map(explained.flatMap((each) => [...each.parts]));
  const bestTrades = new Map(explained.flatMap((each) => [...each.bestTrades]));
  const positions = measures.positions.map(({ deltaNormal, ...position }, place) => ({
    ...position,
    contribution: { deltaNormal, ...totals(parts.get(place)!, FIGURES) },
  }));
  const held = groupBy(
    positions.filter(({ type }) => type !== "cash"),
    (each) => each.underlying,
  );
  const underlyings = measures.underlyings.map(({ deltaNormal, ...underlying }, place) => ({
    ...underlying,
    contribution: {
      deltaNormal,
      ...totals(
        held.get(underlying.symbol)!.map((each) => each.contribution),
        FIGURES,
      ),
    },
    bestTrade: bestTrades.get(place) ?? null,
  }));
  // The price of a currency pair is an exchange rate.
  const labelled = positions.flatMap(({ underlying }, place) =>
    CAUSES.map((risk, cause) => ({
      ...parts.get(place)![cause]!,
      risk: risk === "price" && pairOf(underlying) ? "currency" : risk,
    })),
  );
  const [time, ...others] = CAUSES.map((risk) => ({
    risk,
    ...totals(
      labelled.filter((each) => each.risk === risk),
      FIGURES,
    ),
  }));
  return { positions, underlyings, risks: [...others, time!] };
}
