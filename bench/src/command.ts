import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { bestSeconds } from "./benchmark.ts";
import { peakMegabytes, tailmark } from "./server.ts";

/** Runs a command with its output in a file, and gives its time and its peak memory. */
export async function measure(
  words: string[],
  path: string,
): Promise<{ seconds: number; megabytes: number }> {
  const output = openSync(path, "w");
  let megabytes = 0;
  const seconds = await bestSeconds(1, async () => {
    const child = tailmark(words, output);
    const watch = setInterval(() => {
      megabytes = Math.max(megabytes, peakMegabytes(child.pid!));
    }, 50);
    const [code] = await once(child, "exit").finally(() => clearInterval(watch));
    if (code !== 0) throw new Error(`tailmark ${words[0]} ended with ${code}`);
  });
  closeSync(output);
  return { seconds, megabytes };
}
