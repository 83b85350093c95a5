import { checkSeries, quote, sliceRange, someOf } from "@tailmark/market-data";
import { dateOf } from "../market/daily-prices.ts";
import type { Track } from "../market/market.ts";
import { type Finding, shareOf } from "./findings.ts";
import type { Placed, Setting } from "./place.ts";

/** What the checks of the series find. In an underlying, from the day `since` on, that is grave. */
export function priceFindings(
  book: readonly Placed[],
  { market, links }: Setting,
  since: number,
): Finding[] {
  const findings = market.symbols
    .flatMap((symbol) => checkSeries(market.track(symbol)!.series))
    .map((text) => ({ topic: text, text, grave: false }));
  for (const pair of links.idlePairs) {
    const text = `the volatility series ${quote(pair)} is for no underlying of the book, so it is not used`;
    findings.push({ topic: text, text, grave: true });
  }
  const from = Number.isFinite(since) ? dateOf(since) : undefined;
  const doubted = new Set<Track>();
  const note = (track: Track, texts: readonly string[], isRecent: boolean): void => {
    if (isRecent && texts.length > 0) doubted.add(track);
    for (const text of texts.filter((each) => findings.every(({ topic }) => topic !== each)))
      findings.push({ topic: text, text, grave: false });
  };
  for (const track of market.symbols.map((symbol) => market.track(symbol)!)) {
    const { skipped, series } = track;
    const text = `${series.symbol}: the close of ${someOf(Array.from(skipped, dateOf), 3)} is zero or below, and is left out`;
    if (skipped.length > 0) note(track, [text], skipped.at(-1)! >= since);
  }
  for (const track of new Set(book.flatMap((each) => each.track ?? [])))
    note(track, checkSeries({ ...sliceRange(track.series, { from }), caveats: [] }), true);
  if (doubted.size === 0) return findings;
  const names = someOf(
    [...doubted].map(({ series }) => series.symbol),
    3,
  );
  const share = shareOf(book)(
    book.filter((each) =>
      [each.track, each.rateTrack, each.volatilityTrack].some(
        (track) => track && doubted.has(track),
      ),
    ),
  );
  const text = `${names} (${share}): the figures rest on prices that may be wrong, as the warnings say`;
  return [{ topic: "prices", text, grave: true }, ...findings];
}
