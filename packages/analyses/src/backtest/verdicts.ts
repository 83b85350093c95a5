import type { Level } from "../scoring/level-result.ts";
import { inWords, levelPercent } from "../wording.ts";

interface Entrant {
  readonly model: string;
  /** Undefined for a model that has no forecasts. */
  readonly level: Level | undefined;
}

function passesInWords(entrants: readonly Entrant[], best: string | null): string {
  if (best === null) return "no model passes";
  if (entrants.length === 1) return `${best} passes`;
  const others = entrants
    .filter(({ model, level }) => level?.passed && model !== best)
    .map(({ model }) => model);
  if (others.length === 0) return `only ${best} passes`;
  if (others.length + 1 === entrants.length) return `${best} is best, and every model passes`;
  return `${best} is best; ${inWords(others)} also ${others.length === 1 ? "passes" : "pass"}`;
}

/** Which models pass, which is best, and what is wrong with each of the others. */
export function selectionVerdict(
  confidence: number,
  entrants: readonly Entrant[],
  best: string | null,
): string {
  const troubles = new Map<string, string[]>();
  for (const { model, level } of entrants) {
    const deep = level?.tooDeep ? "VaR passes, but violations too deep for the ES" : null;
    const trouble = level ? (level.fault ? `Failed with ${level.fault}` : deep) : "No forecasts";
    if (trouble) troubles.set(trouble, [...(troubles.get(trouble) ?? []), model]);
  }
  return [
    `At ${levelPercent(confidence)}, ${passesInWords(entrants, best)}.`,
    ...[...troubles].map(([trouble, models]) => `${trouble}: ${inWords(models)}.`),
  ].join(" ");
}
