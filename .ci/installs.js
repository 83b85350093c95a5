// Installs the packed file or the git URL into an empty folder, and uses it as a user would.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = resolve(import.meta.dirname, "..");
const KEY = "a-key-that-only-this-check-uses";
const scratch = mkdtempSync(join(tmpdir(), "tailmark-installs-"));
chmodSync(scratch, 0o755);
// An ordinary user may not be able to reach root's own Node.
const node = join(scratch, "node");
copyFileSync(process.execPath, node);

const run = (command, words, settings) =>
  execFileSync(command, words, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: 1e8,
    ...settings,
  });

const CONSUMER = `import { book, fit, type FitResult } from "tailmark";
const returns = Array.from({ length: 500 }, (_, day) => Math.sin(day * day) / 100);
const result: FitResult = await fit({ returns }, { model: "garch-t" });
// @ts-expect-error: the options are typed
await fit({ returns }, { mean: "median" }).catch(() => {});
// @ts-expect-error: positions are valued on dated closes
await book([{ underlying: "A", type: "stock", quantity: 1 }], { returns }).catch(() => {});
console.log(result.fits[0].observations);
`;

function useLibrary(cwd) {
  writeFileSync(join(cwd, "consumer.mts"), CONSUMER);
  run(join(ROOT, "node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "consumer.mts"], {
    cwd,
    stdio: "inherit",
  });
  assert.equal(run(node, ["consumer.mjs"], { cwd }), "500\n");
}

async function useCommand(folder, uid) {
  const home = join(folder, `home-${uid}`);
  mkdirSync(home);
  chmodSync(home, 0o777);
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TAILMARK_ADMIN_KEY: KEY,
    TAILMARK_API_KEY: KEY,
    LOG_LEVEL: "warn",
  };
  const user = { cwd: home, env, ...(uid === process.getuid() ? {} : { uid, gid: uid }) };
  const tailmark = join(folder, "node_modules/.bin/tailmark");
  const backtest = [
    tailmark,
    "backtest",
    join(folder, "node_modules/tailmark/examples/prices.csv"),
    "--json",
    ...["--models", "garch-normal,gjr-t"],
  ];
  const local = JSON.parse(run(node, backtest, user));
  assert.equal(local.backtests[0].models.length, 2);

  const server = spawn(node, [tailmark, "serve", "--port", "0"], {
    ...user,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  try {
    const [banner] = await Promise.race([once(server.stdout, "data"), ended]);
    const [, url] = /serving at (http:\S+)\./.exec(banner);
    assert.deepEqual(JSON.parse(run(node, [...backtest, "--server", url], user)), local);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    assert.match((await fetch(new URL(script, url))).headers.get("content-type"), /javascript/);
  } finally {
    server.kill("SIGINT");
    await ended;
  }
}

const SOURCES = {
  packed: () =>
    join(
      scratch,
      run("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: ROOT }).trim(),
    ),
  git: () => `git+${pathToFileURL(ROOT)}`,
};

try {
  const name = process.argv[2];
  const folder = join(scratch, "project");
  mkdirSync(folder);
  const quietly = ["--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error"];
  run("npm", ["install", "--prefix", folder, ...quietly, SOURCES[name]()], { cwd: folder });
  useLibrary(folder);
  // The ordinary user goes first, before root can have mended anything in the installation.
  const users = process.getuid() === 0 ? [65_534, 0] : [process.getuid()];
  for (const uid of users) await useCommand(folder, uid);
  console.log(`The ${name} install works, for user ${users.join(" and ")}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
