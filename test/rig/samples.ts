import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tailmarkJson } from "./cli.ts";
import { ROOT } from "./data.ts";
import { sqlOn } from "./postgres.ts";

// A sample is the rows that stored a run's result, in test/samples/format-N/KIND.json. Each is of
// a run on the simulated files in examples/.

const FOLDER = join(ROOT, "test/samples");

/** Small runs that fill as much of each result as they can. Any other kind runs on prices. */
const COMMANDS = {
  fit: "examples/prices.csv --model gjr-t-evt --interval --refits 39 --from 2023-06-01",
  backtest: "examples/prices.csv --models garch-t,hs --days 120 --confidence 0.95",
  evaluate: "examples/forecasts.csv",
  liquidity: "examples/quotes.csv --days 120 --scales 3 --trade-sizes 0.01",
  compare: "examples/fund.csv examples/index.csv --replications 1000 --refits 39 --from 2023-06-01",
  book: "examples/positions.csv --prices examples/prices.csv examples/index.csv",
  "backtest-book":
    "examples/positions.csv --prices examples/prices.csv examples/index.csv --days 60",
  capital: "examples/filings.csv",
};

/** Never replaces a sample: it stands for what users already have stored. */
export async function addSample(server, kind) {
  const command = COMMANDS[kind] ?? "examples/prices.csv";
  const words = command.split(" ").map((word) => word.replace(/^examples/, `${ROOT}/$&`));
  const { id } = await tailmarkJson([kind, ...words, "--detach", ...server.flags], server.env);
  if ((await server.runEnded(id)) !== "SUCCEEDED") throw new Error(`the ${kind} run failed`);
  const [{ format, ...run }] = await sqlOn(
    server,
    `SELECT format, kind, options, "engineVersion", body
     FROM "Run" JOIN "RunResult" ON "runId" = id WHERE id = $1`,
    [id],
  );
  const entries = await sqlOn(
    server,
    `SELECT symbol, headline, detail FROM "RunEntry" WHERE "runId" = $1 ORDER BY id`,
    [id],
  );
  mkdirSync(join(FOLDER, `format-${format}`), { recursive: true });
  const text = JSON.stringify({ format, ...run, entries }, null, 2);
  writeFileSync(join(FOLDER, `format-${format}`, `${kind}.json`), `${text}\n`, { flag: "wx" });
}

export function readSamples() {
  return readdirSync(FOLDER, { recursive: true })
    .filter((path) => path.endsWith(".json"))
    .map((path) => JSON.parse(readFileSync(join(FOLDER, path), "utf8")));
}

/** Stores a sample as a run that succeeded, and gives its id. */
export async function storeSample(server, { format, kind, options, engineVersion, body, entries }) {
  const id = `sample-${format}-${kind}`;
  await sqlOn(
    server,
    `WITH run AS (
       INSERT INTO "Run" (id, kind, status, options, "engineVersion", fingerprint, "tasksTotal", "finishedAt")
       VALUES ($1, $2, 'SUCCEEDED', $3, $4, $1, 0, now())),
     result AS (INSERT INTO "RunResult" ("runId", format, body) VALUES ($1, $5, $6))
     INSERT INTO "RunEntry" (id, "runId", kind, format, symbol, headline, detail)
     SELECT $1 || '.' || lpad((place - 1)::text, 6, '0'), $1, $2, $5, entry->>'symbol', entry->>'headline', entry->>'detail'
     FROM json_array_elements($7) WITH ORDINALITY AS entries(entry, place)`,
    [id, kind, options, engineVersion, format, body, JSON.stringify(entries)],
  );
  return id;
}
