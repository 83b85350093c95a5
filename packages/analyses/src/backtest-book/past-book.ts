import { contractCloses, tradedClose } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import type { Move } from "@tailmark/risk-core/books";
import { dateOf, rowOn } from "../market/daily-prices.ts";
import { logChange, type Track } from "../market/market.ts";
import { quoted, volatilityScale } from "../valuation/option-volatility.ts";
import type { ValuingOptions } from "../valuation/options.ts";
import { exposureOf, type Placed, place, type Setting } from "../valuation/place.ts";
import { positionsByDate } from "../valuation/positions.ts";

/** A book as it stood at the close of a past day. */
export interface PastBook {
  readonly book: Placed[];
  /** The rows that had no price or no rate yet, each with its gross amount on the last day. */
  readonly absent: { readonly position: Position; readonly exposure: number }[];
}

function levelOn(track: Track | null, day: number): number {
  if (!track) return 1;
  const row = rowOn(track.series, day);
  return row < 0 ? NaN : tradedClose(track.series, row);
}

/** The same amount in the book's money, the same ratio of strike to price, and the same days to expiry. */
function carriedBack(now: Placed, today: number, day: number): Placed | null {
  const ratioOf = (track: Track | null): number => levelOn(track, day) / levelOn(track, today);
  const [price, rate] = [ratioOf(now.track), ratioOf(now.rateTrack)];
  if (Number.isNaN(price + rate)) return null;
  const size = now.holding.size / (price * rate);
  const moved = ratioOf(now.volatilityTrack) || 1;
  const holding =
    now.holding.type === "option"
      ? {
          ...now.holding,
          size,
          strike: now.holding.strike * price,
          volatility: now.holding.volatility * moved,
        }
      : { ...now.holding, size };
  return {
    ...now,
    holding,
    price: now.price * price,
    exchangeRate: now.exchangeRate * rate,
    contract: null,
  };
}

/** Dated positions stand until the next date. Others are today's, in the same shape on every day. */
export function pastBooks(
  positions: readonly Position[],
  setting: Setting<ValuingOptions>,
  today: number,
): (day: number) => PastBook {
  const { options } = setting;
  const on = (position: Position, day: number): Placed | null => {
    const placed = place(position, setting, day);
    return placed && quoted(placed, day, options);
  };
  const heldOn = positionsByDate(positions);
  const now = positions[0]!.date ? null : positions.map((position) => on(position, today)!);
  return (day) => {
    const rows = heldOn(dateOf(day));
    const all = rows.map((position, i) =>
      now ? carriedBack(now[i]!, today, day) : on(position, day),
    );
    const absent = rows.flatMap((position, i) =>
      all[i]
        ? []
        : [{ position, exposure: exposureOf(now?.[i] ?? place(position, setting, today)!) }],
    );
    return { book: all.filter((each) => each !== null), absent };
  };
}

/** A contract that has a close of its own on both days moves by those. */
function priceGrowth({ track, contract, price }: Placed, from: number, to: number): number {
  if (!track) return 1;
  const closes = contract === null ? [] : contractCloses(track.series, rowOn(track.series, to));
  const own = closes.find(({ month }) => month === contract);
  return own ? own.close / price : Math.exp(logChange(track, from, to));
}

/** What the market did to a position from one close to the next. */
export function moveOf(
  placed: Placed,
  [from, to]: readonly [number, number],
  daysPerYear: number,
  { volatilityDays }: ValuingOptions,
): Move {
  const { rateTrack, volatilityTrack, holding } = placed;
  const change = (volatilityTrack && logChange(volatilityTrack, from, to)) || 0;
  return {
    priceGrowth: priceGrowth(placed, from, to),
    exchangeGrowth: rateTrack ? Math.exp(logChange(rateTrack, from, to)) : 1,
    volatilityGrowth: Math.exp(volatilityScale(holding.years, volatilityDays) * change),
    volatilityShock: 0,
    rateShock: 0,
    years: 1 / daysPerYear,
  };
}
