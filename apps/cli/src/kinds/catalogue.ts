import type { Kind } from "./kind.ts";

/** Every kind of run that the command line shows. Each is a command of the same name. */
export const KINDS: Readonly<Record<string, () => Promise<Kind>>> = {
  fit: async () => (await import("./fit.ts")).fitKind,
  backtest: async () => (await import("./backtest.ts")).backtestKind,
  evaluate: async () => (await import("./evaluate.ts")).evaluateKind,
  liquidity: async () => (await import("./liquidity.ts")).liquidityKind,
  compare: async () => (await import("./compare.ts")).compareKind,
  book: async () => (await import("./book.ts")).bookKind,
  "backtest-book": async () => (await import("./backtest-book.ts")).backtestBookKind,
  capital: async () => (await import("./capital.ts")).capitalKind,
};
