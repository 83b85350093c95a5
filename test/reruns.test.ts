import { beforeAll, expect, test } from "vitest";
import { tailmark, tailmarkJson } from "./rig/cli.ts";
import { priceCsv, pricesOf } from "./rig/data.ts";
import { sharedServer } from "./rig/server.ts";
import { garchReturns } from "./rig/simulated.ts";

const server = sharedServer();
const there = (words) => tailmarkJson([...words, ...server.flags], server.env);
const prices = pricesOf(garchReturns(500, 1));
const firstDays = (count) => server.folder.write("X.csv", priceCsv(prices.slice(0, count)));
const parent = {};

beforeAll(async () => {
  Object.assign(parent, await there(["fit", firstDays(400), "--model", "garch-t", "--detach"]));
  await server.runEnded(parent.id);
  await there(["fit", firstDays(501)]);
});

test("a rerun with a change is the local run with that change, on the old snapshot", async () => {
  expect(await there(["runs", "rerun", parent.id, "--set", "confidence=95"])).toStrictEqual(
    await tailmarkJson(["fit", firstDays(400), "--model", "garch-t", "--confidence", "95"]),
  );
});

test("a rerun on the latest prices sees them, and an empty value restores a default", async () => {
  const fit = await there(["runs", "rerun", parent.id, "--latest-prices", "--set", "model="]);
  expect(fit).toMatchObject({ observations: 500, model: "gjr-t" });
});

test("a grid queues every combination, and one query has them beside their parent", async () => {
  const grid = ["--grid", "mean=zero,ar1", "--grid", "confidence=90,95+99"];
  const { varied, runs } = await there(["runs", "rerun", parent.id, ...grid]);
  expect(varied.toSorted()).toEqual(["confidence", "mean", "model"]);
  expect(runs[0].id).toBe(parent.id);
  expect(runs.slice(-4).map(({ options }) => [options.mean, options.confidence])).toEqual([
    ["zero", [0.9]],
    ["zero", [0.95, 0.99]],
    ["ar1", [0.9]],
    ["ar1", [0.95, 0.99]],
  ]);
  expect(runs.at(-1).verdict).toMatch(/^X: .*95% VaR/);
  const { run } = await server.query(`{ run(id: "${runs.at(-1).id}") { parent { id } } }`);
  expect(run.parent.id).toBe(parent.id);
});

test.each([
  [`grid: {model: ["garch-t", "none"]}`, /unknown model/],
  [`grid: {from: ["2001-01-01", "2002-02-01"]}`, /too few prices/],
  [`grid: {model: "garch-t"}`, /list of values/],
  [`grid: {seed: [${Array.from({ length: 101 }, (_, i) => i)}]}`, /100 points at most/],
  ["changes: {colour: 1}", /no option named "colour"/],
])("a rerun with a bad part queues nothing: %#", async (given, message) => {
  const count = async () => (await server.query("{ runs { totalCount } }")).runs.totalCount;
  const before = await count();
  const { errors } = await server.request(
    `mutation { rerun(id: "${parent.id}", ${given}) { id } }`,
  );
  expect(errors[0].message).toMatch(message);
  expect(await count()).toBe(before);
});

test("the command lists, and says when there is no such run", async () => {
  const listed = await tailmark(
    ["runs", "list", "--status", "succeeded", ...server.flags],
    server.env,
  );
  expect(listed.stdout).toMatch(new RegExp(`${parent.id} +fit +succeeded .* X`));
  expect((await there(["runs", "cancel", parent.id])).status).toBe("SUCCEEDED");
  const missing = await tailmark(["runs", "show", "none", ...server.flags], server.env);
  expect(missing).toMatchObject({ code: 2, stderr: 'tailmark: there is no run "none"\n' });
});

test("a rerun of a book takes the stored series that its changes call for, and no others", async () => {
  const { write } = server.folder;
  const walk = (name, seed) => write(`${name}.csv`, priceCsv(pricesOf(garchReturns(300, seed))));
  const held = write(
    "held.csv",
    "underlying,type,quantity,multiplier,strike,expiry,volatility,currency\nACME,call,1,100,100,2002-06-21,0.2,USD\n",
  );
  const { id } = await there([
    "book",
    held,
    "--prices",
    walk("ACME", 2),
    "--horizon",
    "1",
    "--detach",
  ]);
  await server.runEnded(id);
  await there(["import", walk("EURUSD", 3), walk("FEAR", 4), walk("ACME.IV", 5)]);
  async function symbolsWith(changes) {
    const { rerun } = await server.query(
      "mutation ($id: ID!, $changes: JSON) { rerun(id: $id, changes: $changes) { id inputs { symbol } } }",
      { id, changes },
    );
    expect(await server.runEnded(rerun[0].id)).toBe("SUCCEEDED");
    return rerun[0].inputs.map(({ symbol }) => symbol);
  }
  expect(await symbolsWith({})).toEqual(["ACME"]);
  expect(await symbolsWith({ currency: "EUR" })).toEqual(["ACME", "EURUSD"]);
  expect(await symbolsWith({ volatilitySeries: ["ACME=FEAR"] })).toEqual(["ACME", "FEAR"]);
});
