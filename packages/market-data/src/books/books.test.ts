import { expect, test } from "vitest";
import { readFilings } from "./filings.ts";
import { currencyCode, mainUnit } from "./index.ts";
import { readPositions } from "./positions.ts";

const file = (text) => ({ name: "file.csv", bytes: Buffer.from(text) });

test("a desk's own spellings, sides and percentages are understood", async () => {
  const { rows, faults, warnings } = await readPositions(
    file(
      "Ticker;Type;Side;Qty;Strike;Maturity;Volatility (%);On future;Desk\nX;P;Sell;2;1.200,5;21.03.2025;0,9;yes;A\nX;Equity;Buy;7;;;;;A\n",
    ),
  );
  expect(faults).toEqual([]);
  expect(rows).toMatchObject([
    {
      line: 2,
      type: "put",
      quantity: -2,
      strike: 1200.5,
      expiry: "2025-03-21",
      volatility: expect.closeTo(0.009, 12),
      onFuture: true,
    },
    { line: 3, type: "stock", quantity: 7, multiplier: 1 },
  ]);
  expect(warnings).toEqual([
    expect.stringContaining("line 2: there is no multiplier"),
    expect.stringContaining('"Desk"'),
  ]);
});

test("a side that contradicts its quantity is a fault, as is a strike on a future", async () => {
  const { faults } = await readPositions(
    file("underlying,type,side,quantity,strike\nX,stock,long,-1,\nX,future,,1,100\n"),
  );
  expect(faults).toMatchObject([
    { line: 2, cause: expect.stringContaining("contradicts") },
    { line: 3, cause: expect.stringContaining("a future has no strike") },
  ]);
});

const positions = (...lines) => readPositions(file(lines.join("\n")));

test("cash takes its currency from its column or its underlying, and needs no multiplier", async () => {
  const { rows, faults, warnings } = await positions(
    "underlying,type,quantity,ccy",
    "eur,cash,100,",
    ",Cash,-5,GBp",
    "Deposit,cash,7,chf",
    ",cash,9,",
  );
  expect([faults, warnings]).toEqual([[], []]);
  expect(rows).toEqual([
    { line: 2, type: "cash", underlying: "eur", currency: "EUR", quantity: 100, multiplier: 1 },
    { line: 3, type: "cash", underlying: "GBX", currency: "GBX", quantity: -5, multiplier: 1 },
    { line: 4, type: "cash", underlying: "Deposit", currency: "CHF", quantity: 7, multiplier: 1 },
    { line: 5, type: "cash", underlying: "cash", quantity: 9, multiplier: 1 },
  ]);
});

test.each([
  ["usd", "USD", "USD", 1],
  ["gbp", "GBP", "GBP", 1],
  ["CNH", "CNH", "CNH", 1],
  ["GBp", "GBX", "GBP", 0.01],
  ["gbx", "GBX", "GBP", 0.01],
  ["ZAc", "ZAC", "ZAR", 0.01],
  ["ILs", "ILA", "ILS", 0.01],
])("%s is %s", (text, code, currency, scale) => {
  expect([currencyCode(text), mainUnit(code)]).toEqual([code, { currency, scale }]);
});

test("an option has a style and series, and a volatility of 0 gives way to its price", async () => {
  const { rows, faults } = await positions(
    "underlying,type,quantity,strike,expiry,Exercise style,Volatility series,proxy,vol,price",
    "X,put,1,5,2025-03-21,Amer,^VIX,SPX,0,1.5",
    "X,call,1,5,2025-03-21,E,N/A,,0.2,",
    "X,call,1,5,2025-03-21,,,,,",
    "X,stock,1,,,Growth,,SPX,,",
  );
  expect(faults).toEqual([]);
  expect(rows.map((row) => [row.style, row.volatilitySeries, row.proxy, row.volatility])).toEqual([
    ["american", "^VIX", "SPX", undefined],
    ["european", undefined, undefined, 0.2],
    [undefined, undefined, undefined, undefined],
    [undefined, undefined, "SPX", undefined],
  ]);
});

test("wrong currencies, styles, cash and dates are all named at once", async () => {
  const { faults } = await positions(
    "date,underlying,type,quantity,multiplier,strike,expiry,style,currency,volatility",
    "2024-01-02,X,stock,1,,,,,XYZ,",
    "2024-01-02,X,stock,1,,,,,USd,",
    "2024-01-02,X,put,1,1,5,2025-03-21,Bermudan,USD,",
    "2024-01-02,X,put,1,1,5,2025-03-21,,USD,0",
    "2024-01-02,EUR,cash,1,,,,,USD,",
    "2024-01-02,EUR,cash,1,100,,,,,",
    ",X,stock,1,,,,,USD,",
  );
  const causes = [
    '"XYZ"',
    '"USd"',
    '"Bermudan"',
    "volatility",
    "contradicts",
    "multiplier",
    "no date",
  ];
  expect(faults).toMatchObject(
    causes.map((cause, i) => ({ line: i + 2, cause: expect.stringContaining(cause) })),
  );
});

test("any other column of a filing is an asset class, and an empty cell is 0", async () => {
  const { rows } = await readFilings(
    file("date,firm,liabilities,margin,cash,corporateBonds,constructor\n2024-01-02,A,1,2,,4,5\n"),
  );
  expect(rows[0].assets).toEqual({ cash: 0, corporate_bonds: 4, constructor: 5 });
});

test("a column of remarks and a misspelt firm each get a warning", async () => {
  const { rows, faults, warnings } = await readFilings(
    file(
      "date,firm,liabilities,margin,cash,Notes\n2024-01-02,Acme Ltd,1,2,3,late\n2024-01-03,ACME Ltd.,1,2,3,\n",
    ),
  );
  expect([rows[0].assets, faults]).toEqual([{ cash: 3 }, []]);
  expect(warnings).toEqual([
    expect.stringContaining('"Notes"'),
    expect.stringContaining("two firms"),
  ]);
});
