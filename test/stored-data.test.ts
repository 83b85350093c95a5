import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { KINDS } from "../apps/cli/src/kinds/catalogue.ts";
import { connect } from "../apps/cli/src/remote/client.ts";
import { fetchResult } from "../apps/cli/src/remote/runs.ts";
import { loadAnalysis } from "../packages/analyses/src/index.ts";
import { restoreBackup, writeBackup } from "../packages/db/src/backup/index.ts";
import { runningPostgresUrl } from "../packages/db/src/embedded/postgres.ts";
import { readMigrations } from "../packages/db/src/migrations/folder.ts";
import { migrate } from "../packages/db/src/migrations/migrate.ts";
import { RESULT_FORMAT } from "../packages/jobs/src/results/store.ts";
import { tailmark, tailmarkJson } from "./rig/cli.ts";
import { ROOT } from "./rig/data.ts";
import { sqlAt, sqlOn } from "./rig/postgres.ts";
import { addSample, readSamples, storeSample } from "./rig/samples.ts";
import { ADMIN_KEY, sharedServer, startServer, until } from "./rig/server.ts";

const server = sharedServer({
  env: { TAILMARK_KEEP_DAYS: "1000", TAILMARK_RECOVERY_SECONDS: "1" },
});
const inFolder = (name) => join(server.folder.path, name);
const sql = (...given) => sqlOn(server, ...given);
const there = (...words) => tailmarkJson([...words, ...server.flags], server.env);
const resultOf = async ({ url }, kind, id) =>
  fetchResult(connect(url, ADMIN_KEY), await loadAnalysis(kind), id);

describe("kept samples (npm run samples adds those that the present format lacks)", () => {
  const kindsIn = (wanted) =>
    readSamples().flatMap(({ format, kind }) => (format === wanted ? [kind] : []));

  beforeAll(async () => {
    if (import.meta.env.MODE !== "write-samples") return;
    const kept = kindsIn(RESULT_FORMAT);
    for (const kind of Object.keys(KINDS)) if (!kept.includes(kind)) await addSample(server, kind);
  }, 600_000);

  test("every format has samples, and the present one has a sample of each kind of run", () => {
    for (let format = 1; format < RESULT_FORMAT; format++) expect(kindsIn(format)).not.toEqual([]);
    expect(kindsIn(RESULT_FORMAT).sort()).toEqual(Object.keys(KINDS).sort());
  });

  test("each sample opens with every field of today's schema, and loses nothing", async () => {
    for (const sample of readSamples()) {
      const { perSeries } = await loadAnalysis(sample.kind);
      const result = await resultOf(server, sample.kind, await storeSample(server, sample));
      const entries = sample.entries.map(({ headline, detail }) => ({
        ...JSON.parse(headline),
        ...JSON.parse(detail),
      }));
      const stored = { ...JSON.parse(sample.body), ...(perSeries && { [perSeries]: entries }) };
      expect(result, `${sample.kind}, format ${sample.format}`).toMatchObject(stored);
    }
  });

  test("a sample from a later format is refused, and not misread", async () => {
    const [sample] = readSamples();
    const id = await storeSample(server, { ...sample, format: RESULT_FORMAT + 1 });
    await expect(resultOf(server, sample.kind, id)).rejects.toThrow(/newer Tailmark/);
  });
});

/** A digest of each table's rows, from the catalogue and not from the backup's own list. */
async function contentsAt(url) {
  const tables = await sqlAt(
    url,
    `SELECT table_name AS name FROM information_schema.tables
     WHERE table_schema = 'public' AND table_name NOT IN ('_prisma_migrations', 'Worker')`,
  );
  const digests = tables.map(
    ({ name }) => `SELECT '${name}' AS name, count(*)::int AS rows,
      md5(string_agg(whole::text, '' ORDER BY whole::text)) FROM "${name}" AS whole`,
  );
  return sqlAt(url, `${digests.join(" UNION ALL ")} ORDER BY name`);
}

const ownUrl = () => runningPostgresUrl(inFolder("data"));

async function newDatabase(name) {
  await sql(`CREATE DATABASE ${name}`);
  return (await ownUrl()).replace(/postgres$/, name);
}

describe("with a ledger, alerts and keys", () => {
  const ids = {};
  const record = () => sql(`SELECT * FROM "LedgerForecast" FULL JOIN "Alert" ON false`);

  beforeAll(async () => {
    const awkward = ["--symbol", "台灣 \\. \u2028 'x'"];
    ids.fit = (
      await there("fit", join(ROOT, "examples/prices.csv"), ...awkward, "--model", "hs", "--detach")
    ).id;
    await server.query(
      `mutation ($symbol: String!) { createKey(name: "kept", role: VIEWER) { secret }
        createSchedule(name: "nightly", kind: "fit", cron: "0 0 1 1 *", instruments: [$symbol]) { name }
        runSchedule(name: "nightly") { id } }`,
      { symbol: awkward[1] },
    );
    [{ runId: ids.scheduled }] = await until(async () => {
      const rows = await sql(`SELECT "runId" FROM "Firing" WHERE settled`);
      return rows.length > 0 && rows;
    });
    await server.runEnded(ids.fit);
    await until(
      async () =>
        (await sql(`SELECT FROM "LedgerTrack" WHERE "scoredSnapshotId" IS NULL`)).length === 0,
    );
  });

  test("a backup of a running server restores every row of every table, and its rules", async () => {
    const [file, restored] = [inFolder("whole.tailmark"), inFolder("restored")];
    await tailmarkJson(["backup", file, "--data-dir", inFolder("data")]);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    await tailmarkJson(["restore", file, "--data-dir", restored]);
    const copy = await startServer(restored, { command: "api" });
    onTestFinished(() => copy.stop());

    const url = await runningPostgresUrl(restored);
    const contents = await contentsAt(await ownUrl());
    const filled = contents.filter(({ rows }) => rows > 0).map(({ name }) => name);
    expect(filled).toEqual(
      expect.arrayContaining(["Alert", "ApiKey", "LedgerForecast", "Snapshot"]),
    );
    expect(await contentsAt(url)).toEqual(contents);
    expect(await resultOf(copy, "fit", ids.fit)).toStrictEqual(
      await resultOf(server, "fit", ids.fit),
    );
    await expect(sqlAt(url, `UPDATE "LedgerForecast" SET "valueAtRisk" = 1`)).rejects.toThrow(
      /never rewritten/,
    );
    await expect(sqlAt(url, `DELETE FROM "Snapshot"`)).rejects.toThrow(/foreign key/);
  });

  test("nothing is overwritten, and a damaged backup restores nothing", async () => {
    const file = inFolder("whole.tailmark");
    const refused = (words) => ({ code: 2, stderr: expect.stringMatching(words) });
    expect(await tailmark(["backup", file, "--data-dir", inFolder("data")])).toMatchObject(
      refused(/exists/),
    );
    await expect(restoreBackup(await ownUrl(), file)).rejects.toThrow(/already holds data/);

    // All its rows are there, and only the checksum at its end is wrong.
    const bytes = readFileSync(file);
    bytes[bytes.length - 6] ^= 1;
    const damaged = server.folder.write("damaged.tailmark", bytes);
    expect(await tailmark(["restore", damaged, "--data-dir", inFolder("never")])).toMatchObject(
      refused(/damaged/),
    );
    expect(existsSync(inFolder("never"))).toBe(false);
    const url = await newDatabase("target");
    await expect(restoreBackup(url, damaged)).rejects.toThrow(/damaged/);
    await restoreBackup(url, file);
    expect(await contentsAt(url)).toEqual(await contentsAt(await ownUrl()));
  });

  test("a backup from an older schema is restored and brought up to date", async () => {
    const [older, newer] = [await newDatabase("older"), await newDatabase("newer")];
    const pool = new pg.Pool({ connectionString: older });
    await migrate(pool, readMigrations().slice(0, 1)).finally(() => pool.end());
    await sqlAt(older, `INSERT INTO "Snapshot" (id, bytes) VALUES ('old', '\\x000a0d5c')`);
    await writeBackup(older, inFolder("older.tailmark"));
    await restoreBackup(newer, inFolder("older.tailmark"));
    expect(await sqlAt(newer, `SELECT bytes FROM "Snapshot"`)).toEqual([
      { bytes: Buffer.from("\0\n\r\\") },
    ]);
    expect(await sqlAt(newer, "SELECT FROM _prisma_migrations")).toHaveLength(
      readMigrations().length,
    );
  });

  test("deleting and pruning take only old runs that have ended, and leave the ledger and alerts", async () => {
    const before = await record();
    const exists = async (id) => (await server.query(`{ run(id: "${id}") { id } }`)).run !== null;
    const age = (id, days) =>
      sql(`UPDATE "Run" SET "finishedAt" = now() - $2 * interval '1 day' WHERE id = $1`, [
        id,
        days,
      ]);

    await age(ids.scheduled, 31);
    await age(ids.fit, 29);
    expect(await there("prune", "--older-than-days", "30", "--dry-run")).toEqual({ pruneRuns: 1 });
    expect(await exists(ids.scheduled)).toBe(true);
    expect(await there("prune", "--older-than-days", "30")).toEqual({ pruneRuns: 1 });
    expect([await exists(ids.scheduled), await exists(ids.fit)]).toEqual([false, true]);

    await age(ids.fit, 1001);
    await until(async () => !(await exists(ids.fit)));

    const { queueFit: open } = await server.query(
      `mutation ($ids: [ID!]) { queueFit(snapshots: $ids, options: {interval: true, refits: 20000}) { id } }`,
      {
        ids: (await sql(`SELECT "snapshotId" FROM "Instrument" LIMIT 1`)).map(
          (row) => row.snapshotId,
        ),
      },
    );
    const { errors } = await server.request(`mutation { deleteRun(id: "${open.id}") }`);
    await server.query(`mutation { cancelRun(id: "${open.id}") { id } }`);
    expect(errors[0].message).toMatch(/cancel it first/);
    await there("runs", "delete", open.id);
    expect(await exists(open.id)).toBe(false);

    expect(await record()).toEqual(before);
    const { firings } = await server.query(
      `{ firings(schedule: "nightly") { nodes { run { id } } } }`,
    );
    expect(firings.nodes).toEqual([{ run: null }]);
  });
});
