import type { Benchmark } from "./benchmark.ts";

/** `npm run bench -- NAME…` runs some of these; with no name it runs all. */
export const BENCHMARKS: Readonly<Record<string, () => Promise<Benchmark>>> = {
  refit: async () => (await import("./refit.ts")).refit,
  peaks: async () => (await import("./peaks.ts")).peaks,
  evaluation: async () => (await import("./evaluation.ts")).evaluation,
  scaling: async () => (await import("./scaling.ts")).scaling,
  startup: async () => (await import("./startup.ts")).startup,
  models: async () => (await import("./models.ts")).models,
  validation: async () => (await import("./validation.ts")).validation,
  liquidity: async () => (await import("./liquidity.ts")).liquidity,
  bootstrap: async () => (await import("./bootstrap.ts")).bootstrap,
  coverage: async () => (await import("./coverage.ts")).coverage,
  books: async () => (await import("./books.ts")).books,
  "book-speed": async () => (await import("./book-speed.ts")).bookSpeed,
  "book-accuracy": async () => (await import("./book-accuracy.ts")).bookAccuracy,
  reading: async () => (await import("./reading.ts")).reading,
  service: async () => (await import("./service.ts")).service,
  storage: async () => (await import("./storage.ts")).storage,
  latency: async () => (await import("./latency.ts")).latency,
};
