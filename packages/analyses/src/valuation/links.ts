import type { TimeRange } from "@tailmark/market-data";
import { currencyCode, mainUnit, type Position } from "@tailmark/market-data/books";
import { groupBy, memoised } from "../grouping.ts";
import type { ValuingOptions } from "./options.ts";
import { isOption } from "./positions.ts";

/** The options of the run that positions are read for. An import has none. */
export type MarketOptions = TimeRange & Partial<ValuingOptions> & { readonly market?: string };

/** What ties positions to series other than their own. Each answer is undefined where there is none. */
export interface Links {
  /** The book's currency. */
  readonly currency: string | undefined;
  /** The first row that is not in it, if the rows have several and the options name none. */
  readonly stranger: Position | undefined;
  /** That of a row's price or cash, which may be pence. */
  currencyOf(position: Position): string | undefined;
  /** The row's currency, if it is not the book's. */
  foreignOf(position: Position): string | undefined;
  volatilitySeriesOf(position: Position): string | undefined;
  proxyOf(position: Position): string | undefined;
  /** The pairs in the options that name none of the underlyings. */
  readonly idlePairs: readonly string[];
}

/** What a row leaves empty, it takes from the first on its underlying that does not. */
function byUnderlying(
  positions: readonly Position[],
  column: "currency" | "proxy",
): (position: Position) => string | undefined {
  const named = positions.filter((each) => each[column] && each.type !== "cash").toReversed();
  const first = new Map(named.map((each) => [each.underlying, each[column]]));
  if (named.length === 0) return (each) => each[column];
  return (each) => each[column] ?? (each.type === "cash" ? undefined : first.get(each.underlying));
}

export function linksOf(
  positions: readonly Position[],
  options: MarketOptions,
  symbols: readonly string[],
): Links {
  const known = new Set(symbols);
  const held = new Set(positions.map(({ underlying }) => underlying));
  const named = new Map<string, string>();
  const idlePairs: string[] = [];
  for (const pair of options.volatilitySeries ?? []) {
    const cuts = [...pair.matchAll(/=/g)].map(({ index }) => index);
    const at = cuts.findLast((index) => held.has(pair.slice(0, index).trim()));
    if (at === undefined) idlePairs.push(pair);
    else named.set(pair.slice(0, at).trim(), pair.slice(at + 1).trim());
  }

  const stated = byUnderlying(positions, "currency");
  const main = memoised((code: string | undefined) => code && mainUnit(code).currency);
  const mainOf = (position: Position): string | undefined => main(stated(position));
  const given = options.currency && currencyCode(options.currency);
  const [commonest] = [...groupBy(positions.filter(mainOf), (each) => mainOf(each)!)].sort(
    ([, left], [, right]) => right.length - left.length,
  );
  const currency = given ?? commonest?.[0];
  return {
    currency,
    stranger: given ? undefined : positions.find((each) => mainOf(each) !== currency),
    currencyOf: (position) => stated(position) ?? currency,
    foreignOf: (position) => (mainOf(position) === currency ? undefined : mainOf(position)),
    volatilitySeriesOf(position) {
      if (!isOption(position)) return undefined;
      const usual = `${position.underlying}.IV`;
      const chosen = position.volatilitySeries ?? named.get(position.underlying);
      return chosen ?? (known.has(usual) ? usual : undefined);
    },
    proxyOf: byUnderlying(positions, "proxy"),
    idlePairs,
  };
}
