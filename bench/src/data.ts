import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type PriceSeries, readPrices } from "@tailmark/market-data";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

async function seriesIn(path: string): Promise<PriceSeries[]> {
  return (await readPrices([{ name: path, bytes: readFileSync(path) }])).series;
}

export async function sp500(): Promise<PriceSeries> {
  return (await seriesIn(resolve(ROOT, "node_modules/vega-datasets/data/sp500-2000.csv")))[0]!;
}

/** The real series in a file that may not be redistributed; none where it is absent. */
export async function marketFile(name: string): Promise<PriceSeries[]> {
  const folder = process.env.TAILMARK_TEST_DATA ?? resolve(ROOT, "../shared/data");
  const path = resolve(folder, "series", `${name}.csv`);
  return existsSync(path) ? seriesIn(path) : [];
}

/** The first of them; null where it is absent. */
export async function marketSeries(name: string): Promise<PriceSeries | null> {
  return (await marketFile(name))[0] ?? null;
}
