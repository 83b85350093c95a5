import {
  bestTrade,
  CAUSES,
  lossTail,
  type MoneyRisk,
  profitsByCause,
  revalue,
} from "@tailmark/risk-core/books";
import { groupBy } from "../grouping.ts";
import { type ModelledBook, pathProfits, simulationOf } from "../valuation/model-book.ts";
import { totals } from "./measure.ts";
import type { BookModel } from "./model.ts";
import type { BookOptions } from "./options.ts";
import { type Piece, shareOf } from "./plan.ts";
import type { BookResult } from "./result.ts";

/** The places of a piece's stakes. Those on one price stay together, and share its paths. */
function placesIn({ stakes }: ModelledBook, piece: Piece): number[] {
  const places = [...stakes.keys()].sort((a, b) => stakes[a]!.priceFactor - stakes[b]!.priceFactor);
  return shareOf(places, piece);
}

export function revalueShare(
  { modelled }: BookModel,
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
  { modelled, measures: { units } }: BookModel,
  profits: Float64Array,
  piece: Piece,
  options: BookOptions,
): Explained {
  const tail = lossTail(profits, options.confidence);
  const places = placesIn(modelled, piece);
  const stakes = places.map((place) => modelled.stakes[place]!);
  const parts: Explained["parts"] = new Map();
  revalue(simulationOf(modelled, options), stakes, tail.paths, (index, curve, ends) => {
    parts.set(places[index]!, profitsByCause(curve, ends).map(tail.contribution));
  });
  const bestTrades = shareOf([...units.entries()], piece).map(([place, unit]) => {
    const best =
      unit && bestTrade(profits, pathProfits(modelled, options, [unit]), options.confidence);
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
  const [time, ...others] = CAUSES.map((risk, cause) => ({
    risk,
    ...totals(
      Array.from(parts.values(), (own) => own[cause]!),
      FIGURES,
    ),
  }));
  return { positions, underlyings, risks: [...others, time!] };
}
