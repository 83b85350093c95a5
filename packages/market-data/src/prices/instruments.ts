import type { Grid } from "../containers/grid.ts";
import { quote, refuseFile } from "../input-error.ts";
import { listHeadings } from "../table/headings.ts";
import { isNumber } from "../values/number.ts";
import { type Column, isPrice, mostly, type PriceColumn, ROW_NUMBERS, withRole } from "./column.ts";
import type { Header } from "./header.ts";
import { byJoinedHeadings } from "./joined-headings.ts";
import { isMarketSymbol, underlyingOf } from "./market-symbols.ts";
import { fileStem, symbolInTitle, titleSymbol } from "./titles.ts";
import { tradedColumn } from "./traded-column.ts";
import { unlabelledPrices } from "./unlabelled.ts";
import { meaningOf, type Role } from "./vocabulary.ts";

/** The columns of one instrument, or of all those in a table with a column of symbols. */
export interface Instrument {
  readonly symbol: string | undefined;
  /** The prices or returns; -1 if the price is midway between the bid and the ask. */
  readonly close: number;
  /** The close as traded, where `close` is adjusted. */
  readonly traded: number;
  /** The price on whose scale the bid and ask are, where that is not `close`. */
  readonly quotedAt: number;
  readonly bid: number;
  readonly ask: number;
  readonly volume: number;
  /** Why the choice of `close` may be wrong. */
  readonly doubt?: string | undefined;
}

interface Candidates {
  readonly grid: Grid;
  readonly header: Header;
  /** Those that hold no date, symbol or contract, and that the user has not named. */
  readonly columns: readonly Column[];
  readonly chosen: ReadonlyMap<PriceColumn, number>;
  readonly dates: readonly number[];
  readonly readsReturns: boolean;
  /** Whether a column holds the symbols. */
  readonly isLong: boolean;
}

const TICKER = /^[\^.]?[A-Z\d][A-Z\d.=^:/_-]*$/;
const RETURNS_HINT = ", or read its returns with --returns percent or --returns fraction";

/** The instrument among these columns, if they have a price. */
function instrumentOf(
  columns: readonly Column[],
  symbol: string | undefined,
  from: Candidates,
): Instrument | null {
  const { grid, header, chosen, readsReturns } = from;
  const best = (role: Role): number => {
    const named = withRole(columns, role);
    const filled = named.filter(({ sample }) =>
      sample.some((cell) => role !== "volume" || Number(cell) !== 0),
    );
    const [first, second] = filled.length > 0 || role !== "close" ? filled : named;
    if (
      first &&
      second &&
      second.meaning!.rank === first.meaning!.rank &&
      role !== "volume" &&
      second.sample.join() !== first.sample.join()
    ) {
      const name = role === "adjusted" ? "close" : role;
      refuseFile(
        `${grid.name}: columns ${first.index + 1} (${quote(first.heading)}) and ${second.index + 1} (${quote(second.heading)}) could each be the ${name}: choose with --columns ${name}=${first.index + 1}`,
      );
    }
    return first?.index ?? -1;
  };
  const [bid, ask, volume] = (["bid", "ask", "volume"] as const).map(
    (role) => chosen.get(role) ?? best(role),
  );
  const rest = { symbol, traded: -1, quotedAt: -1, bid: bid!, ask: ask!, volume: volume! };
  const given = (readsReturns ? chosen.get("return") : undefined) ?? chosen.get("close");
  if (given !== undefined && given >= 0) {
    const role = meaningOf(header.headings[given] ?? "")?.role;
    return { ...rest, close: given, traded: tradedColumn(columns, role) };
  }
  if (readsReturns) return best("return") < 0 ? null : { ...rest, close: best("return") };
  const [adjusted, close] = given === undefined ? [best("adjusted"), best("close")] : [-1, -1];
  if (adjusted >= 0)
    return { ...rest, close: adjusted, traded: tradedColumn(columns, "adjusted"), quotedAt: close };
  const isEmpty = !columns.find(({ index }) => index === close)?.sample.length;
  if (isEmpty && rest.bid >= 0 && rest.ask >= 0) return { ...rest, close: -1 };
  return close >= 0 ? { ...rest, close, traded: tradedColumn(columns, "close") } : null;
}

/** Tickers in a row of their own, each over its own columns or over the first of them. */
function bySymbolRow({ header, columns, dates }: Candidates): Map<string, Column[]> | null {
  const prices = columns.filter(isPrice);
  const repeated = new Set(prices.map(({ heading }) => heading)).size < prices.length;
  const isTickerRow = (row: readonly string[]): boolean =>
    /^(?:ticker|symbol)s?$/i.test(row[0] ?? "") && row.length > 2;
  for (const row of header.others
    .slice(0, 6)
    .toSorted((a, b) => Number(isTickerRow(b)) - Number(isTickerRow(a)))) {
    if (!repeated && !isTickerRow(row)) continue;
    const groups = new Map<string, Column[]>();
    for (const column of columns.filter(({ meaning }) => meaning)) {
      const start = dates.findLast((date) => date < column.index) ?? 0;
      const symbol = row.slice(dates.length > 1 ? start : 1, column.index + 1).findLast(Boolean);
      if (symbol) groups.set(symbol, [...(groups.get(symbol) ?? []), column]);
    }
    const distinct = (group: Column[]): boolean =>
      new Set(group.map(({ heading }) => heading)).size === group.length;
    if (groups.size > 0 && [...groups.values()].every(distinct)) return groups;
  }
  return null;
}

/** LOW, NAV and BID are tickers too, and are taken for such among enough others. */
function areTickers(figures: readonly Column[]): boolean {
  const words = figures.filter(({ meaning }) => meaning);
  const isShort = words.every(({ heading }) => heading.length <= 4 && heading !== "HIGH");
  return (
    words.length < figures.length / 2 &&
    isShort &&
    figures.every(({ heading }) => TICKER.test(heading))
  );
}

function figuresOf({ columns, dates }: Candidates): Column[] {
  const numbersRows = ({ index, heading }: Column): boolean =>
    index < dates[0]! && ROW_NUMBERS.test(heading);
  return columns.filter((column) => mostly(column, isNumber) && !numbersRows(column));
}

/** One column for each instrument, headed by its name. */
function sideBySide(from: Candidates): Instrument[] {
  const { grid, header, columns, readsReturns, isLong } = from;
  const figures = figuresOf(from);
  const unknown = figures.filter(({ meaning }) => !meaning);
  const allTickers = areTickers(figures);
  const named = allTickers ? figures : unknown;
  const bars = !allTickers && withRole(figures, "other").length > 1;
  if (named.length === 1 && !bars) {
    const { heading, index } = named[0]!;
    const isSymbol = TICKER.test(heading) || isMarketSymbol(heading);
    const symbol = isSymbol ? heading : (symbolInTitle(heading) ?? titleSymbol(header));
    const chosen = new Map<PriceColumn, number>([...from.chosen, ["close", index]]);
    // In a table of returns, one more column is as often a forecast or a rate as a price.
    const doubt =
      !readsReturns && !allTickers && withRole(figures, "return").length > 0
        ? `no heading names a price, and ${quote(heading)} was read as the close: say so with --columns close=${index + 1}${RETURNS_HINT}`
        : undefined;
    return [{ ...instrumentOf(columns, symbol, { ...from, chosen })!, doubt }];
  }
  if (named.length > 1 && !bars && !isLong && named.every(({ heading }) => heading !== "")) {
    const twice = named.find(
      ({ heading }, i) => named.findIndex((each) => each.heading === heading) < i,
    );
    if (twice)
      refuseFile(
        `${grid.name} has two columns headed ${quote(twice.heading)}: choose with --columns close=${twice.index + 1}`,
      );
    return named.map(({ heading, index }) => ({
      symbol: heading,
      close: index,
      traded: -1,
      quotedAt: -1,
      bid: -1,
      ask: -1,
      volume: -1,
    }));
  }
  const [wanted, flag] = readsReturns ? ["returns", "return"] : ["closing prices", "close"];
  const hint = !readsReturns && withRole(columns, "return").length > 0 ? RETURNS_HINT : "";
  return refuseFile(
    `${grid.name} has no column of ${wanted}: its headings are ${listHeadings(header.headings)}; name one with --columns ${flag}=HEADING${hint}`,
  );
}

/** The only figures of AAPL.IV.csv are that series, though they be headed IV, Vol or AAPL. */
function volatilityFile(from: Candidates): Instrument | null {
  const underlying = underlyingOf(fileStem(from.grid.file));
  const [only, ...others] = underlying ? figuresOf(from) : [];
  if (!only || others.length > 0) return null;
  if (only.heading !== underlying && !/^(?:iv|vol|volatility)\b/i.test(only.heading)) return null;
  const chosen = new Map<PriceColumn, number>([...from.chosen, ["close", only.index]]);
  return instrumentOf([], undefined, { ...from, chosen });
}

/** At least one. */
export function instrumentsIn(from: Candidates): Instrument[] {
  const { grid, header, columns, chosen, dates } = from;
  const isChosen = chosen.has("close") || (from.readsReturns && chosen.has("return"));
  if (header.row < 0 && !isChosen && dates.length > 0) {
    const figures = columns.filter(
      (column) => column.index > dates[0]! && mostly(column, isNumber),
    );
    const { close, volume, doubt } = unlabelledPrices(grid, header.firstData, figures);
    const given = new Map<PriceColumn, number>([["volume", volume], ...chosen, ["close", close]]);
    return [{ ...instrumentOf([], titleSymbol(header), { ...from, chosen: given })!, doubt }];
  }
  const volatility = isChosen || from.readsReturns ? null : volatilityFile(from);
  if (volatility) return [volatility];
  const groups = isChosen || from.isLong ? null : (bySymbolRow(from) ?? byJoinedHeadings(columns));
  const isLone =
    groups?.size === 1 &&
    ![...groups.keys()].every((symbol) => TICKER.test(symbol) || symbolInTitle(symbol));
  const grouped = [...(groups ?? [])].flatMap(
    ([symbol, group]) => instrumentOf(group, isLone ? undefined : symbol, from) ?? [],
  );
  if (grouped.length > 0) return grouped;
  if (!isChosen && !from.isLong && areTickers(figuresOf(from))) return sideBySide(from);
  const single = instrumentOf(columns, titleSymbol(header), from);
  return single ? [single] : sideBySide(from);
}
