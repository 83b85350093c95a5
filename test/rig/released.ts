import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { ROOT } from "./data.ts";

const RELEASED = join(ROOT, "test/released");

function releaseIn(version) {
  const path = (name) => join(RELEASED, version, name);
  return {
    version,
    path,
    json(name) {
      const bytes = readFileSync(path(name));
      return JSON.parse(name.endsWith(".gz") ? gunzipSync(bytes) : bytes);
    },
    /** A command's words, with `examples/` leading to this release's copy, which never changes. */
    words: (command) =>
      command.split(" ").map((word) => (word.startsWith("examples/") ? path(word) : word)),
  };
}

/** What was kept of each release, oldest first. */
export const RELEASES = readdirSync(RELEASED, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .sort((left, right) => left.localeCompare(right, "en", { numeric: true }))
  .map(releaseIn);
