import { quote } from "../input-error.ts";
import type { Rows } from "../series/assemble.ts";
import { addFault, type Frame } from "../table/frame.ts";
import { readNumbers } from "../table/number-column.ts";
import type { Instrument } from "./instruments.ts";
import type { ReadOptions } from "./options.ts";
import { readTraded } from "./traded-column.ts";

/** A vendor's column of changes holds simple returns. */
const SIMPLE = /change|chg|var|simple|漲跌|涨跌|騰落|등락/i;

/** Log returns, as fractions. A percent sign means percent whatever the unit named. */
function readReturns(
  frame: Frame,
  column: number,
  heading: string,
  options: ReadOptions,
): Float64Array {
  const inPercent = options.returns === "percent";
  const isSimple = options.compounding
    ? options.compounding === "simple"
    : SIMPLE.test(heading) && !/log/i.test(heading);
  return readNumbers(frame, column, "return", inPercent ? 0 : -2).map((written, row) => {
    const value = inPercent ? written / 100 : written;
    if (isSimple && value <= -1) {
      const cell = quote(String(frame.grid.cell(frame.rows[row]!, column)));
      addFault(frame, row, `the return ${cell} loses everything or more: check --returns`);
    }
    return isSimple ? Math.log1p(value) : value;
  });
}

/** An instrument's columns of figures. With `--returns`, its `close` holds log returns. */
export function readValues(
  frame: Frame,
  instrument: Instrument,
  heading: string,
  options: ReadOptions,
): Rows["values"] & { readonly close: Float64Array } {
  // A price or a yield of 98.5% is quoted as 98.5.
  const read = (column: number, label: string): Float64Array | undefined =>
    column < 0 ? undefined : readNumbers(frame, column, label, 0);
  if (options.returns) return { close: readReturns(frame, instrument.close, heading, options) };
  const given = read(instrument.close, "close");
  const [bid, ask] = [read(instrument.bid, "bid"), read(instrument.ask, "ask")];
  const volume = read(instrument.volume, "volume");
  const close =
    given ??
    bid!.map((price, row) => (price > 0 && ask![row]! > 0 ? (price + ask![row]!) / 2 : NaN));
  const quotedAt = (bid || ask) && read(instrument.quotedAt, "close");
  // Quotes are put on the adjusted close's scale, or a loss at the bid would be off by the dividends.
  const adjust = (quotes: Float64Array | undefined): Float64Array | undefined =>
    quotedAt
      ? quotes?.map((price, row) =>
          quotedAt[row]! > 0 ? price * (close[row]! / quotedAt[row]!) : NaN,
        )
      : quotes;
  const traded = readTraded(frame, instrument.traded, close);
  return { close, bid: adjust(bid), ask: adjust(ask), volume, traded };
}
