import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tailmark, tailmarkJson } from "./rig/cli.ts";
import { ROOT } from "./rig/data.ts";
import { expectWithin } from "./rig/expect.ts";
import { ADMIN_KEY, sharedServer } from "./rig/server.ts";

const server = sharedServer();
const example = (name) => join(ROOT, "examples", `${name}.csv`);
const remote = (words) => tailmarkJson([...words, ...server.flags], server.env);
const BOOK = [
  "book",
  example("positions"),
  "--prices",
  example("prices"),
  example("index"),
  "--paths",
  "2000",
];
const CAPITAL = [
  "capital",
  example("filings"),
  "--positions",
  example("firm-positions"),
  "--prices",
  example("index"),
];

/** The reply to a mutation whose one variable, `$file`, is this text. */
async function upload(mutation, text) {
  const body = new FormData();
  body.set(
    "operations",
    JSON.stringify({ query: `mutation ($file: File!) { ${mutation} }`, variables: { file: null } }),
  );
  body.set("map", '{"0":["variables.file"]}');
  body.set("0", new File([text], "sent.csv"));
  const headers = { authorization: `Bearer ${ADMIN_KEY}` };
  return (await fetch(`${server.url}/graphql`, { method: "POST", headers, body })).json();
}

async function resultOf(mutation, selection) {
  const { run } = await server.query(`mutation { run: ${mutation} { id } }`);
  expect(await server.runEnded(run.id)).toBe("SUCCEEDED");
  return (await server.query(`{ run(id: "${run.id}") { result { ${selection} } } }`)).run.result;
}

test("a book and a capital run give the same result on a server as without one", async () => {
  for (const words of [BOOK, [...CAPITAL, "--haircuts", "stocks=20%"]]) {
    expect(await remote(words)).toEqual(await tailmarkJson(words));
  }
});

test("a stored book is stressed by a stored scenario, which a finished run outlives", async () => {
  const text = "underlying,type,quantity,multiplier\nprices,stock,10,1\nindex,future,-1,2\n";
  await upload('importBook(name: "desk", file: $file) { warnings }', text);
  const page = "positions(last: 1) { nodes { line type quantity strike } }";
  expect(
    (await server.query(`{ books { nodes { name underlyings ${page} } } }`)).books.nodes,
  ).toEqual([
    {
      name: "desk",
      underlyings: ["prices", "index"],
      positions: { nodes: [{ line: 3, type: "future", quantity: -1, strike: null }] },
    },
  ]);
  await remote(["scenarios", "create", "halved", "--price-shocks", "prices=-50%"]);
  for (const name of ["halved", "crash"]) {
    const { errors } = await server.request(
      `mutation { createScenario(scenario: {name: "${name}"}) { name } }`,
    );
    expect(errors[0].extensions.code).toBe("CONFLICT");
  }
  const result = await remote(["books", "run", "desk", "--paths", "1000", "--scenarios", "halved"]);
  expect(result).toMatchObject({ book: "desk", worstScenario: { name: "halved" } });
  const lastClose = Number(readFileSync(example("prices"), "utf8").trim().split(",").at(-1));
  expectWithin(result.worstScenario.profit, -5 * lastClose, 1e-9);
  await server.query('mutation { deleteScenario(name: "halved") deleteBook(name: "desk") }');
  const left = await server.query(
    "{ scenarios { standard } runs(first: 1) { nodes { result { ... on BookResult { worstScenario { name } } } } } }",
  );
  expect(left.scenarios.every(({ standard }) => standard)).toBe(true);
  expect(left.runs.nodes[0].result.worstScenario.name).toBe("halved");
});

test("trades are refused with the faults of their book, and a refused run imports nothing", async () => {
  const { write } = server.folder;
  const header = "underlying,type,quantity,multiplier,strike,expiry";
  const prices = write("unsent.csv", readFileSync(example("prices"), "utf8"));
  const held = write("held.csv", `${header}\nunsent,stock,1,,,\nNOPE,stock,1,,,\n`);
  const trades = write("trades.csv", `${header}\nunsent,put,1,100,,2099-01-01\nNADA,stock,1,,,\n`);
  const words = ["book", held, "--trades", trades, "--prices", prices, ...server.flags];
  const { code, stderr } = await tailmark(words, server.env);
  expect(code).toBe(2);
  expect(stderr).toMatch(
    /held.csv line 3: .*"NOPE".*\n.*trades.csv line 2: .*no strike\n.*trades.csv line 3: .*"NADA"/,
  );
  expect(await server.query('{ instrument(symbol: "unsent") { symbol } }')).toEqual({
    instrument: null,
  });
});

test("trades beside a stored book bring the prices that they call for", async () => {
  await upload(
    'importBook(name: "one", file: $file) { warnings }',
    "underlying,type,quantity\nprices,stock,10\n",
  );
  const trades = server.folder.write("hedge.csv", "Name;type;quantity\nindex;stock;-3\n");
  const words = ["books", "run", "one", "--paths", "1000", "--trades", trades];
  const { id } = await remote([...words, "--columns", "underlying=Name", "--detach"]);
  expect(await server.runEnded(id)).toBe("SUCCEEDED");
  const { run } = await server.query(`{ run(id: "${id}") { inputs { symbol } } }`);
  expect(run.inputs).toEqual([{ symbol: "index" }, { symbol: "prices" }]);
  const { errors } = await upload(
    'queueBook(book: "one", trades: $file) { id }',
    "underlying,type,quantity\nNOPE,stock,1\n",
  );
  expect(errors[0].extensions.field).toBe("trades");
  expect(errors[0].message).toMatch(/^sent.csv line 2: .*"NOPE"/);
  await server.query('mutation { deleteBook(name: "one") }');
});

test.each([
  ["queueBook(trades: $file)", "book", "give one of book and positions"],
  ['queueBook(book: "desk", positions: $file)', "book", "give one of book and positions"],
  ["queueCapital(positions: $file)", "filings", "give stored firms, or a file of filings"],
  ["queueCapital(firms: [], filings: $file)", "filings", "give stored firms, or a file of filings"],
  ["queueEvaluate(rows: [], file: $file)", "file", "give either a file or rows"],
])("%s is refused", async (call, field, message) => {
  const { errors } = await upload(`${call} { id }`, "a,b\n1,2\n");
  expect(errors[0].extensions).toMatchObject({ code: "BAD_INPUT", field });
  expect(errors[0].message).toContain(message);
});

test("what a file's reader remarks is in the result, and is printed once", async () => {
  const text = "date,firm,liabilities,margin,cash,value_at_risk,note\n2024-01-02,A,0,1,2,1,late\n";
  const { data } = await upload("queueCapital(filings: $file) { id }", text);
  await server.runEnded(data.queueCapital.id);
  const { run } = await server.query(
    `{ run(id: "${data.queueCapital.id}") { result { ... on CapitalResult { warnings } } } }`,
  );
  expect(run.result.warnings).toContain(
    'sent.csv: the column "note" holds no amount, and is not read',
  );
  const words = ["capital", server.folder.write("noted.csv", text)];
  for (const flags of [[], server.flags]) {
    const { stderr } = await tailmark([...words, ...flags], server.env);
    expect(stderr.match(/\S+ the column "note"/g)).toEqual(['noted.csv: the column "note"']);
  }
});

test("a file with faults stores nothing, and the command ends with 2", async () => {
  const path = server.folder.write(
    "bad.csv",
    "underlying,type,quantity,strike,expiry\nindex,stock,1,,\nNOPE,stock,1,,\nindex,put,1,,2001-01-01\n",
  );
  const { code, stderr } = await tailmark(
    ["books", "import", "bad", path, ...server.flags],
    server.env,
  );
  expect(code).toBe(2);
  expect(stderr).toMatch(/line 3: .*unknown.*\n.*line 4: .*no strike\n.*line 4: .*expired/);
  const { errors } = await upload(
    'importFilings(filings: $file, haircuts: [{assetClass: "gold", haircut: 0.5}]) { added }',
    "date,firm,liabilities,margin,art\n2024-01-02,A,0,1,1\n",
  );
  expect(errors[0].message).toContain('"art" has no haircut');
  const stored = await server.query(
    "{ books { totalCount } firms { totalCount } haircuts { assetClass } }",
  );
  expect([stored.books.totalCount, stored.firms.totalCount, stored.haircuts.length]).toEqual([
    0, 0, 4,
  ]);
});

test("filings are stored day by day, corrected only on request, and run without simulated firms", async () => {
  const send = (rows, more = "") =>
    upload(
      `importFilings(filings: $file${more}) { added revised }`,
      `date,firm,liabilities,margin,gold,value_at_risk\n${rows.join("\n")}`,
    );
  const [first, second] = ["2024-01-02,Real,0,100,200,10", "2024-01-03,Real,0,100,120,10"];
  await send([first], ', haircuts: [{assetClass: "Gold", haircut: 0.5}]');
  expect((await send([first, second])).data.importFilings).toEqual({ added: 1, revised: 0 });
  const corrected = second.replace("120", "70");
  expect((await send([corrected])).errors[0].message).toContain(
    'line 2: "Real" has a different filing stored',
  );
  expect((await send([corrected], ", replace: true")).data.importFilings).toEqual({
    added: 0,
    revised: 1,
  });
  await remote(["firms", "import", example("filings"), "--positions", example("firm-positions")]);

  const { real, made } = await server.query(`{
    real: firm(name: "Real") { simulated filings(from: "2024-01-03") { totalCount nodes { assets { assetClass amount } } } }
    made: firm(name: "Simulated 01") { simulated positions(on: "2023-08-01") { nodes { quantity } } }
  }`);
  expect(real).toEqual({
    simulated: false,
    filings: { totalCount: 1, nodes: [{ assets: [{ assetClass: "gold", amount: 70 }] }] },
  });
  expect(made).toEqual({ simulated: true, positions: { nodes: [{ quantity: 4 }] } });
  const result = await resultOf(
    "queueCapital",
    "... on CapitalResult { firms { firm ratios latest { band adjustedBand } } }",
  );
  expect(result.firms).toEqual([
    { firm: "Real", ratios: [1, 0.35], latest: { band: 0.4, adjustedBand: 0.3 } },
  ]);
});
