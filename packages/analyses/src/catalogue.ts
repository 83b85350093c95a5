import { InputError, quote } from "@tailmark/market-data";
import type { Analysis } from "./analysis.ts";

/** Every kind of run. Each is loaded on demand, so that a command pays only for its own. */
const KINDS: Readonly<Record<string, () => Promise<Analysis>>> = {
  fit: async () => (await import("./fit/index.ts")).fit,
  backtest: async () => (await import("./backtest/index.ts")).backtest,
  evaluate: async () => (await import("./evaluate/index.ts")).evaluate,
  liquidity: async () => (await import("./liquidity/index.ts")).liquidity,
  compare: async () => (await import("./compare/index.ts")).compare,
  book: async () => (await import("./book/index.ts")).book,
  "backtest-book": async () => (await import("./backtest-book/index.ts")).backtestBook,
  capital: async () => (await import("./capital/index.ts")).capital,
};

export const KIND_NAMES: readonly string[] = Object.keys(KINDS);

export async function loadAnalysis(kind: string): Promise<Analysis> {
  if (Object.hasOwn(KINDS, kind)) return KINDS[kind]!();
  const message = `there is no kind of run ${quote(kind)}: choose from ${KIND_NAMES.join(", ")}`;
  throw new InputError("BAD_INPUT", "kind", message);
}
