import { InputError } from "@tailmark/market-data";
import { type Position, refuseFaults } from "@tailmark/market-data/books";
import { LEAST_OVERLAP } from "@tailmark/risk-core/books";
import type { Input } from "../analysis.ts";
import { unusable } from "../per-series.ts";
import { counted } from "../wording.ts";
import { bookFaults, tradeFaults } from "./check-positions.ts";
import { requireVariance, type ValuingOptions } from "./options.ts";
import { calendarTracks, settingOf, valuationDate } from "./place.ts";
import { underlyingsOf } from "./positions.ts";
import { placesWanted } from "./series-wanted.ts";

const LIMITS = { positions: 100_000, underlyings: 5000, steps: 2e10 };

interface Book {
  readonly name: string | null;
  readonly positions: readonly Position[];
  readonly trades?: readonly Position[];
}

function requireAtMost(count: number, most: number, what: string): void {
  if (count <= most) return;
  const message = `a book may have ${counted(most, what)}, and this one has ${counted(count, what)}`;
  throw new InputError("BAD_INPUT", "positions", message);
}

/** A step prices one position, or moves one series by a day, on one path. */
export function requireSteps(steps: number, field: string, message: string): void {
  if (steps > LIMITS.steps) throw new InputError("BAD_INPUT", field, message);
}

/** Refuses a book that cannot be run. Gives the places of its series, and the ISO date of its last price. */
export function checkBook(
  { series, records: { name, positions, trades = [] } }: Input<Book>,
  options: ValuingOptions,
): { series: number[]; date: string } {
  const all = [...positions, ...trades];
  if (positions.length === 0) throw new InputError("BAD_INPUT", "positions", "the book is empty");
  requireAtMost(all.length, LIMITS.positions, "position");
  requireAtMost(underlyingsOf(all).length, LIMITS.underlyings, "underlying");
  requireVariance(options);
  refuseFaults("positions", [
    ...bookFaults(name ?? "positions", positions, { series, options }),
    ...tradeFaults("trades", trades, positions, { series, options }),
  ]);
  const places = placesWanted(all, options, series);
  const setting = settingOf(all, series, options);
  const date = valuationDate(positions, setting) ?? valuationDate(all, setting);
  if (!date) {
    const message = "the book holds only cash in its own currency, which has no market risk";
    throw new InputError("BAD_INPUT", "positions", message);
  }
  // One series that moves is enough: the others' history is filled from it.
  const proxies = all.flatMap(({ proxy }) => (proxy && setting.market.track(proxy)) || []);
  const tracks = [...calendarTracks(all, setting), ...proxies];
  const serves = tracks.some(
    (track) => track.returns().length >= LEAST_OVERLAP && track.returns().some(Boolean),
  );
  if (!serves) {
    const { symbol, times } = tracks[0]!.series;
    const few = `too few prices: ${times.length} are in range, and a book needs at least ${LEAST_OVERLAP + 1}`;
    throw unusable(
      symbol,
      times.length > LEAST_OVERLAP ? "the prices are constant, so there is no risk to model" : few,
    );
  }
  return { series: places, date };
}
