import { InputError, quote } from "../input-error.ts";
import { assembleSeries } from "../series/assemble.ts";
import type { PriceSeries } from "../series/price-series.ts";
import { parseIsoTime } from "../series/time.ts";

type Figure = "close" | "traded" | "bid" | "ask" | "volume";

interface GivenPrice extends Readonly<Partial<Record<Figure, number | null>>> {
  readonly time: string;
  readonly close: number;
}

/** A series from rows that a program gave, with ISO times. */
export function seriesFromRows(symbol: string, given: readonly GivenPrice[]): PriceSeries {
  if (given.length === 0) throw new InputError("BAD_INPUT", "rows", "there are no rows to import");
  const place = (row: number): string => `row ${row + 1}`;
  const moments = given.map(({ time }, row) => {
    const moment = parseIsoTime(time);
    if (moment) return moment;
    throw new InputError(
      "BAD_INPUT",
      "rows",
      `${place(row)}: ${quote(time)} is not an ISO date or time`,
    );
  });
  const column = (name: Figure): Float64Array =>
    Float64Array.from(given, (row) => row[name] ?? NaN);
  const rows = {
    rows: Uint32Array.from(given.keys()),
    place,
    clock: Float64Array.from(moments, ({ clock }) => clock),
    offset: Float64Array.from(moments, ({ offset }) => offset ?? NaN),
    values: {
      close: column("close"),
      traded: column("traded"),
      bid: column("bid"),
      ask: column("ask"),
      volume: column("volume"),
    },
  };
  return assembleSeries(symbol, [rows], "rows").series;
}
