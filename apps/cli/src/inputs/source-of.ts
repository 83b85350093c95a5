import type { Analysis } from "@tailmark/analyses";
import { PRICE_FILES } from "./price-files.ts";
import { pricePair } from "./price-pair.ts";
import { recordFiles } from "./record-files.ts";
import type { InputSource } from "./source.ts";

/** How the command of a kind of run is given what that kind needs. */
export function sourceOf(analysis: Analysis): InputSource {
  const { needs } = analysis;
  if (needs.reads === "records") return recordFiles(analysis, needs);
  return needs.pair ? pricePair(needs.pair) : PRICE_FILES;
}
