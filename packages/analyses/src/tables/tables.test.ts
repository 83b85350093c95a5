import { expect, test } from "vitest";
import * as z from "zod";
import { resultType } from "../schema/named.ts";
import { chosenTable, tableNames } from "./index.ts";
import { resultTables } from "./result-tables.ts";

test("a schema that no export knows of gives its tables", () => {
  const numbers = z.array(z.number());
  const level = resultType("L", "", {
    confidence: z.number(),
    test: resultType("T", "", { pValue: z.number() }).nullable(),
    meanValueAtRisk: z.number(),
    valueAtRisk: numbers,
  });
  const entry = resultType("E", "", {
    symbol: z.string(),
    times: z.array(z.string()),
    returns: numbers,
    quantilePlot: resultType("P", "", { sample: numbers }),
    levels: z.array(level),
  });
  const levels = [{ confidence: 0.99, test: null, meanValueAtRisk: 5, valueAtRisk: [4] }];
  const result = {
    entries: [
      { symbol: "A", times: ["2024-03-14"], returns: [1], quantilePlot: { sample: [7] }, levels },
    ],
  };
  const tables = resultTables(resultType("R", "", { entries: z.array(entry) }));
  const day = { time: "2024-03-14" };
  expect(tables.map((table) => [table.name, table.columns.join(), ...table.rows(result)])).toEqual([
    ["entries.levels", "symbol,confidence,test.pValue,meanValueAtRisk", ["A", 0.99, null, 5]],
    ["entries", "symbol", ["A"]],
    ["entries.quantilePlot", "symbol,quantilePlot.sample", ["A", 7]],
    ["entries.levels.daily", "symbol,confidence,time,returns,valueAtRisk", ["A", 0.99, day, 1, 4]],
  ]);
});

test("every table ends with the result's currency, apart from a row's own", () => {
  const row = resultType("Held", "", { label: z.string(), currency: z.string() });
  const schema = resultType("Priced", "", {
    currency: z.string(),
    times: z.array(z.string()),
    profits: z.array(z.number()),
    rows: z.array(row),
  });
  const rows = [{ label: "A", currency: "JPY" }];
  const result = { currency: "EUR", times: ["2024-03-14"], profits: [-5], rows };
  const tables = resultTables(schema);
  expect(tables.map((table) => [table.name, table.columns.join(), ...table.rows(result)])).toEqual([
    ["daily", "time,profit,currency", [{ time: "2024-03-14" }, -5, "EUR"]],
    ["summary", "currency", ["EUR"]],
    ["rows", "label,currency,result.currency", ["A", "JPY", "EUR"]],
  ]);
});

test.each([
  ["fit", "fits.forecast"],
  ["backtest", "backtests.models.levels"],
  ["evaluate", "summary"],
  ["liquidity", "instruments.cases"],
  ["compare", "levels"],
  ["book", "summary"],
  ["backtest-book", "levels"],
  ["capital", "firms.daily"],
])("the main table of %s is %s, and no two share a name", async (kind, main) => {
  const names = await tableNames(kind);
  expect(names[0]).toBe(main);
  expect(new Set(names).size).toBe(names.length);
});

test("a table is named by the end of its path", async () => {
  expect(await chosenTable("backtest", "daily")).toBe("backtests.models.levels.daily");
  await expect(chosenTable("backtest", "evels")).rejects.toThrow(/no table "evels", only levels, /);
});
