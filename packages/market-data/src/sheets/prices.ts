import { contractCloses } from "../series/months.ts";
import { MARKET_COLUMNS, type PriceSeries } from "../series/price-series.ts";
import { formatTime } from "../series/time.ts";
import type { Sheet, SheetCell } from "./sheet.ts";

/** A series as a table that reads back as the same series. A future takes a row for each month. */
export function priceSheet(series: PriceSeries): Sheet {
  const { symbol, times, timeKind, contract } = series;
  const figures = (["close", ...MARKET_COLUMNS, "traded"] as const).filter((name) => series[name]);
  const known = (value: number): number | null => (Number.isNaN(value) ? null : value);
  return {
    name: "prices",
    columns: [
      "symbol",
      timeKind === "date" ? "date" : "time",
      ...(contract ? ["contractMonth"] : []),
      ...figures.map((name) => (name === "traded" ? "tradedClose" : name)),
    ],
    *rows(): Generator<SheetCell[]> {
      for (const [row, time] of times.entries()) {
        const key = [symbol, { time: formatTime(time, timeKind) }];
        yield [
          ...key,
          ...(contract ? [known(contract[row]!)] : []),
          ...figures.map((name) => known(series[name]![row]!)),
        ];
        if (!contract) continue;
        for (const { month, close } of contractCloses(series, row)) {
          if (month !== contract[row])
            yield [...key, month, close, ...figures.slice(1).map(() => null)];
        }
      }
    },
  };
}
