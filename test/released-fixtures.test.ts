import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "./rig/data.ts";
import { RELEASES } from "./rig/released.ts";

// What a release left behind is never written again. If this test fails, put the file back and mend
// the code: a new digest here would only hide a broken promise. Digests are SHA-256, of paths in test/.

const PINS = {
  "0.1.0": {
    commit: "7af51a66d21d5a6c04c5b922af0f10773dc1e578",
    digests: {
      "engine/1/backtest.tsv": "f88e9c1973c7cc975b3bddbc8d34d42d4637e7faf96041ca604a71d423f6d8ac",
      "engine/1/book.tsv": "5a7332f579fdc56026fa165c30d4cbc300c7b2f7362269628669a89075689a0d",
      "engine/1/capital.tsv": "02701b8ff88e40f6e54c489b9626c31c43ef517ff1e745148fb03076fa2fb271",
      "engine/1/compare.tsv": "598dd56fe73e1dc419002408490e72e8d8187354822fbfa3e614c614b4815252",
      "engine/1/evaluate.tsv": "b842a3b36df08132739845c9fdbddd4b5f225188fade54ef91367c8bb3505c95",
      "engine/1/fit.tsv": "56e67c448e94cdc3ae391ad594bc7a6ad15b4b0895b761e85405ba09281984c8",
      "engine/1/liquidity.tsv": "15503ea63b114ad27ff5ff414bf0ec65110e628dfacb6d6e8825de57e281cab9",
      "released/0.1.0/backup-answers.json.gz":
        "c03d236cc1dee09d7aa69f79d40e8260047157d0981292cad79320f2a2f0d2e2",
      "released/0.1.0/backup.json":
        "745b6620c69800c6ad4f3f694783166677e1892374099703d0cebd2233e3e569",
      "released/0.1.0/backup.tailmark":
        "cbeb92149cae5ac197163987af6cba8197b8f9cdac7f910f1764b728152f0e54",
      "released/0.1.0/commands.json":
        "15f7fe33e67310cf10f9aab84c30a0e2d94b1176921e9e8bcb73f9356cd31b4c",
      "released/0.1.0/examples/filings.csv":
        "79af9630812289cdeb6866e7710daf49c827ca023f51801b1889c2bc2cb138d8",
      "released/0.1.0/examples/firm-positions.csv":
        "260f008b6af8a56993066a092e97fbfbb7e8db1d096e6d44d5cc8d93f2e9a19c",
      "released/0.1.0/examples/forecasts.csv":
        "d2c670ffd38bd6e060933e05fc88fcee03ac87e189bd390a80a8de6c553d2f7f",
      "released/0.1.0/examples/fund.csv":
        "e143cefd5f0c399ca62faf8f9779deeadc5f479f318c48a583bb21147a3de893",
      "released/0.1.0/examples/index.csv":
        "c80c7fbb6c3f6b40c015308d96037e43360ca183616456cd0b0366ec9d098628",
      "released/0.1.0/examples/positions.csv":
        "4c4c90d3977c9e392e487521b1c2ffc6e933d534d73d367306066a5b9ed85c49",
      "released/0.1.0/examples/prices.csv":
        "5172d83dbb1b88a4081aeba59d87169c149d517d056b6e9ba9c8ef61f3ac9fc0",
      "released/0.1.0/examples/quotes.csv":
        "1ee6759f8f298e85a9518b4a5a1e9e923f8f81cfcded878c4e24b48c5f360fe2",
      "released/0.1.0/json-shapes.json":
        "19d8d956b7bbfb38e67cbdf79e6c8f79c193463d3a8f4ce14cd3832f8d968bc0",
      "released/0.1.0/library.d.ts.txt":
        "1b59b2c4fb520b163873617aec399e168ddf4dfc7413a556f2037773c0630655",
      "released/0.1.0/library.json":
        "bb75f4e2bcfc10c3da82e979e9caef54941384f1eb9409367fc3a4e2c56b025a",
      "released/0.1.0/migrations.json":
        "0bdd2e3a0838b37b9e2c8f1df5f3e4048ac9f878b71c2d8f6ef3d2c59c7658c0",
      "released/0.1.0/schema.graphql":
        "049c2b8b4f4dab4f918a2f5c5f899cee60b530b2b738e1ea1ab7ad86de4f7d3f",
      "released/0.1.0/study.json":
        "4e0a38639d07aeec53673a3e0a888a4c24180592c952f3d5bd6074d40a362b61",
      "released/0.1.0/tables.json":
        "bff3e7bb8be8ef82fdcc0e640c128405806d3f4dbf6944ce5cb1eeedf1655059",
      "samples/format-1/backtest.json":
        "fb9fbd386cdd594ba30b9825d6e24bc23c9fd2f2f81faa68c12258e60894eb3f",
      "samples/format-1/book.json":
        "40ad5a476f3e42962249dfe520329e285be4110a2af527852c5bcd2f39b65430",
      "samples/format-1/capital.json":
        "70ab14182970bd0b99430fb6e137d50369bf82700d5e905efe97950fa9f291cf",
      "samples/format-1/compare.json":
        "6738c5c0b708b7e1f47d884975ffe20119d6047d71a9e8c6b5e47fcba8246167",
      "samples/format-1/evaluate.json":
        "1f0f2070dc5a1c0cd63288a19f355fab0d50b912f989ed15393d2afc90550aff",
      "samples/format-1/fit.json":
        "baa9825da7c35ac92ff7da5b69e599007a350c25e00b5b212930e04949ac539f",
      "samples/format-1/liquidity.json":
        "b638616d817a9a79e1ce39d01ff9f53d1024e3361798b27b20c731fb8c0c7a62",
    },
  },
};

/** A checkout on Windows may have other line ends in its text files. */
function digestOf(path) {
  const bytes = readFileSync(join(ROOT, path));
  const whole = bytes.includes(0) ? bytes : bytes.toString().replaceAll("\r\n", "\n");
  return sha256(whole);
}

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const git = (...words) => spawnSync("git", words, { cwd: ROOT });

test("every release is pinned, and none is gone", () => {
  expect(RELEASES.map(({ version }) => version)).toEqual(Object.keys(PINS));
});

describe.for(RELEASES)("of $version", (release) => {
  const { commit, digests } = PINS[release.version] ?? {};
  const migrations = Object.entries(release.json("migrations.json")).map(([name, digest]) => [
    `prisma/migrations/${name}/migration.sql`,
    digest,
  ]);

  test("the fixtures, samples and engine records are as they were made", () => {
    const fixtures = readdirSync(release.path(""), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) =>
        relative(join(ROOT, "test"), join(parentPath, name)).replaceAll("\\", "/"),
      );
    const paths = [...fixtures, ...Object.keys(digests)];
    expect(Object.fromEntries(paths.map((path) => [path, digestOf(`test/${path}`)]))).toEqual(
      digests,
    );
  });

  test("the migrations are unchanged, and come before any other", () => {
    const now = readdirSync(join(ROOT, "prisma/migrations"))
      .filter((name) => name !== "migration_lock.toml")
      .sort()
      .slice(0, migrations.length)
      .map((name) => `prisma/migrations/${name}/migration.sql`);
    expect(now.map((path) => [path, digestOf(path)])).toEqual(migrations);
  });

  // A shallow clone and a source archive lack the commit.
  test.skipIf(git("cat-file", "-e", commit).status !== 0)(
    "what its commit holds too is the same there",
    () => {
      const committed = Object.entries(digests).flatMap(([path, digest]) => {
        if (path.startsWith("samples/")) return [[`test/${path}`, digest]];
        const [, own] = /^released\/[^/]+\/(schema\.graphql|examples\/.*)/.exec(path) ?? [];
        return own ? [[own, digest]] : [];
      });
      const kept = [...committed, ...migrations];
      expect(kept.map(([path]) => [path, sha256(git("show", `${commit}:${path}`).stdout)])).toEqual(
        kept,
      );
    },
  );
});
