import { type Column, columnsOf, MONTH_COLUMNS, type PriceSeries } from "./price-series.ts";

// The stored form of a series: the header's length as a 32-bit little-endian integer, the header
// as JSON, then each column as little-endian doubles, and last the columns of any other months.
// Equal series give equal bytes.

const FORMAT = 1;

type Description = Omit<PriceSeries, Column | "otherMonths">;

interface Header extends Description {
  readonly format: number;
  readonly rows: number;
  readonly columns: Column[];
  readonly monthRows?: number;
}

export function encodeSeries(series: PriceSeries): Uint8Array<ArrayBuffer> {
  const { symbol, timeKind, times, priceColumn, fromReturns, caveats, otherMonths } = series;
  const columns = columnsOf(series);
  const described = { symbol, timeKind, priceColumn, fromReturns, caveats };
  const monthRows = otherMonths?.times.length;
  const header = { format: FORMAT, ...described, rows: times.length, columns, monthRows };
  const text = new TextEncoder().encode(JSON.stringify(header));
  const arrays = [
    ...columns.map((column) => series[column]!),
    ...(otherMonths ? MONTH_COLUMNS.map((column) => otherMonths[column]) : []),
  ];
  let at = 4 + text.length;
  const bytes = new Uint8Array(arrays.reduce((sum, { byteLength }) => sum + byteLength, at));
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, 4);
  for (const { buffer, byteOffset, byteLength } of arrays) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return bytes;
}

export function decodeSeries(bytes: Uint8Array): PriceSeries {
  let at = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const header: Header = JSON.parse(new TextDecoder().decode(bytes.subarray(4, at)));
  const { format, rows, columns, monthRows, ...description } = header;
  if (format > FORMAT) throw new Error("these prices were stored by a newer Tailmark: upgrade");
  const read = (length: number): Float64Array => {
    at += 8 * length;
    return new Float64Array(new Uint8Array(bytes.subarray(at - 8 * length, at)).buffer);
  };
  const series = {
    ...description,
    times: read(rows),
    close: read(rows),
    ...Object.fromEntries(columns.slice(2).map((column) => [column, read(rows)] as const)),
  };
  if (!monthRows) return series;
  const otherMonths = { times: read(monthRows), contract: read(monthRows), close: read(monthRows) };
  return { ...series, otherMonths };
}
