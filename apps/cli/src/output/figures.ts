export function orDash<Value>(value: Value | null, format: (known: Value) => string): string {
  return value === null ? "–" : format(value);
}

export function significant(value: number, digits = 3): string {
  return value === 0 ? "0" : value.toPrecision(digits);
}

export function pValue(test: { readonly pValue: number }): string {
  return test.pValue < 0.001 ? "<0.001" : test.pValue.toFixed(3);
}

/** An instant to the second, in UTC. */
export function instant(iso: string | null): string {
  return iso === null ? "–" : `${iso.slice(0, 10)} ${iso.slice(11, 19)}Z`;
}

/** A change, with its sign and no more digits than it has: 0.025 is "+2.5%". */
export function signedPercent(fraction: number): string {
  return `${fraction > 0 ? "+" : ""}${Number((100 * fraction).toPrecision(12))}%`;
}

/** The heading of a column of money: "VaR, USD", if the result names its currency. */
export function moneyHeading(name: string, of: { readonly currency: string | null }): string {
  return of.currency ? `${name}, ${of.currency}` : name;
}
