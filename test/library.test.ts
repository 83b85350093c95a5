import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../packages/analyses/src/library/index.ts";
import { tailmarkJson } from "./rig/cli.ts";
import { ROOT, scratchFolder } from "./rig/data.ts";

const folder = scratchFolder();
const example = (name) => join(ROOT, "examples", `${name}.csv`);
const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const valueIn = (cell) =>
  cell === "true" ? true : Number.isNaN(Number(cell)) ? cell : Number(cell);

/** A plain CSV file as objects, read without the product's own reader. */
function rowsOf(path) {
  const [header, ...lines] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .filter((line) => !line.startsWith("#"))
    .map((line) => line.split(","));
  return lines.map((cells) =>
    Object.fromEntries(
      cells.flatMap((cell, i) => (cell === "" ? [] : [[camel(header[i]), valueIn(cell)]])),
    ),
  );
}

function pricesOf(symbol) {
  const rows = rowsOf(example(symbol));
  return { symbol, times: rows.map(({ date }) => date), close: rows.map(({ close }) => close) };
}

const index = pricesOf("index");
const prices = [pricesOf("prices"), index];

/** Without what only a file has: its lines, and the heading of its prices. */
const figures = (result) =>
  JSON.parse(
    JSON.stringify(result, (key, value) => (/^(line|priceColumn)$/.test(key) ? undefined : value)),
  );

async function expectAsCommand(result, words) {
  expect(figures(await result)).toEqual(figures(await tailmarkJson(words)));
}

test("book gives what the command gives", async () => {
  const trades = folder.write(
    "trades.csv",
    "underlying,type,quantity,multiplier\nindex,future,-1,50\n",
  );
  await expectAsCommand(
    library.book(rowsOf(example("positions")), prices, { paths: 2000, trades: rowsOf(trades) }),
    [
      "book",
      example("positions"),
      "--prices",
      example("prices"),
      example("index"),
      "--paths",
      "2000",
      "--trades",
      trades,
    ],
  );
});

test("backtestBook gives what the command gives", async () => {
  await expectAsCommand(
    library.backtestBook(rowsOf(example("positions")), prices, { window: 300, days: 10 }),
    [
      "backtest-book",
      example("positions"),
      "--prices",
      example("prices"),
      example("index"),
      "--window",
      "300",
      "--days",
      "10",
    ],
  );
});

test("cash, currencies, styles, volatility series, proxies and traded closes are taken as from files", async () => {
  const { times, close } = index;
  const series = [
    index,
    {
      symbol: "NEW",
      times: times.slice(-60),
      close: close.slice(-60),
      traded: close.slice(-60).map((each) => 2 * each),
    },
    { symbol: "EURUSD", times, close: close.map((_, day) => 1.1 + Math.sin(day * day) / 200) },
    { symbol: "FEAR", times, close: close.map((_, day) => 20 + Math.cos(day * day)) },
  ];
  const files = series.map((each) => {
    const lines = each.times.map((time, row) =>
      [time, each.close[row], each.traded?.[row] ?? []].flat(),
    );
    const header = each.traded ? "date,adj close,close" : "date,close";
    return folder.write(`${each.symbol}.csv`, [header, ...lines].join("\n"));
  });
  const held = folder.write(
    "held.csv",
    `underlying,type,quantity,multiplier,strike,expiry,volatility,style,currency,volatility_series,proxy
NEW,stock,10,,,,,,USD,,index
index,put,-1,10,7000,2025-12-19,0.2,american,USD,FEAR,
,cash,5000,,,,,,EUR,,`,
  );
  const result = await library.book(rowsOf(held), series, {
    currency: "USD",
    paths: 1000,
    rate: 0.05,
  });
  expect(result.underlyings[0]).toMatchObject({ symbol: "NEW", price: 2 * close.at(-1) });
  await expectAsCommand(result, [
    "book",
    held,
    "--prices",
    ...files,
    "--currency",
    "USD",
    "--paths",
    "1000",
    "--rate",
    "0.05",
  ]);
});

test("evaluate gives what the command gives", async () => {
  await expectAsCommand(library.evaluate(rowsOf(example("forecasts")), { significance: 0.1 }), [
    "evaluate",
    example("forecasts"),
    "--significance",
    "0.1",
  ]);
});

test("capital gives what the command gives", async () => {
  const positions = rowsOf(example("firm-positions"));
  await expectAsCommand(library.capital(rowsOf(example("filings")), { positions, prices: index }), [
    "capital",
    example("filings"),
    "--positions",
    example("firm-positions"),
    "--prices",
    example("index"),
  ]);
});

test("any other number in a filing is an asset class", async () => {
  const filing = {
    date: "2024-01-02",
    firm: "A",
    liabilities: 10,
    margin: 20,
    goldBars: 100,
    valueAtRisk: 1,
  };
  const haircuts = [{ assetClass: "gold bars", haircut: 0.5 }];
  expect((await library.capital([filing], { haircuts })).firms[0].ratios).toEqual([(50 - 10) / 20]);
  await expect(library.capital([filing])).rejects.toThrow(
    /^filings row 1: .*"gold_bars" has no haircut/,
  );
});

test("the faults of all rows are refused at once, by their numbers", async () => {
  const stock = { underlying: "index", type: "stock", quantity: 1 };
  const positions = [
    stock,
    { ...stock, qty: 2 },
    { ...stock, quantity: NaN },
    { ...stock, underlying: "line 7" },
    null,
    { ...stock, type: "put", strike: 1, expiry: "01/02/2099" },
    // In a file, such a last row would be taken for a total.
    { underlying: "index", type: "stock" },
  ];
  const trades = [{ ...stock, type: "call", expiry: "2099-01-02" }];
  const error = await library.book(positions, index, { trades }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(library.InputError);
  expect(error.message.split("\n  ")).toEqual([
    "7 faults must be corrected:",
    expect.stringMatching(/^positions row 2: there is no field named "qty"/),
    "positions row 3: quantity must be a finite number, not NaN",
    expect.stringMatching(/^positions row 4: the underlying "line 7" is unknown/),
    "positions row 5: it must be an object",
    'positions row 6: expiry must be text like "2024-01-31", not "01/02/2099"',
    "positions row 7: there is no quantity",
    "trades row 1: the call has no strike",
  ]);
});

const held = [{ underlying: "index", type: "stock", quantity: 1 }];
const forecast = { date: "2024-01-02", return: 0.01, valueAtRisk: 0.02 };

test.each([
  [library.book, [[], index], "positions", /at least one row/],
  [library.book, [held, { symbol: "index", close: index.close }], "prices", /has no times/],
  [
    library.book,
    [held, { ...index, close: undefined, returns: index.close }],
    "prices",
    /has no close/,
  ],
  [
    library.book,
    [held, { ...index, traded: index.close.map(() => 0) }],
    "series",
    /row 1: traded is 0/,
  ],
  [library.book, [held, index, { positions: held }], "options", /no option named "positions"/],
  [
    library.book,
    [[{ ...held[0], currency: "dollars!" }], index],
    "positions",
    /row 1: the currency/,
  ],
  [library.capital, [[{}], { positions: held }], "prices", /positions and prices together/],
  [
    library.evaluate,
    [[{ date: "2024-01-02", pnl: 1, var: 2 }]],
    "rows",
    /row 1: .*"pnl".*\n.*row 1: .*"var"/,
  ],
  [library.evaluate, [[forecast, forecast]], "rows", /row 2: 2024-01-02 has a second forecast/],
  [
    library.evaluate,
    [[forecast, { date: "2024-01-03", loss: 1, valueAtRisk: 2 }]],
    "rows",
    /row 2: loss cannot go with return/,
  ],
])("bad input is refused, with its cause: %#", async (run, given, field, message) => {
  await expect(run(...given)).rejects.toMatchObject({
    field,
    message: expect.stringMatching(message),
  });
});
