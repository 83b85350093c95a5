import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { commandTree } from "./rig/command-tree.ts";
import { ROOT, scratchFolder } from "./rig/data.ts";
import { CASES, moved, recordOf } from "./rig/engine-records.ts";

const folder = scratchFolder();

test("every kind of run has a case", async () => {
  const kinds = (await commandTree())["tailmark runs list"].flags["--kind"].choices;
  expect(Object.keys(CASES).sort(), "CASES in test/rig/engine-records.ts").toEqual(kinds.sort());
});

test.for(Object.keys(CASES))(
  "%s gives the numbers that are on record for this engine version",
  async (kind) => {
    const { version, text } = await recordOf(kind, folder.path);
    const path = join(ROOT, "test/engine", version, `${kind}.tsv`);
    if (import.meta.env.MODE === "write-records" && !existsSync(path)) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    expect(existsSync(path), `${path} is missing: npm run engine-record writes it`).toBe(true);
    expect(
      moved(readFileSync(path, "utf8"), text),
      `results moved under engine version ${version}: raise ENGINE_VERSION, then npm run engine-record`,
    ).toEqual([]);
  },
);
