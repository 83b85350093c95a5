import { someOf } from "@tailmark/market-data";
import { deviation } from "@tailmark/risk-core";
import { ASSUMED, type Move } from "@tailmark/risk-core/books";
import { memoised } from "../grouping.ts";
import { pairOf } from "../market/exchange-rates.ts";
import { historyOf } from "../market/history.ts";
import type { Track } from "../market/market.ts";
import { type MarketBetas, marketBetas } from "../scenarios/market-betas.ts";
import { replayOf } from "../scenarios/replay.ts";
import type { Scenario } from "../scenarios/scenario.ts";
import { shareOf } from "../valuation/findings.ts";
import { followedBy } from "../valuation/model-book.ts";
import { volatilityScale } from "../valuation/option-volatility.ts";
import type { Placed } from "../valuation/place.ts";
import type { Standing } from "./standing.ts";

/** The bounds of an assumed volatility's log change in a replay: from a half to five times. */
const ASSUMED_CHANGE = { least: -0.7, most: 1.6 };

export interface ScenarioMoves {
  /** One for each position. */
  readonly moves: Move[];
  readonly description: string;
  readonly notes: string[];
}

function betasOf({ history, setting: { market, options } }: Standing): MarketBetas {
  const track = options.market === undefined ? undefined : market.track(options.market);
  if (!track || history.pasts.has(track.key))
    return marketBetas(history, track && history.pasts.get(track.key));
  const followed = [...history.pasts.values(), { track, exposure: 0, isPrice: true }];
  const wider = historyOf(followed, history.days, history);
  return marketBetas(wider, wider.pasts.get(track.key));
}

/** What a scenario does to each position's market. It refuses a replay that cannot be made. */
export function scenarioMover(
  standing: Standing,
  daysPerYear: number,
): (scenario: Scenario) => ScenarioMoves {
  const { book, history, setting } = standing;
  const { links, options } = setting;
  const followed = followedBy(book, setting);
  const share = shareOf(book);
  const levels = new Set(book.flatMap(({ track, rateTrack }) => [track, rateTrack]));
  const isVolatility = (track: Track): boolean =>
    !levels.has(track) && !history.pasts.get(track.key)?.isPrice;
  const deviationOf = memoised(({ key }: Track) =>
    deviation(history.pasts.get(key)?.returns ?? []),
  );
  const pairs = memoised(pairOf);
  let market: MarketBetas | undefined;

  return (scenario) => {
    const { replayFrom, replayTo, withMarket, priceShock } = scenario;
    const replay =
      replayFrom && replayTo
        ? replayOf(followed, isVolatility, history, [replayFrom, replayTo])
        : null;
    const replayed = (track: Track | null): number =>
      (track && replay?.changes.get(track.key)) || 0;
    if (withMarket) market ??= betasOf(standing);
    const prices = new Map(scenario.priceShocks.map((each) => [each.underlying, each.shock]));
    const currencies = new Map(
      scenario.currencyShocks.map((each) => [each.currency.toUpperCase(), each.shock]),
    );
    const assumed = new Set<string>();

    function priceGrowth({ track, position }: Placed): number {
      if (!track) return 1;
      const beta = withMarket ? (market!.betas.get(track.key) ?? 1) : 1;
      const named = prices.get(position.underlying);
      const growth = named === undefined ? Math.min(100, (1 + priceShock) ** beta) : 1 + named;
      const pair = named === undefined ? pairs(position.underlying) : undefined;
      const cross = pair ? currencyGrowth(pair[0], pair[1]) / currencyGrowth(pair[1], pair[1]) : 1;
      return growth * cross * Math.exp(replayed(track));
    }

    /** By the shocks alone. In a book that names no currency, a pair is priced in `home`. */
    function currencyGrowth(currency: string, home: string | undefined): number {
      const others = currency === (links.currency ?? home) ? 0 : scenario.currencyShock;
      return 1 + (currencies.get(currency) ?? others);
    }

    function exchangeGrowth({ rateTrack, position }: Placed): number {
      if (!rateTrack) return 1;
      const beta = withMarket && priceShock > -1 ? (market!.betas.get(rateTrack.key) ?? 0) : 0;
      const [foreign, home] = [links.foreignOf(position)!, links.currency!];
      const withIt = currencies.has(foreign) ? 1 : (1 + priceShock) ** beta;
      const shocked = currencyGrowth(foreign, home) / currencyGrowth(home, home);
      return withIt * shocked * Math.exp(replayed(rateTrack));
    }

    function volatilityGrowth({ holding, track, volatilityTrack }: Placed): number {
      if (!replay || holding.type !== "option" || options.fixedVolatility) return 1;
      if (volatilityTrack && replay.changes.has(volatilityTrack.key))
        return Math.exp(
          volatilityScale(holding.years, options.volatilityDays) * replayed(volatilityTrack),
        );
      assumed.add(track!.series.symbol);
      const residuals = replayed(track) / deviationOf(track!) || 0;
      const change = ASSUMED.deviation * options.volatilityCorrelation * residuals;
      const bounded = Math.max(ASSUMED_CHANGE.least, Math.min(ASSUMED_CHANGE.most, change));
      return Math.exp(volatilityScale(holding.years, ASSUMED.tenor) * bounded);
    }

    const moves = book.map((each) => ({
      priceGrowth: priceGrowth(each),
      exchangeGrowth: exchangeGrowth(each),
      volatilityGrowth: volatilityGrowth(each),
      volatilityShock: scenario.volatilityShock,
      rateShock: scenario.rateShock,
      years: scenario.days / daysPerYear,
    }));
    const held = new Set(
      book.flatMap(({ position }) => [
        position.underlying,
        links.foreignOf(position),
        links.currency,
        ...(pairs(position.underlying) ?? []),
      ]),
    );
    const absent = [...prices.keys(), ...currencies.keys()].filter((name) => !held.has(name));
    const estimated = new Set(replay?.estimated);
    const guessed = book.filter(
      ({ track, rateTrack }) => estimated.has(track!) || estimated.has(rateTrack!),
    );
    const notes = [
      absent.length > 0 ? `it shocks ${someOf(absent)}, which the book does not hold` : "",
      estimated.size > 0
        ? `${someOf(
            [...estimated].map(({ series }) => series.symbol),
            3,
          )} (${share(guessed)}) had no prices then, so the moves are estimated from the other series`
        : "",
      assumed.size > 0
        ? `the implied volatility of ${someOf([...assumed], 3)} moves by the assumption`
        : "",
    ];
    const subject = withMarket && market!.name ? `the market is ${market!.name}` : "";
    const description = [scenario.description, subject].filter(Boolean).join("; ");
    return { moves, description, notes: notes.filter(Boolean) };
  };
}
