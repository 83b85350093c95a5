import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { figure, hasChromium, rowsOf, seriousFindings, sharedBrowser } from "./rig/browser.ts";
import { tailmark, tailmarkJson } from "./rig/cli.ts";
import { csvColumn, dayNumber, pricesOf } from "./rig/data.ts";
import { expectWithin } from "./rig/expect.ts";
import { ADMIN_KEY, sharedServer, until } from "./rig/server.ts";
import { garchReturns } from "./rig/simulated.ts";

// A book in two currencies with a volatility series, by every way in. Its prices are simulated.

const server = sharedServer();
const { write } = server.folder;
const there = (...words) => tailmarkJson([...words, ...server.flags], server.env);

const LAST = 400;
const endingAt = (last, seed) =>
  pricesOf(garchReturns(LAST, seed)).map((close, _, all) => (last * close) / all.at(-1));
const SERIES = {
  HOME: endingAt(100, 1),
  AWAY: endingAt(2000, 2),
  USDJPY: endingAt(125, 3),
  FEAR: endingAt(20, 4),
};
const prices = write(
  "market.csv",
  [
    `date,${Object.keys(SERIES)}`,
    ...SERIES.HOME.map((_, day) => [
      dayNumber(day),
      ...Object.values(SERIES).map((each) => each[day]),
    ]),
  ].join("\n"),
);

const HEADER =
  "underlying,type,quantity,multiplier,strike,expiry,volatility,style,currency,volatility_series";
const bookFile = (name, ...rows) => write(name, [HEADER, ...rows].join("\n"));
const put = (style, series) =>
  `HOME,put,-5,100,100,${dayNumber(LAST + 60)},0.2,${style},USD,${series}`;
const YEN = ["AWAY,stock,1000,,,,,,JPY,", "JPY,cash,500000,,,,,,JPY,"];
const positions = bookFile("desk.csv", put("american", "FEAR"), ...YEN);
const trades = bookFile("trades.csv", "AWAY,stock,-1000,,,,,,JPY,");

const IN_DOLLARS = ["--currency", "USD"];
const SHORT = [...IN_DOLLARS, "--window", "250", "--days", "120"];
const BACKTEST = ["backtest-book", positions, "--prices", prices, ...SHORT];
const BOOK = ["book", positions, "--prices", prices, ...IN_DOLLARS, "--horizon", "1"];

const local = {};
beforeAll(async () => {
  await there("import", prices);
  await there("books", "import", "desk", positions);
  local.backtest = await tailmarkJson([...BACKTEST, "--threads", "1"]);
  local.book = await tailmarkJson(BOOK);
});

test("a book's backtest has the same bits on one thread, on two and on a server", async () => {
  expect(local.backtest.profits).toHaveLength(120);
  expect(await tailmarkJson([...BACKTEST, "--threads", "2"])).toEqual(local.backtest);
  expect(await there(...BACKTEST)).toEqual(local.backtest);
});

test("a stored book finds its rate and its volatility series, by command and by schedule", async () => {
  const kinds = [
    ["book", local.book, ["run", "desk", ...IN_DOLLARS, "--horizon", "1"], { horizon: 1 }],
    ["backtest-book", local.backtest, ["backtest", "desk", ...SHORT], { window: 250, days: 120 }],
  ];
  for (const [kind, result, words, options] of kinds) {
    expect(await there("books", ...words)).toEqual({ ...result, book: "desk" });
    await server.query(
      `mutation ($kind: String!, $options: JSON) {
        createSchedule(name: $kind, kind: $kind, source: "desk", cron: "0 0 1 1 *", options: $options) { name }
        runSchedule(name: $kind) { id }
      }`,
      { kind, options: { ...options, currency: "USD" } },
    );
    const fired = await until(async () => {
      const { firings } = await server.query(
        `{ firings(schedule: "${kind}") { nodes { outcome run { id inputs { symbol } } } } }`,
      );
      return firings.nodes.find(({ outcome }) => outcome !== "PENDING");
    });
    expect(fired.run.inputs.map(({ symbol }) => symbol).sort()).toEqual(Object.keys(SERIES).sort());
    expect(await there("runs", "show", fired.run.id)).toEqual({ ...result, book: "desk" });
  }
});

test("a stored scenario's currency shock is listed, and reaches a run", async () => {
  await there("scenarios", "create", "weak-yen", "--currency-shocks", "JPY=-10%");
  const listed = await tailmark(["scenarios", "list", ...server.flags], server.env);
  expect(listed.stdout).toMatch(/^weak-yen +stored +JPY -10%$/m);
  const { scenarios } = await there(...BOOK, "--scenarios", "weak-yen");
  expectWithin(scenarios[0].profit, (-0.1 * (1000 * 2000 + 500_000)) / 125, 1e-6);
});

test("four faulty rows are refused at once, and nothing is stored", async () => {
  const rows = [
    "AWAY,stock,1,,,,,,CHF,",
    "FEAR,stock,1,,,,,,ZZZ,",
    put("asian", ""),
    put("", "CALM"),
  ];
  const bad = bookFile("bad.csv", "HOME,stock,1,,,,,,USD,", ...rows);
  const stored = () =>
    server.query("{ books { totalCount } runs { totalCount } instruments { totalCount } }");
  const before = await stored();
  const more = write("more.csv", readFileSync(prices, "utf8").replace("USDJPY", "UNSENT"));
  for (const words of [
    ["books", "import", "bad", bad],
    ["book", bad, "--prices", more, ...IN_DOLLARS],
    ["backtest-book", bad, "--prices", more, ...IN_DOLLARS],
  ]) {
    const { code, stderr } = await tailmark([...words, ...server.flags], server.env);
    expect(code).toBe(2);
    expect(stderr, words[0]).toMatch(
      /4 faults.*\n.*line 3: .*CHF.*\n.*line 4: .*ZZZ.*\n.*line 5: .*asian.*\n.*line 6: .*CALM/,
    );
  }
  expect(await stored()).toEqual(before);
});

test("the daily table has each day's profit in the book's currency", async () => {
  const path = join(server.folder.path, "daily.csv");
  const cash = bookFile("cash.csv", "HOME,stock,10,,,,,,USD,", YEN[1]);
  await tailmark([
    "backtest-book",
    cash,
    "--prices",
    prices,
    ...SHORT,
    "--output",
    path,
    "--table",
    "daily",
  ]);
  expect(readFileSync(path, "utf8")).toMatch(
    /^model,confidence,time,profit,valueAtRisk,expectedShortfall,currency\r?\n/,
  );
  const growth = (symbol) => SERIES[symbol][LAST] / SERIES[symbol][LAST - 1];
  const last = (column) => csvColumn(path, column).at(-1);
  expect([last("time"), last("currency")]).toEqual([dayNumber(LAST), "USD"]);
  const profit = 10 * 100 * (growth("HOME") - 1) + (500_000 / 125) * (1 / growth("USDJPY") - 1);
  expectWithin(Number(last("profit")), profit, 1e-6);
});

test("the terminal says a caution once, and no simulation error where there is none", async () => {
  const assumed = bookFile("assumed.csv", put("", ""), ...YEN);
  const { stdout, stderr } = await tailmark([...BOOK.with(1, assumed), "--trades", trades]);
  expect(stdout).toMatch(/^Take care: .*no volatility series/m);
  expect((stdout + stderr).match(/no volatility series/g)).toHaveLength(1);
  expect(stdout).toMatch(/^Full revaluation[ \d,.]+on 400 past days/m);
  expect(stdout).toMatch(/^ {2}from currencies .*^after /ms);
});

describe.skipIf(!hasChromium)("in Chromium", () => {
  const open = sharedBrowser();
  const signedIn = (path) => open(`${server.url}${path}#key=${ADMIN_KEY}`);
  const shown = (text) => Number(text.replace("−", "-").replace(/[^\d.-]/g, ""));
  async function queue(page, fields) {
    for (const [label, value] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).fill(value);
    await page.getByRole("button", { name: "Queue the run" }).click();
  }

  test("a stored book's page leads to its backtest", async () => {
    const page = await signedIn("/books/view?name=desk");
    expect((await rowsOf(page, "Positions"))[0]).toEqual(
      expect.arrayContaining(["USD", "American", "FEAR"]),
    );
    await page.getByRole("link", { name: "New backtest" }).click();
    await queue(page, { Currency: "USD", Window: "250", Days: "120" });
    const { levels, worstDays } = local.backtest;
    expect(await figure(page, "Violations")).toBe(String(levels[0].violations));
    expectWithin(shown(await figure(page, "Mean VaR")), levels[0].meanValueAtRisk, 0.5);
    expect(
      (await rowsOf(page, "Worst days")).map((row) => [row[0], row[3], row[4].split(":")[0]]),
    ).toEqual(
      worstDays.map((day) => [
        day.time,
        day.violation ? "Violation" : "Within",
        day.losers[0].label,
      ]),
    );
    expect(await rowsOf(page, "Tests")).toHaveLength(levels[0].tests.length);
    await page.locator("canvas").waitFor();
  });

  test("a book with trades shows its kinds of risk, and each caution once", async () => {
    const page = await signedIn("/runs/new?kind=Book");
    const assumed = bookFile("assumed.csv", put("american", ""), ...YEN);
    await page.locator("[type=file]").first().setInputFiles(assumed);
    await page.locator("[type=file]").last().setInputFiles(trades);
    await queue(page, { Currency: "USD", Horizon: "1" });
    expect(await figure(page, "VaR")).toMatch(/^USD \d/);
    const [, , value] = await rowsOf(page, "Before and after the trades");
    expect(value[3]).toBe("−16,000");
    expect((await rowsOf(page, "Kinds of risk")).map(([risk]) => risk)).toEqual([
      "Prices",
      "Implied volatility",
      "Currencies",
      "Time passing",
    ]);
    expect(await rowsOf(page, "Best trades")).toHaveLength(2);
    expect(await page.getByRole("list", { name: "Cautions" }).textContent()).toContain(
      "no volatility series",
    );
    const text = await page.locator("main").textContent();
    expect(text.match(/no volatility series, so/g)).toHaveLength(1);
    expect(text).toContain("400 past days");
    expect(text).toMatch(/Against USD: JPY\s−10\.0%/);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
