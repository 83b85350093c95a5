import { isAdjusted, someOf } from "@tailmark/market-data";
import { deviation } from "@tailmark/risk-core";
import { ASSUMED, LEAST_OVERLAP } from "@tailmark/risk-core/books";
import { daysPerYear, LONGEST_HOLIDAY, TRADING_DAYS, timesWithin } from "../market/calendar.ts";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import type { History, Past } from "../market/history.ts";
import type { Track } from "../market/market.ts";
import type { Fitted, Fitter } from "../market/outlook.ts";
import { counted, percent } from "../wording.ts";
import { type Finding, shareOf } from "./findings.ts";
import type { ValuingOptions } from "./options.ts";
import type { Placed } from "./place.ts";

/** With fewer days, a sample holds few of the large moves that make a tail. */
const FEW_DAYS = 250;

/** A forecast σ above this, and so many times the series' own deviation, is beyond any crisis. */
const STORM = { daily: 0.02, multiple: 8 };

/** Each track that moves a book, with the positions that it moves. */
function holdersOf(
  book: readonly Placed[],
  { fixedVolatility }: ValuingOptions,
): Map<Track, Placed[]> {
  const holders = new Map<Track, Placed[]>();
  for (const each of book) {
    for (const track of [
      each.track,
      each.rateTrack,
      fixedVolatility ? null : each.volatilityTrack,
    ]) {
      if (track && !holders.get(track)?.push(each)) holders.set(track, [each]);
    }
  }
  return holders;
}

function volatilityFindings(
  book: readonly Placed[],
  { pasts }: History,
  options: ValuingOptions,
): Finding[] {
  const rows = book.filter(
    ({ holding, volatilityTrack }) =>
      holding.type === "option" &&
      (options.fixedVolatility || !pasts.has(volatilityTrack?.key ?? "")),
  );
  if (rows.length === 0) return [];
  const symbols = [...new Set(rows.map(({ position }) => position.underlying))];
  const subject = `the options on ${someOf(symbols, 3)} (${shareOf(book)(rows)})`;
  const text = options.fixedVolatility
    ? `implied volatility is held fixed, so its risk to ${subject} is not measured`
    : `${subject} have no volatility series${rows.some((row) => row.volatilityTrack) ? ` of over ${LEAST_OVERLAP} closes` : ""}, so their implied volatility is assumed to move ${percent(ASSUMED.deviation, 0)} a day at ${ASSUMED.tenor} days to expiry, with a correlation of ${options.volatilityCorrelation} to the price; give one with --volatility-series`;
  return [{ topic: options.fixedVolatility ? "fixed" : "assumed", grave: true, text }];
}

/** What the series could not show of a book, at the end of its history. */
export function marketFindings(
  book: readonly Placed[],
  history: History,
  fitter: Fitter,
  options: ValuingOptions,
): Finding[] {
  const { pasts, days, to } = history;
  const share = shareOf(book);
  const holders = holdersOf(book, options);
  const findings: Finding[] = [];
  function about(
    topic: string,
    tracks: readonly Track[],
    grave: boolean,
    say: (first: Track) => string,
  ): void {
    if (tracks.length === 0) return;
    const rows = [...new Set(tracks.flatMap((track) => holders.get(track)!))];
    const names = someOf(
      tracks.map(({ series }) => series.symbol),
      3,
    );
    findings.push({ topic, grave, text: `${names} (${share(rows)}): ${say(tracks[0]!)}` });
  }
  const tracks = [...holders.keys()];
  const measured = tracks.filter(({ key }) => pasts.has(key));
  const pastOf = ({ key }: Track): Past => pasts.get(key)!;
  const fitOf = (track: Track): Fitted =>
    fitter({ key: track.key, returns: pastOf(track).returns });
  const lastOf = ({ series }: Track): number => series.times[rowOn(series, to)]!;
  const ownDays = (track: Track): number => days.length - pastOf(track).estimated;
  const isVolatility = (track: Track): boolean =>
    holders.get(track)!.every((each) => each.volatilityTrack === track);

  about(
    "unmeasured",
    tracks.filter((track) => !pasts.has(track.key) && !isVolatility(track)),
    true,
    () =>
      `not in the VaR, since ${LEAST_OVERLAP + 1} closes are needed to tell how a series moves; name a similar one in a proxy column`,
  );
  const byAge = measured
    .filter((track) => lastOf(track) < to)
    .sort((a, b) => lastOf(a) - lastOf(b));
  const isStale = (track: Track): boolean => to - lastOf(track) > LONGEST_HOLIDAY;
  about(
    "stale",
    byAge.filter(isStale),
    true,
    (first) =>
      `the prices end as early as ${dateOf(lastOf(first))}, and the book is valued on ${dateOf(to)}, so the value is stale and the moves since then are estimated; bring them up to date`,
  );
  about(
    "closed",
    byAge.filter((track) => !isStale(track)),
    false,
    (first) =>
      `the last price is of ${dateOf(lastOf(first))}, and the book is valued on ${dateOf(to)}`,
  );
  const late = measured
    .filter((track) => pastOf(track).estimated > 5)
    .sort((a, b) => ownDays(a) - ownDays(b));
  const filled = (first: Track): string =>
    `there are as few as ${counted(ownDays(first), "day")} of prices, so the earlier ones of the book's ${counted(days.length, "day")} are estimated from ${pastOf(first).proxy?.series.symbol ?? "its other series"}`;
  about(
    "short",
    late.filter((track) => ownDays(track) < FEW_DAYS),
    true,
    filled,
  );
  about(
    "late",
    late.filter((track) => ownDays(track) >= FEW_DAYS),
    false,
    filled,
  );
  const unfitted = measured.filter((track) => !fitOf(track).ok);
  const isStill = (track: Track): boolean => deviation(pastOf(track).returns) === 0;
  about(
    "constant",
    unfitted.filter(isStill),
    true,
    () => "the prices are constant, so no risk is measured",
  );
  about(
    "unfitted",
    unfitted.filter((track) => !isStill(track)),
    true,
    (first) => {
      const fitted = fitOf(first);
      return `the model could not be fitted, so past returns are used as they were (${fitted.ok ? "" : fitted.reason})`;
    },
  );
  about(
    "unconverged",
    measured.filter((track) => {
      const fitted = fitOf(track);
      return fitted.ok && !fitted.value.converged;
    }),
    false,
    () => "the fit did not converge: the figures come from the best point found",
  );
  const stormOf = (track: Track): number => {
    const fitted = fitOf(track);
    const isWild = fitted.ok && fitted.value.next.volatility > STORM.daily;
    return isWild ? fitted.value.next.volatility / deviation(pastOf(track).returns) : 0;
  };
  about(
    "storm",
    measured.filter((track) => stormOf(track) > STORM.multiple),
    true,
    (first) =>
      `after a freak move, the model forecasts ${stormOf(first).toFixed(0)} times the usual volatility, so the figures are very uncertain`,
  );
  const prices = measured.filter((track) => pastOf(track).isPrice);
  about(
    "adjusted",
    prices.filter(({ series }) => isAdjusted(series) && !series.traded),
    false,
    () =>
      "only adjusted closes are given, and they value the positions: if they are not the traded prices, add a Close column",
  );
  const year = daysPerYear(days);
  const yearOf = ({ series }: Track): number => daysPerYear(timesWithin(series.times, history));
  about(
    "week",
    prices.filter((track) => yearOf(track) !== year),
    false,
    () =>
      year === TRADING_DAYS
        ? "the book's days are weekdays, so the moves of a weekend count with the next day's"
        : "the book's days take in weekends, so a horizon counts more days than these markets trade",
  );
  if (measured.length > 0 && days.length <= FEW_DAYS) {
    const text = `the paths are drawn from only ${days.length - 1} past days, so their tail is rough, and may be far too thin`;
    findings.push({ topic: "few days", grave: true, text });
  }
  return [...findings, ...volatilityFindings(book, history, options)];
}
