// A verdict ends with the warnings that change its answer: "Take care: …. Also: …."

interface Parted {
  readonly answer: string;
  readonly cautions: readonly string[];
  /** The warnings that the verdict does not quote. */
  readonly others: readonly string[];
}

export function hasCautions(verdict: string): boolean {
  return verdict.includes(". Take care: ");
}

/** Parts a verdict from its cautions, so that each is shown once. What no warning repeats stays in it. */
export function partVerdict(verdict: string, warnings: readonly string[]): Parted {
  let answer = verdict;
  const cautions = new Set<string>();
  for (const warning of warnings) {
    const rest = answer.replace(` Take care: ${warning}.`, "").replace(` Also: ${warning}.`, "");
    if (rest !== answer) cautions.add(warning);
    answer = rest;
  }
  return {
    answer,
    cautions: [...cautions],
    others: warnings.filter((each) => !cautions.has(each)),
  };
}
