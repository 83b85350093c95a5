import { mkdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { tailmark, tailmarkJson } from "./rig/cli.ts";
import { csvColumn, dayNumber, priceCsv, pricesOf, ROOT, scratchFolder } from "./rig/data.ts";
import { expectRelative } from "./rig/expect.ts";
import { sharedServer, until } from "./rig/server.ts";
import { garchReturns } from "./rig/simulated.ts";

// The flags that a command declares by hand, where no test of its subject already uses them.

const folder = scratchFolder();
const inbox = join(folder.path, "inbox");
mkdirSync(inbox);
const server = sharedServer({ flags: ["--host", "localhost"], env: { TAILMARK_INBOX: inbox } });
const there = (...words) => tailmarkJson([...words, ...server.flags], server.env);
const closes = pricesOf(garchReturns(300, 1));
const [A, B] = ["A", "B"].map((symbol) => folder.write(`${symbol}.csv`, priceCsv(closes)));
const positions = folder.write("desk.csv", "underlying,type,quantity\nA,stock,10\n");

beforeAll(() => there("import", A, B));

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await tailmark(["--version"])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test("serve --host is where it serves", async () => {
  expect(server.url).toMatch(/^http:\/\/localhost:\d+$/);
  expect((await fetch(`${server.url}/health`)).status).toBe(200);
});

test("book --custom-scenarios stresses the book with a file's, and names a file that is no JSON", async () => {
  const book = (text) => [
    ...["book", positions, "--prices", A, "--paths", "1000"],
    ...["--custom-scenarios", folder.write("own.json", text)],
  ];
  const { scenarios } = await tailmarkJson(book('[{"name": "halved", "priceShock": -0.5}]'));
  expectRelative(scenarios.find(({ name }) => name === "halved").profit, -5 * closes.at(-1), 1e-12);
  expect(await tailmark(book("halved"))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/cannot read scenarios from .*own\.json/),
  });
});

test("--table writes that table in place of the main one, and refuses one that is not there", async () => {
  const output = join(folder.path, "table.csv");
  const fit = ["fit", A, "--model", "hs", "--output", output, "--table"];
  await tailmarkJson([...fit, "inputs"]);
  expect(csvColumn(output, "lastClose").map(Number)).toEqual([closes.at(-1)]);
  expect(await tailmark([...fit, "none"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('fit has no table "none"'),
  });
});

test("firms simulate --seed decides the files", async () => {
  async function filings(name, ...seed) {
    const { files } = await tailmarkJson(["firms", "simulate", join(folder.path, name), ...seed]);
    return readFileSync(files[0], "utf8");
  }
  const first = await filings("first", "--seed", "1");
  expect([
    first === (await filings("usual")),
    first === (await filings("other", "--seed", "2")),
  ]).toEqual([true, false]);
});

test("firms import --replace lets a filing correct a stored one", async () => {
  const filing = (cash) =>
    folder.write(
      "filing.csv",
      `date,firm,liabilities,margin,cash,value_at_risk\n2024-01-02,F,0,100,${cash},10\n`,
    );
  await there("firms", "import", filing(200));
  await expect(there("firms", "import", filing(70))).rejects.toThrow(
    /exit 2: .*different filing stored/s,
  );
  expect(await there("firms", "import", filing(70), "--replace")).toMatchObject({
    added: 0,
    revised: 1,
  });
  expect((await there("firms", "run")).firms[0].ratios).toEqual([0.7]);
});

test("backup --overwrite replaces a file", async () => {
  const file = folder.write("monday.tailmark", "an older file");
  await tailmarkJson([
    "backup",
    file,
    "--overwrite",
    "--data-dir",
    join(server.folder.path, "data"),
  ]);
  expect(gunzipSync(readFileSync(file)).toString("latin1")).toMatch(/^tailmark backup/);
});

describe("runs", () => {
  const ids = {};
  const listed = async (...flags) =>
    (await there("runs", "list", ...flags)).runs.map(({ id }) => id);

  beforeAll(async () => {
    for (const [name, mutation] of Object.entries({
      backtest: 'queueBacktest(instruments: ["B"], options: {models: ["hs"]})',
      fit: 'queueFit(instruments: ["A"], options: {model: "hs"})',
    })) {
      ids[name] = (await server.query(`mutation { run: ${mutation} { id } }`)).run.id;
      await server.runEnded(ids[name]);
    }
  });

  test("list takes only those of a --kind or a --symbol, or the newest up to a --limit", async () => {
    expect(await listed("--kind", "backtest")).toEqual([ids.backtest]);
    expect(await listed("--symbol", "A")).toEqual([ids.fit]);
    expect(await listed("--limit", "2")).toEqual([ids.fit, ids.backtest]);
    expect(await listed("--limit", "1")).toEqual([ids.fit]);
  });

  test("show --side-by-side gives a run beside its variations", async () => {
    const { id } = await there("runs", "rerun", ids.fit, "--set", "side=short", "--detach");
    expect(await there("runs", "show", ids.fit, "--side-by-side")).toMatchObject({
      varied: ["side"],
      runs: [{ id: ids.fit }, { id, options: { side: "short" } }],
    });
  });
});

describe("schedules create", () => {
  const create = (name, kind, ...flags) =>
    there("schedules", "create", name, kind, "--cron", "0 0 1 1 *", ...flags);

  /** Gives the run of the firing. */
  async function fire(name) {
    await server.query(`mutation { runSchedule(name: "${name}") { id } }`);
    const query = `{ firings(schedule: "${name}", first: 1) { nodes { outcome run { id inputs { symbol } } } } }`;
    const { run } = await until(async () =>
      (await server.query(query)).firings.nodes.find(({ outcome }) => outcome !== "PENDING"),
    );
    expect(await server.runEnded(run.id)).toBe("SUCCEEDED");
    return run;
  }

  const stale = async () =>
    (
      await server.query("{ alerts(filter: {kind: [STALE_PRICES]}) { nodes { message } } }")
    ).alerts.nodes
      .map(({ message }) => message)
      .sort();

  test("runs on its --instruments, whose prices may be --stale-after-days old", async () => {
    const fit = ["fit", "--set", "model=hs", "--set", "confidence=99"];
    await create("patient", ...fit, "--instruments", "B,A", "--stale-after-days", "36500");
    expect((await fire("patient")).inputs).toEqual([{ symbol: "B" }, { symbol: "A" }]);
    expect(await stale()).toEqual([]);
    await create("strict", ...fit, "--instruments", "B,A", "--stale-after-days", "30");
    await fire("strict");
    expect(await stale()).toEqual(
      ["A", "B"].map(
        (symbol) => `${symbol}: the newest price is of ${dayNumber(300)}, more than 30 days ago.`,
      ),
    );
  });

  test("fires by the clock of its --time-zone", async () => {
    const { nextAt } = await create(
      "tokyo",
      "fit",
      "--instruments",
      "A",
      "--time-zone",
      "Asia/Tokyo",
    );
    expect(nextAt).toMatch(/-12-31T15:00:00/);
  });

  test("runs the stored book that is its --source", async () => {
    await there("books", "import", "desk", positions);
    await create("risk", "book", "--source", "desk", "--set", "paths=1000");
    const { id } = await fire("risk");
    expect(await there("runs", "show", id)).toMatchObject({
      book: "desk",
      value: expect.closeTo(10 * closes.at(-1), 9),
    });
  });

  test("reads its inbox as --read says", async () => {
    utimesSync(folder.write("inbox/C.csv", "date,close\n01/02/2001,10\n01/03/2001,11\n"), 0, 0);
    await create(
      "reading",
      "backtest",
      "--instruments",
      "A",
      "--set",
      "models=hs",
      "--inbox",
      "--read",
      "date-format=dmy",
    );
    await fire("reading");
    expect(await server.query('{ instrument(symbol: "C") { prices { times } } }')).toEqual({
      instrument: { prices: { times: ["2001-02-01", "2001-03-01"] } },
    });
  });

  test("and then its history, the ledger and the alerts keep to a --limit or a --symbol", async () => {
    const { id } = await there("schedules", "run", "patient");
    expect(await there("schedules", "history", "patient", "--limit", "1")).toMatchObject({
      firings: [{ id }],
    });
    await until(
      async () => (await server.query("{ ledger { nodes { id } } }")).ledger.nodes.length === 2,
    );
    expect(await there("ledger", "--symbol", "B")).toMatchObject({ ledger: [{ symbol: "B" }] });
    expect((await there("ledger", "--limit", "1")).ledger).toHaveLength(1);
    expect((await there("alerts", "list", "--limit", "1")).alerts).toHaveLength(1);
  });

  test("and alerts list has an acknowledged one only with --all", async () => {
    const listed = async (...flags) =>
      (await there("alerts", "list", ...flags)).alerts.map(({ id }) => id);
    const [id] = await listed();
    await there("alerts", "acknowledge", id);
    expect(await listed()).not.toContain(id);
    expect(await listed("--all")).toContain(id);
  });
});
