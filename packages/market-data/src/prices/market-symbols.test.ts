import { expect, test } from "vitest";
import { readPrices } from "./read.ts";

async function read(text, name = "file.csv") {
  const { series, warnings } = await readPrices([{ name, bytes: Buffer.from(text) }]);
  return { found: series.map(({ symbol, close }) => `${symbol}:${close[0]}`).join(" "), warnings };
}

/** Column n holds n.5. */
function wide(headings) {
  const cells = headings.split(",").map((_, i) => i + 1.5);
  return `date,${headings}\n2024-03-14,${cells}\n2024-03-15,${cells}`;
}

test.each(["EURUSD", "EURUSD=X", "EUR/USD", "^VIX", "AAPL.IV", "Gold.IV"])(
  "%s is a symbol wherever it stands",
  async (symbol) => {
    const long = `date,symbol,close\n2024-03-14,AAPL,1.5\n2024-03-14,${symbol},2.5`;
    expect((await read(wide(symbol))).found).toBe(`${symbol}:1.5`);
    for (const text of [wide(`AAPL,${symbol}`), wide(`AAPL.Close,${symbol}`), long])
      expect(await read(text)).toEqual({ found: `AAPL:1.5 ${symbol}:2.5`, warnings: [] });
    expect(await read(wide(`Close,${symbol}`))).toEqual({
      found: "file:1.5",
      warnings: [expect.stringContaining(`"${symbol}" is not read`)],
    });
  },
);

test.each([
  ["file.csv", "LOW,LOW.IV", "LOW:1.5 LOW.IV:2.5"],
  ["file.csv", "LOW.IV,NAV.IV", "LOW.IV:1.5 NAV.IV:2.5"],
  ["KO.csv", "Close (USD),Adj Close (USD)", "KO:2.5"],
  ["EURUSD=X.csv", "Close", "EURUSD=X:1.5"],
  ["AAPL.IV.csv", "Close", "AAPL.IV:1.5"],
  ["AAPL.IV.csv", "IV", "AAPL.IV:1.5"],
  ["AAPL.IV.csv", "Volatility", "AAPL.IV:1.5"],
  ["AAPL.IV.csv", "AAPL", "AAPL.IV:1.5"],
])("%s with the headings %s", async (name, headings, found) => {
  expect(await read(wide(headings), name)).toEqual({ found, warnings: [] });
});

test("one market's holiday gets no warning, and a day with no price at all does", async () => {
  const text = "date,DAX,NIKKEI\n2024-03-18,1,2\n2024-03-19,,3\n2024-03-20,4,\n2024-03-21,5,6";
  expect((await read(text)).warnings).toEqual([]);
  expect((await read(`${text}\n2024-03-22,,`)).warnings).toEqual([
    "DAX: skipped 1 row(s) with no close: 2024-03-22",
    "NIKKEI: skipped 1 row(s) with no close: 2024-03-22",
  ]);
});

test.each(["cl", "CL.", "ＣＬ"])("%s among rows of CL gets a warning", async (slip) => {
  const { warnings } = await read(`date,symbol,close\n2024-03-14,CL,1\n2024-03-15,${slip},2`);
  expect(warnings).toEqual([`"CL" and "${slip}" are taken as two instruments`]);
});
