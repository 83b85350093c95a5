import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { KIND_NAMES } from "../packages/analyses/src/catalogue.ts";
import { ROOT } from "./rig/data.ts";

/** A workspace may import only those of a lower layer. */
const LAYERS = {
  "risk-core": 0,
  "market-data": 0,
  analyses: 1,
  db: 1,
  jobs: 2,
  api: 3,
  worker: 3,
  web: 3,
  cli: 4,
};

const IMPORT = /\b(?:from |import |import\()"([^"]+)"/g;

/** The kind of run in whose folder a file lies, if any. */
function kindOf(path) {
  return KIND_NAMES.find((kind) => path.startsWith(`packages/analyses/src/${kind}/`));
}

function kindFault(source, target) {
  const [own, other] = [kindOf(source), kindOf(target)];
  if (!other || other === own || source === "packages/analyses/src/catalogue.ts") return null;
  return own ? "no kind may import another" : "what kinds share may import no kind";
}

function faultOf(workspace, file, specifier) {
  const name = workspace.split("/")[1];
  if (specifier.startsWith(".")) {
    const target = relative(ROOT, resolve(dirname(file), specifier));
    const inside = target.startsWith(`${workspace}/`) || target === "package.json";
    return inside
      ? kindFault(relative(ROOT, file), target)
      : "leaves its package by a relative path";
  }
  const other = /^@tailmark\/([^/]+)/.exec(specifier)?.[1];
  if (other && !(LAYERS[other] < LAYERS[name])) return "points up or sideways";
  if (/^bullmq\b/.test(specifier) && name !== "jobs") return "only jobs may know the queue";
  if (isBuiltin(specifier) && name === "risk-core") return "risk-core must run in a browser";
  return null;
}

const sources = ["apps", "packages"]
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`))
  .flatMap((workspace) =>
    readdirSync(join(ROOT, workspace, "src"), { recursive: true })
      .filter((path) => /\.tsx?$/.test(path) && !/\.test\.ts$|^generated/.test(path))
      .map((path) => ({ workspace, file: join(ROOT, workspace, "src", path) })),
  );

test("imports point one way", () => {
  const faults = sources.flatMap(({ workspace, file }) =>
    [...readFileSync(file, "utf8").matchAll(IMPORT)].flatMap(([, fileName]) => {
      const fault = faultOf(workspace, file, fileName);
      return fault ? [`${relative(ROOT, file)} imports ${fileName}: ${fault}`] : [];
    }),
  );
  expect(sources.length).toBeGreaterThan(100);
  expect(faults).toEqual([]);
});

test.each([
  ["packages/risk-core", "@tailmark/market-data"],
  ["packages/risk-core", "node:fs"],
  ["packages/db", "@tailmark/analyses/fit"],
  ["packages/db", "../../jobs/src/queue.ts"],
  ["apps/api", "@tailmark/worker"],
  ["apps/worker", "bullmq"],
])("%s may not import %s", (workspace, specifier) => {
  expect(faultOf(workspace, join(ROOT, workspace, "src/index.ts"), specifier)).not.toBeNull();
});

test.each([
  ["capital/index.ts", "../book/plan.ts"],
  ["scoring/verdicts.ts", "../backtest/result.ts"],
  ["prepare.ts", "./fit/index.ts"],
])("in analyses, %s may not import %s", (path, specifier) => {
  const file = join(ROOT, "packages/analyses/src", path);
  expect(faultOf("packages/analyses", file, specifier)).toMatch(/no kind/);
});

test("risk-core reads no clock and no global source of chance", () => {
  const impure = sources.filter(
    ({ workspace, file }) =>
      workspace === "packages/risk-core" &&
      /Math\.random|Date\.now|new Date\(\)|performance\.now|process\./.test(
        readFileSync(file, "utf8"),
      ),
  );
  expect(impure).toEqual([]);
});
