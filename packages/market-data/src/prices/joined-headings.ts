import { headingKeys } from "../table/headings.ts";
import { isNumber } from "../values/number.ts";
import { type Column, isPrice, mostly, ROW_NUMBERS } from "./column.ts";
import { isMarketSymbol, underlyingOf } from "./market-symbols.ts";
import { meaningOf } from "./vocabulary.ts";

/** The longest wins. Of "Adj Close (USD)" that is "Adj Close", since a unit counts for less. */
function weightOf(field: string): number {
  return field.replace(/\s+/g, " ").length - headingKeys(field).length / 10;
}

function splitHeading({ heading, meaning }: Column): readonly [string, string] | undefined {
  if (heading.length >= 80 || (meaning && !heading.includes("("))) return undefined;
  const text = heading.replace(/[()'"]/g, " ").trim();
  const splits = [...text.matchAll(/[\s._,:|-]+/g)].flatMap(({ index, 0: gap }) => {
    const [left, right] = [text.slice(0, index), text.slice(index + gap.length)];
    return [
      [left, right],
      [right, left],
    ] as const;
  });
  return splits
    .filter(([symbol, field]) => meaningOf(field) && !(symbol === "IV" && underlyingOf(heading)))
    .sort((a, b) => weightOf(b[1]) - weightOf(a[1]))[0];
}

/** Whether the brackets of these headings hold a currency that headings are known to carry. */
function isUnit(symbol: string, group: readonly Column[]): boolean {
  const isBracketed = group.every(({ heading }) => heading.endsWith(`(${symbol})`));
  return isBracketed && headingKeys(`close ${symbol}`).includes("close");
}

/** Headings that join a ticker to a field: AAPL.Close, Close_AAPL, ('Close', 'AAPL'), Close (AAPL). */
export function byJoinedHeadings(columns: readonly Column[]): Map<string, Column[]> | null {
  const groups = new Map<string, Column[]>();
  const others: Column[] = [];
  for (const column of columns) {
    const [symbol, field] = splitHeading(column) ?? [];
    if (symbol)
      groups.set(symbol, [
        ...(groups.get(symbol) ?? []),
        { ...column, meaning: meaningOf(field!) },
      ]);
    else if (mostly(column, isNumber) && !ROW_NUMBERS.test(column.heading)) others.push(column);
  }
  const priced = new Map(
    [...groups].filter(([, group]) =>
      group.some((column) => isPrice(column) || column.meaning?.role === "return"),
    ),
  );
  if (priced.size === 0 || columns.filter(isPrice).length === 1) return null;
  if (priced.size === 1 && isUnit(...[...priced][0]!)) return null;
  for (const column of others.filter((each) => isPrice(each) || !each.meaning)) {
    if (!isMarketSymbol(column.heading)) return null;
    priced.set(column.heading, [{ ...column, meaning: meaningOf("close") }]);
  }
  return priced;
}
