import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bestSeconds, type Row, ratioRow, unmeasured } from "./benchmark.ts";
import { measure } from "./command.ts";
import { peakMegabytes, startServer } from "./server.ts";
import { csvOf, simulatedUniverse } from "./universe.ts";

const INSTRUMENTS = 500;

/** A universe's backtest on a server, against the same on threads alone. */
export async function* service(): AsyncIterable<Row> {
  const server = await startServer();
  try {
    const [file, here, there] = ["universe.csv", "here.json", "there.json"].map((name) =>
      join(server.folder, name),
    ) as [string, string, string];
    const universe = simulatedUniverse(INSTRUMENTS, 1001);
    writeFileSync(file, csvOf(universe));
    const words = ["backtest", file, "--json"];
    const local = await measure(words, here);
    const remote = await measure([...words, "--server", server.url], there);
    if (!readFileSync(here).equals(readFileSync(there))) throw new Error("the results differ");
    const queued = await bestSeconds(1, async () =>
      server.succeeded(await server.backtest(universe.map(({ symbol }) => symbol))),
    );

    const work = `${INSTRUMENTS} instruments × 6 models × 250 days`;
    const target = "at most 1.25 times the local command";
    const within = (ratio: number): boolean => ratio <= 1.25;
    yield ratioRow(
      `${work}, from the mutation to the stored result`,
      target,
      queued,
      local.seconds,
      within,
    );
    const whole = "The same with `--server`: upload, import, run, and download of every number";
    yield ratioRow(whole, target, remote.seconds, local.seconds, within);

    const memory = { work: "Peak memory in that work", target: "under 600 MB a process" };
    const serving = peakMegabytes(server.pid);
    yield serving === 0
      ? unmeasured(memory.work, memory.target, "it is read from Linux's /proc")
      : {
          ...memory,
          measured: `${serving.toFixed(0)} MB for the API and worker together, ${remote.megabytes.toFixed(0)} MB for their client`,
          met: Math.max(serving, remote.megabytes) < 600,
        };
  } finally {
    await server.stop();
  }
}
