import { describe, expect, test } from "vitest";
import { readPrices } from "../prices/read.ts";
import { priceSheet, writeSheets } from "../sheets/index.ts";
import { decodeSeries, encodeSeries } from "./codec.ts";
import { mergeSeries } from "./merge.ts";
import { contractCloses } from "./months.ts";
import { sliceRange } from "./range.ts";
import { withoutRolls } from "./rolls.ts";
import { tradedClose } from "./traded.ts";

const stored = (series) => decodeSeries(encodeSeries(series));

async function read(texts, options = {}) {
  const files = [texts].flat().map((text) => ({ name: "S.csv", bytes: Buffer.from(text) }));
  return stored((await readPrices(files, options)).series[0]!);
}
/** Each row starts with its day of March 2024. */
const table = (header, ...rows) => [header, ...rows.map((row) => `2024-03-${row}`)].join("\n");
const exported = (series, format) => Buffer.concat([...writeSheets([priceSheet(series)], format)]);
const traded = (series) => Array.from(series.times, (_, row) => tradedClose(series, row));
const months = (series) =>
  Array.from(series.times, (_, row) =>
    contractCloses(series, row)
      .map(({ month, close }) => `${month}=${close}`)
      .join(" "),
  );

describe("traded closes", () => {
  const BOTH = "Date,Close,Adj Close";

  test.each([
    ["Date,Open,Close,Adj Close", "1,20,10"],
    ["date,symbol,close,adjClose", "A,20,10"],
    ["date,A.Close,A.Adjusted,B.Close,B.Adjusted", "20,10,3,2"],
    ["Price,Adj Close,Adj Close,Close,Close\nTicker,A,B,A,B\nDate,,,,", "10,2,20,3"],
    ["Date,Close (USD),Adj Close (USD)", "20,10"],
    ["date,close,closeunadj", "10,20"],
  ])("are read from %s", async (header, cells) => {
    const series = await read(table(header, `14,${cells}`, `15,${cells}`));
    expect([...series.close, ...traded(series)]).toEqual([10, 10, 20, 20]);
  });

  test("go with an adjusted column that the user names, and no other", async () => {
    const text = table(`${BOTH},Bid`, "14,20,10,19");
    const named = (heading) => read(text, { columns: [`close=${heading}`] });
    expect(traded(await named("Adj Close"))).toEqual([20]);
    expect(traded(await named("Bid"))).toEqual([19]);
  });

  test("are not taken from a turnover", async () => {
    expect(traded(await read(table("Date,Adj Close,Value", "14,10,5000000")))).toEqual([10]);
  });

  test("take the last known adjustment where a cell is bad, empty or in conflict", async () => {
    const series = await read([
      table(BOTH, "11,,9.5", "12,20,10", "13,oops,11", "14,0,12", '15,"1,5",13', "18,99,14"),
      table(BOTH, "18,98,14", "19,15,15"),
      table("Date,Adj Close", "20,16"),
    ]);
    expect(traded(series)).toEqual([9.5, 20, 22, 24, 26, 28, 15, 16]);
  });

  test("that are ambiguous do not refuse the file", async () => {
    expect(traded(await read("Date\tClose\tAdj Close\n2024-03-14\t1,234\t10"))).toEqual([10]);
  });

  test("do not outlive a revised close", async () => {
    const history = await read(table(BOTH, "12,20,10", "13,30,12", "14,30,15"));
    const update = await read(table("Date,Adj Close", "13,12", "14,16"));
    expect(traded(mergeSeries(history, update).series)).toEqual([20, 30, 40]);
    const whole = await read(table("Date,Close", "12,1", "13,2", "14,3"));
    expect(mergeSeries(history, whole).series).toEqual(whole);
  });

  test("count as a revision when they change, and not when they first arrive", async () => {
    const first = mergeSeries(
      await read(table("Date,Adj Close", "12,10")),
      await read(table(BOTH, "12,20,10")),
    );
    expect([first.revised, ...traded(first.series)]).toEqual([0, 20]);
    expect(mergeSeries(first.series, await read(table(BOTH, "12,21,10"))).revisions).toEqual([
      { time: "2024-03-12", column: "traded", before: 20, after: 21 },
    ]);
  });

  test.each(["csv", "xlsx"])(
    "are cut, and exported as %s beside adjusted quotes",
    async (format) => {
      const whole = await read(table(`${BOTH},Bid`, "12,8,4,7", "13,20,10,19", "14,30,12,25"));
      const series = sliceRange(whole, { from: "2024-03-13" });
      expect(priceSheet(series).columns).toEqual(["symbol", "date", "close", "bid", "tradedClose"]);
      const back = await read(exported(series, format));
      expect([...back.close, ...back.bid, ...traded(back)]).toEqual([10, 12, 9.5, 10, 20, 30]);
    },
  );
});

describe("contract months", () => {
  const HEADER = "date,expiry,close";
  const ROWS = [
    ...["13,202403,100", "13,202404,105", "13,202405,110", "13,202406,115"],
    ...["14,202403,101", "14,202405,111", "14,202406,116"],
    ...["15,202406,117", "15,202409,130", "15,202412,140"],
  ];
  const ALL = [
    "202403=100 202404=105 202405=110 202406=115",
    "202403=101 202405=111 202406=116",
    "202406=117 202409=130 202412=140",
  ];

  test.each(["csv", "xlsx"])("are all stored, and exported as %s", async (format) => {
    const series = await read(table(HEADER, ...ROWS));
    expect(months(series)).toEqual(ALL);
    expect(await read(exported(series, format))).toEqual(series);
  });

  test("may be a spreadsheet's serial dates, but only under a heading of expiries", async () => {
    const rows = ["13,45371,100", "14,45402,105"];
    expect(months(await read(table(HEADER, ...rows)))).toEqual(["202403=100", "202404=105"]);
    expect(months(await read(table("date,delivery,close", ...rows)))).toEqual(["", ""]);
  });

  test("outside a range leave no trace in it", async () => {
    const cut = sliceRange(await read(table(HEADER, ...ROWS)), { to: "2024-03-13" });
    expect(stored(cut)).toEqual(await read(table(HEADER, ...ROWS.slice(0, 4))));
    const late = sliceRange(await read(table(HEADER, ...ROWS)), { from: "2024-03-14" });
    expect(stored(late)).toEqual(await read(table(HEADER, ...ROWS.slice(4))));
  });

  test.each([
    ["first to last", ROWS],
    ["last to first", ROWS.toReversed()],
  ])("imported one row at a time, %s, make the same series", async (_, rows) => {
    const each = await Promise.all(rows.map((row) => read(table(HEADER, row))));
    const merged = each.reduce((history, update) => stored(mergeSeries(history, update).series));
    expect(merged).toEqual(await read(table(HEADER, ...ROWS)));
  });

  test("are revised one by one, and a quote stays with its own month", async () => {
    const history = await read(table(`${HEADER},bid`, "13,202404,105,104", "13,202406,115,114"));
    const { series } = mergeSeries(
      history,
      await read(table(HEADER, "13,202403,100", "13,202406,118")),
    );
    expect([...months(series), ...series.bid]).toEqual(["202403=100 202404=105 202406=118", NaN]);
  });

  test("are gone from a series without rolls, which keeps its prices as traded", async () => {
    const series = withoutRolls(await read(table(HEADER, ...ROWS)));
    expect(series.close[1]).toBeCloseTo(116, 10);
    expect([...traded(series), ...months(series)]).toEqual([100, 101, 117, "", "", ""]);
  });

  test("of the first release's snapshots are the nearest and the next, in the same bytes", async () => {
    const header = Buffer.from(
      '{"format":1,"symbol":"S","timeKind":"date","priceColumn":"close","rows":1,"columns":["times","close","contract","nextContract","nextClose"]}',
    );
    const figures = Float64Array.of(Date.parse("2024-03-13"), 100, 202403, 202404, 105);
    const bytes = Buffer.concat([
      Buffer.of(header.length, 0, 0, 0),
      header,
      Buffer.from(figures.buffer),
    ]);
    expect(months(decodeSeries(bytes))).toEqual(["202403=100 202404=105"]);
    expect(Buffer.from(encodeSeries(await read(table(HEADER, ...ROWS.slice(0, 2)))))).toEqual(
      bytes,
    );
  });
});
