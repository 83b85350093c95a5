import { mkdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launch, tailmark, tailmarkJson } from "./rig/cli.ts";
import { scratchFolder } from "./rig/data.ts";
import { departures } from "./rig/documents.ts";
import { expectRelative } from "./rig/expect.ts";
import { RELEASES } from "./rig/released.ts";
import { startServer, until } from "./rig/server.ts";

// Each release wrote its backup.tailmark, and gave the replies in backup-answers.json.gz from the
// same data. They are to queries for every field of all that it had stored.

const folder = scratchFolder();

describe.for(RELEASES)("the backup that $version wrote", (release) => {
  const { viewerKey, runs, rows } = release.json("backup.json");
  const answers = release.json("backup-answers.json.gz");
  const storedRuns = answers.runs.data.runs.nodes;
  const data = ["--data-dir", `${folder.path}/${release.version}`];
  const server = {};
  const there = (...words) => tailmarkJson([...words, ...server.flags], server.env);
  const download = (path) =>
    fetch(server.url + path, { headers: { authorization: `Bearer ${viewerKey}` } });
  const restored = {};

  // With no worker, nothing stored changes while it is read.
  beforeAll(async () => {
    Object.assign(
      restored,
      await tailmarkJson(["restore", release.path("backup.tailmark"), ...data]),
    );
    Object.assign(server, await startServer(data[1], { command: "api" }));
  });
  afterAll(() => server.stop?.());

  test("restores every row", () => {
    expect(Object.fromEntries(restored.tables.map((each) => [each.name, each.rows]))).toMatchObject(
      rows,
    );
  });

  test("gives the release's answers", async () => {
    for (const [name, { query, data: kept }] of Object.entries(answers)) {
      const now = await server.query(query);
      now.scenarios &&= now.scenarios.filter(({ standard }) => !standard);
      // A few figures, such as an instrument's returns, are computed as they are read.
      expect.soft(departures(kept, now, 1e-12), name).toEqual([]);
    }
  });

  test("has a key that still reads, and only reads", async () => {
    const ask = (query) => server.request(query, {}, viewerKey);
    expect(await ask("{ me { name role } }")).toEqual({
      data: { me: { name: "reader", role: "VIEWER" } },
    });
    const { errors } = await ask('mutation { deleteBook(name: "desk") }');
    expect(errors[0].extensions.code).toBe("FORBIDDEN");
  });

  test.for(Object.entries(release.json("tables.json")))(
    "exports each table of %s by its name and its short name, with its columns in order",
    async ([kind, tables]) => {
      const { run } = await server.query(`{ run(id: "${runs[kind]}") { tables } }`);
      expect(run.tables[0], "the main table").toBe(Object.keys(tables)[0]);
      expect(run.tables).toEqual(expect.arrayContaining(Object.keys(tables)));
      const csv = async (name) => (await download(`/runs/${runs[kind]}/tables/${name}.csv`)).text();
      for (const [name, { shortName, columns }] of Object.entries(tables)) {
        const text = await csv(name);
        const header = text.split(/\r?\n/, 1)[0].split(",");
        expect(
          header.filter((column) => columns.includes(column)),
          name,
        ).toEqual(columns);
        if (shortName !== name) expect(await csv(shortName), shortName).toBe(text);
      }
    },
  );

  test.for(Object.entries(runs))(
    "shows its run of %s in a terminal and in a report",
    async ([, id]) => {
      const { verdict } = storedRuns.find((run) => run.id === id);
      const shown = await tailmark(["runs", "show", id, ...server.flags], server.env);
      expect(shown.code, shown.stderr).toBe(0);
      expect(shown.stdout.replace(/\s+/g, " ")).toContain(verdict.replace(/\s+/g, " "));
      expect(shown.stdout).not.toMatch(/NaN|undefined/);
      expect((await download(`/runs/${id}/report.html`)).status).toBe(200);
    },
  );

  describe("with a worker", () => {
    const worker = {};
    beforeAll(() => {
      const inbox = `${data[1]}-inbox`;
      mkdirSync(inbox);
      Object.assign(worker, launch(["worker", ...data], { TAILMARK_INBOX: inbox }));
    });
    afterAll(() => {
      worker.child.kill("SIGINT");
      return worker.ended;
    });

    async function ended(id) {
      await server.runEnded(id);
      const fields = "status engineVersion options error { message } inputs { symbol snapshotId }";
      return (await server.query(`{ run(id: "${id}") { ${fields} } }`)).run;
    }

    async function rerun(id) {
      return ended((await server.query(`mutation { rerun(id: "${id}") { id } }`)).rerun[0].id);
    }

    test("repeats every run that succeeded, with its options and on its snapshots", async () => {
      const succeeded = storedRuns.filter(({ status }) => status === "SUCCEEDED");
      expect(await Promise.all(succeeded.map(({ id }) => rerun(id)))).toMatchObject(
        succeeded.map(({ status, options, inputs }) => ({
          status,
          error: null,
          options,
          inputs: inputs.map(({ symbol, snapshotId }) => ({ symbol, snapshotId })),
        })),
      );
    });

    test("finishes the run that was queued, or says that another engine began it", async () => {
      const queued = storedRuns.find(({ status }) => status === "QUEUED");
      const again = await rerun(queued.id);
      expect(again.status).toBe("SUCCEEDED");
      expect(await ended(queued.id)).toMatchObject(
        again.engineVersion === queued.engineVersion
          ? { status: "SUCCEEDED" }
          : {
              status: "FAILED",
              error: { message: expect.stringMatching(/version of the engine/) },
            },
      );
    });

    test("runs its stored books with its stored scenarios", async () => {
      const stress = (name) =>
        there("books", "run", name, "--paths", "1000", "--scenarios", "slump,spring");
      const [desk, income] = [await stress("desk"), await stress("income")];
      const stressed = ["slump", "spring"].map((name) => ({ name, profit: expect.any(Number) }));
      expect([desk, income]).toMatchObject([
        { book: "desk", scenarios: stressed },
        { book: "income", scenarios: stressed },
      ]);
      expect(desk.scenarios[0].underlyings[0]).toMatchObject({
        symbol: "prices",
        priceShock: expect.closeTo(-0.25, 12),
      });
      const kept = answers[`result of book ${runs.book}`].data.run.result;
      for (const method of ["deltaGamma", "quadratic"])
        expectRelative(desk[method].valueAtRisk, kept[method].valueAtRisk, 1e-6);
    });

    test("fires each of its schedules, and scores its ledger, on a new day's prices", async () => {
      const news =
        "date,symbol,close\n2024-12-31,prices,236\n2024-12-31,index,6230\n2024-12-30,WATCHED,100\n";
      await there("import", folder.write("news.csv", news));
      const results = {};
      for (const { name } of answers.schedules.data.schedules) {
        const { id } = (await server.query(`mutation { runSchedule(name: "${name}") { id } }`))
          .runSchedule;
        const { run, notes } = await until(async () =>
          (
            await server.query(
              `{ firings(schedule: "${name}") { nodes { id outcome notes run { id } } } }`,
            )
          ).firings.nodes.find((each) => each.id === id && each.outcome !== "PENDING"),
        );
        expect(run && (await server.runEnded(run.id)), `${name}: ${notes}`).toBe("SUCCEEDED");
        results[name] = run.id;
      }
      const book = await there("runs", "show", results["nightly-book"]);
      expect(book).toMatchObject({ book: "desk", time: "2024-12-31" });
      expect(book.scenarios.map(({ name }) => name)).toContain("slump");

      const record = await until(async () => {
        const { ledger } = await server.query(
          '{ ledger(symbol: "WATCHED") { nodes { record { days violations } } } }',
        );
        return ledger.nodes[0].record.days > 1 && ledger.nodes[0].record;
      });
      expect(record).toEqual({ days: 2, violations: 2 });
    });
  });
});
