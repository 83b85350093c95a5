import { currencyCode } from "../values/currencies.ts";

/** The AAPL of AAPL.IV, the symbol under which a book looks for an implied volatility. */
export function underlyingOf(symbol: string): string | undefined {
  return /^(.+)\.IV$/.exec(symbol)?.[1];
}

/** Whether a heading can only be a symbol: AAPL.IV, ^VIX, or a pair such as EUR/USD. */
export function isMarketSymbol(heading: string): boolean {
  const pair = /^([A-Z]{3})\/?([A-Z]{3})(?:=X)?$/.exec(heading)?.slice(1);
  return pair ? pair.every(currencyCode) : /^\^[A-Z]/.test(heading) || !!underlyingOf(heading);
}
