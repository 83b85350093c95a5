/** One row of a positions file. Dates are ISO; volatility and yield are annual fractions. */
export interface Position {
  readonly line: number;
  /** For cash it is only a name, and has no prices. */
  readonly underlying: string;
  readonly type: "stock" | "future" | "call" | "put" | "cash";
  /** Negative if short. For cash it is the amount. */
  readonly quantity: number;
  readonly multiplier: number;
  readonly strike?: number | undefined;
  readonly expiry?: string | undefined;
  readonly volatility?: number | undefined;
  /** An option's premium on one unit of the underlying. */
  readonly price?: number | undefined;
  readonly dividendYield?: number | undefined;
  readonly onFuture?: boolean | undefined;
  readonly style?: "european" | "american" | undefined;
  /** That of the underlying's price or of the cash, as `currencyCode` gives it. */
  readonly currency?: string | undefined;
  /** The symbol of the series that an option's implied volatility moves with. */
  readonly volatilitySeries?: string | undefined;
  /** The symbol of the series that stands in for the underlying's missing past. */
  readonly proxy?: string | undefined;
  readonly date?: string | undefined;
  readonly firm?: string | undefined;
}

/** One firm's report of one day, in money. */
export interface Filing {
  readonly line: number;
  readonly date: string;
  readonly firm: string;
  readonly liabilities: number;
  readonly margin: number;
  /** By `assetClassOf` their column's name. */
  readonly assets: Readonly<Record<string, number>>;
  readonly valueAtRisk?: number | undefined;
  readonly simulated?: boolean | undefined;
}

/** "Government Bonds" and "governmentBonds" are both government_bonds. */
export function assetClassOf(name: string): string {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.join("_").toLowerCase();
}
