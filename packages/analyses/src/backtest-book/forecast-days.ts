import { InputError, isWeekend, type PriceSeries, someOf } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { deviation, type Stretch } from "@tailmark/risk-core";
import { type MoneyRisk, profitOf, sortedRisk } from "@tailmark/risk-core/books";
import { sumOf } from "../grouping.ts";
import { LONGEST_HOLIDAY, tradingDays } from "../market/calendar.ts";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import { daysOf } from "../market/history.ts";
import type { Track } from "../market/market.ts";
import { type Fitter, rollingFitter } from "../market/outlook.ts";
import { chosenModel, orRefusal } from "../per-series.ts";
import { type Finding, shareInWords, shareOf } from "../valuation/findings.ts";
import { losersOf, type PositionProfit } from "../valuation/losers.ts";
import { marketFindings } from "../valuation/market-findings.ts";
import { bookHistory, followedBy, modelBook, pathProfits } from "../valuation/model-book.ts";
import {
  calendarTracks,
  exposureOf,
  type Placed,
  place,
  type Setting,
  settingOf,
  valuationDate,
} from "../valuation/place.ts";
import { rowFindings } from "../valuation/row-findings.ts";
import { atModelVolatility, ownVolatilities } from "../valuation/underlyings.ts";
import type { BacktestBookOptions } from "./options.ts";
import { moveOf, type PastBook, pastBooks } from "./past-book.ts";

const MOST_LOSERS = 5;

/** One day's forecast, beside what happened. */
export interface TestedDay {
  readonly time: string;
  readonly profit: number;
  /** One for each confidence level. */
  readonly risks: readonly MoneyRisk[];
  /** Of the forecast's profits. */
  readonly deviation: number;
  /** The chance that the forecast gave to a profit at or below the real one. */
  readonly transform: number;
  readonly losers: PositionProfit[];
  /** Whether some of the book's prices were of an earlier day, at either end. */
  readonly staggered: boolean;
  readonly findings: readonly Finding[];
}

export interface UntestedDay {
  readonly time: string;
  readonly reason: string;
}

/**
 * The days on which any underlying trades. A weekend on which only a small part of the risk does
 * counts with the next day, or one coin would add days on which the VaR cannot be broken.
 */
export function bookDays(positions: readonly Position[], setting: Setting): Float64Array {
  const tracks = calendarTracks(positions, setting);
  const days = tradingDays(tracks.map(({ series }) => ({ times: series.times, weight: 0 })));
  if (!days.some(isWeekend)) return days;
  const span = { from: -Infinity, to: days.at(-1)! };
  const book = positions.flatMap(
    (position) =>
      place(position, setting, position.date ? Date.parse(position.date) : span.to) ?? [],
  );
  const busy = new Set(daysOf(followedBy(book, setting), span));
  return days.filter((day) => !isWeekend(day) || busy.has(day));
}

/** What a day's profit leaves out. */
function profitFindings({ book, absent }: PastBook, day: number, fixed: boolean): Finding[] {
  const findings: Finding[] = [];
  if (absent.length > 0) {
    const amount = sumOf(absent, ({ exposure }) => exposure);
    const share = shareInWords(amount / (amount + sumOf(book, exposureOf)));
    const names = someOf([...new Set(absent.map(({ position }) => position.underlying))], 3);
    const text = `${names} (${share}): left out of both the VaR and the profit, having no price or no rate yet`;
    findings.push({ topic: "absent", text, grave: true });
  }
  const isLive = (track: Track | null): boolean =>
    !!track && day - track.series.times[rowOn(track.series, day)]! <= LONGEST_HOLIDAY;
  const still = book.filter(
    (each) => each.holding.type === "option" && !isLive(each.volatilityTrack),
  );
  if (still.length > 0) {
    const text = `with no volatility series for the day, the profits of options (${shareOf(book)(still)}) hold no volatility moves, so that risk is not tested${fixed ? "" : ", and a VaR that allows for it may fail or pass for that reason alone; add a series, or test the prices alone with --fixed-volatility"}`;
    findings.push({ topic: "still", text, grave: true });
  }
  return findings;
}

function testDay(
  past: PastBook,
  setting: Setting<BacktestBookOptions>,
  fitter: Fitter,
  [from, eve, day]: readonly [number, number, number],
): TestedDay {
  const options = { ...setting.options, horizon: 1, paths: 0 };
  if (past.book.length === 0)
    throw new InputError("UNUSABLE_DATA", "positions", "no position has a price yet");
  const history = bookHistory(past.book, setting, { from, to: eve });
  const volatilitiesOf = ownVolatilities(history, fitter, options);
  const book = past.book.map((each) => atModelVolatility(each, volatilitiesOf));
  const { modelled } = modelBook(book, history, fitter, options);
  const sorted = pathProfits(modelled, options).sort();
  const profits = modelled.stakes.map((stake, i) =>
    profitOf(stake, stake.value, moveOf(book[i]!, [eve, day], modelled.daysPerYear, options)),
  );
  const profit = sumOf(profits, Number);
  const isLate = ({ track }: Placed): boolean =>
    !!track && [eve, day].some((each) => track.series.times[rowOn(track.series, each)] !== each);
  return {
    time: dateOf(day),
    profit,
    risks: options.confidence.map((confidence) => sortedRisk(sorted, confidence)),
    deviation: deviation(sorted),
    transform: (sorted.findLastIndex((each) => each <= profit) + 1.5) / (sorted.length + 1),
    losers: losersOf(book, profits, MOST_LOSERS),
    staggered: book.some(isLate),
    findings: [
      ...profitFindings(past, eve, options.fixedVolatility),
      ...rowFindings(book, history),
      ...marketFindings(book, history, fitter, options),
    ],
  };
}

/** Each forecast is what `book` gives at a horizon of 1 on the window of days before its own. */
export function forecastDays(
  positions: readonly Position[],
  series: readonly PriceSeries[],
  { window, first, count }: Stretch,
  options: BacktestBookOptions,
): (TestedDay | UntestedDay)[] {
  const setting = settingOf(positions, series, options);
  const days = bookDays(positions, setting);
  const bookOn = pastBooks(positions, setting, Date.parse(valuationDate(positions, setting)!));
  const fitter = rollingFitter(chosenModel(options.model, options.mean));
  return Array.from({ length: count }, (_, offset) => {
    const eve = first + offset;
    const span = [days[eve - window]!, days[eve]!, days[eve + 1]!] as const;
    const tested = orRefusal(() => testDay(bookOn(days[eve]!), setting, fitter, span));
    return tested instanceof InputError
      ? { time: dateOf(span[2]), reason: tested.message }
      : tested;
  });
}
