import { fileURLToPath } from "node:url";
import { type Analysis, loadAnalysis } from "@tailmark/analyses";
import { simulatedQuotes } from "@tailmark/analyses/liquidity";
import { type Database, importSeries, latestSnapshotIds } from "@tailmark/db";
import {
  gatherRecords,
  type RunRequest,
  type Services,
  storeSimulatedFirms,
  submitRun,
} from "@tailmark/jobs";
import { type PriceSeries, readForecasts, readPrices } from "@tailmark/market-data";
import { readSourceFile } from "../files.ts";
import { KINDS } from "../kinds/catalogue.ts";
import { simulatedVolatility } from "./demo-book.ts";

type Request = Pick<RunRequest, "snapshotIds" | "records" | "options">;

/** From the built program, in a clone and in the installed package alike. */
function readExample(name: string): ReturnType<typeof readSourceFile> {
  return readSourceFile(fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url)));
}

async function examplePrices(name: string, symbol: string): Promise<PriceSeries[]> {
  return (await readPrices([await readExample(name)], { symbol })).series;
}

async function onSeries(database: Database, series: PriceSeries[], options = {}): Promise<Request> {
  const imported = await importSeries(database, series);
  return { snapshotIds: imported.map(({ snapshotId }) => snapshotId), options };
}

async function onSp500(database: Database, options = {}): Promise<Request> {
  return { snapshotIds: await latestSnapshotIds(database, ["SP500"]), options };
}

/** By kind. Everything but the S&P 500 is simulated, and says so in its name or in a warning. */
function examples(database: Database): Record<string, () => Promise<Request>> {
  return {
    fit: () => onSp500(database, { model: "gjr-t-evt" }),
    async evaluate() {
      const forecasts = await readForecasts(await readExample("forecasts.csv"), {}, 0.99);
      const warnings = ["These returns and forecasts are simulated.", ...forecasts.warnings];
      return { snapshotIds: [], records: { ...forecasts, warnings }, options: {} };
    },
    liquidity: () =>
      onSeries(database, [simulatedQuotes("SIMULATED-QUOTES")], { scales: [3, 2, 4.5] }),
    async compare() {
      const fund = await examplePrices("fund.csv", "SIMULATED-FUND");
      const index = await examplePrices("index.csv", "SIMULATED-BENCHMARK");
      return onSeries(database, [...fund, ...index], { refits: 399 });
    },
  };
}

/** Stores a volatility series for the simulated book, and gives the options that name it. */
async function withVolatility(database: Database): Promise<{ volatilitySeries: string[] }> {
  const { underlying, series } = await simulatedVolatility();
  await importSeries(database, [series]);
  return { volatilitySeries: [`${underlying}=${series.symbol}`] };
}

/** For a kind with no example of its own: on the S&P 500, or on the simulated book or firms. */
function usualExamples(database: Database): (analysis: Analysis) => Promise<Request> {
  let storing: ReturnType<typeof storeSimulatedFirms> | undefined;
  return async (analysis) => {
    const { needs } = analysis;
    if (needs.reads === "prices") return onSp500(database);
    storing ??= storeSimulatedFirms(database);
    const { book, firms } = await storing;
    const onBook = needs.subject === "book";
    const options = onBook ? await withVolatility(database) : {};
    const names = onBook ? [book] : firms;
    return { ...(await gatherRecords(database, analysis, options, { names })), options };
  };
}

/** Queues a run of each kind of which the demo has none yet. */
export async function queueExamples(services: Services, stopping: AbortSignal): Promise<void> {
  const { database } = services;
  const own = examples(database);
  const usual = usualExamples(database);
  for (const kind of Object.keys(KINDS)) {
    if (stopping.aborted) return;
    if ((await database.prisma.run.count({ where: { kind, queuedBy: null } })) > 0) continue;
    const analysis = await loadAnalysis(kind);
    const request = await (own[kind]?.() ?? usual(analysis));
    await submitRun(services, { analysis, ...request });
  }
}
