import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { CLEAN_ENVIRONMENT, tailmarkJson } from "./rig/cli.ts";
import { commandTree } from "./rig/command-tree.ts";
import { ROOT, scratchFolder } from "./rig/data.ts";
import { departures, shapeOf } from "./rig/documents.ts";
import { RELEASES } from "./rig/released.ts";

// A program written against a release works with today's build. Anything may be added.

const project = scratchFolder();
const node = (...words) =>
  spawnSync(process.execPath, words, {
    cwd: project.path,
    env: CLEAN_ENVIRONMENT,
    encoding: "utf8",
  });

beforeAll(() => {
  mkdirSync(join(project.path, "node_modules"));
  symlinkSync(ROOT, join(project.path, "node_modules/tailmark"));
});

/** What would make a call fail, or mean something else, of one flag or argument. */
function breaks(name, kept, now) {
  if (!now) return kept ? [`${name} is gone`] : [];
  if (now.required && !kept?.required) return [`${name} is now required`];
  if (!kept) return [];
  const refused = now.choices ? (kept.choices ?? ["other values"]) : [];
  return [
    ...["takes", "variadic", "default", "env"]
      .filter((key) => kept[key] && kept[key] !== now[key])
      .map((key) => `${name}: ${key} is ${now[key]}, and was ${kept[key]}`),
    ...refused
      .filter((choice) => !now.choices.includes(choice))
      .map((choice) => `${name} no longer takes ${choice}`),
  ];
}

function commandBreaks(name, kept, now) {
  if (!now) return [`${name} is gone`];
  const parts = ["arguments", "flags"].flatMap((part) =>
    Object.keys({ ...kept[part], ...now[part] }).flatMap((key) =>
      breaks(
        `${name} ${part === "flags" ? key : `argument ${key}`}`,
        kept[part][key],
        now[part][key],
      ),
    ),
  );
  return [
    ...parts,
    ...breaks(name, { default: kept.defaultCommand }, { default: now.defaultCommand }),
  ];
}

/**
 * Uses today's functions as the released ones, and names each released type and field. The names
 * are needed because an object with an option that is gone could still be assigned.
 */
function typedProgram(declarations) {
  const named = (pattern) => Array.from(declarations.matchAll(pattern), ([, name]) => name);
  return [
    'import * as now from "tailmark";',
    'import type * as kept from "./kept.js";',
    ...named(/^export declare function (\w+)/gm).map(
      (name) => `export const ${name}: typeof kept.${name} = now.${name};`,
    ),
    ...named(/^export (?:interface|declare class) (\w+)/gm).map(
      (name) => `export type ${name} = Pick<now.${name}, keyof kept.${name}>;`,
    ),
    "export const caught = (error: unknown): kept.InputError | null =>",
    "  error instanceof now.InputError ? error : null;",
  ].join("\n");
}

describe.for(RELEASES)("against $version", (release) => {
  test("every command takes its arguments and flags, with the same defaults and variables", async () => {
    const now = await commandTree();
    const kept = Object.entries(release.json("commands.json"));
    expect(kept.flatMap(([name, command]) => commandBreaks(name, command, now[name]))).toEqual([]);
  });

  test("the package has its exports, paths and commands", () => {
    const kept = release.json("library.json");
    const listing = `import * as all from "tailmark";
      console.log(JSON.stringify(all, (name, value) => (name ? typeof value : value)));`;
    const { stdout } = node("--input-type=module", "-e", listing);
    expect(JSON.parse(stdout)).toMatchObject(kept.exports);
    const { exports, bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(Object.keys(exports)).toEqual(expect.arrayContaining(kept.paths));
    expect(Object.keys(bin)).toEqual(expect.arrayContaining(kept.commands));
  });

  test("a program typed against its declarations still type-checks", () => {
    const declarations = readFileSync(release.path("library.d.ts.txt"), "utf8");
    project.write("kept.d.ts", declarations);
    project.write("program.mts", typedProgram(declarations));
    const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2023"];
    expect(node(compiler, ...flags, "program.mts")).toMatchObject({ stdout: "", status: 0 });
  });

  const printed = new Map();
  function run(command) {
    if (!printed.has(command)) printed.set(command, tailmarkJson(release.words(command)));
    return printed.get(command);
  }

  // Which values may be null is the schema's promise, and a list of texts may be empty.
  test.for(Object.entries(release.json("json-shapes.json")))(
    "--json has every field, of the same type: %s",
    async ([command, kept]) => {
      const now = shapeOf(await run(command));
      const changed = Object.entries(kept).filter(([path, type]) =>
        now[path]
          ? type !== now[path] && type !== "null" && now[path] !== "null"
          : !(type === "string" && path.endsWith("[]")),
      );
      expect(changed.map(([path, type]) => `${path}: ${now[path]}, and was ${type}`)).toEqual([]);
    },
  );

  test.for(Object.entries(release.json("study.json")))(
    "the broker study's figures stand: %s",
    async ([command, kept]) => {
      expect(departures(kept, await run(command), 1e-6)).toEqual([]);
    },
  );
});
