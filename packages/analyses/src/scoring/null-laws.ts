import { createNullLaw, type NullLaw } from "@tailmark/risk-core/backtest";

/** As many as a run can have levels. */
const MOST_KEPT = 20;

const kept = new Map<string, NullLaw>();

/** A thread shares each law among its tasks. A kept law gives the same bits as a new one. */
export function nullLawFor(days: number, confidence: number, seed: number): NullLaw {
  const key = `${days} ${confidence} ${seed}`;
  const law = kept.get(key) ?? createNullLaw(days, confidence, seed);
  kept.delete(key);
  kept.set(key, law);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return law;
}
