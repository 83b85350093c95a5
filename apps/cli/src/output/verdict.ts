/** Where a verdict turns to another level, to what was tested, or to one of its cautions. */
const NEW_LINE = /(?<=\.) (?=At [\d.]+%,|The test is of |Also: )/g;

/** A verdict that may be long, with its cautions set apart. */
export function verdictLines(verdict: string): string {
  return verdict.replace(". Take care: ", ".\n\nTake care: ").replace(NEW_LINE, "\n");
}

/** A warning that changes the answer is one of the verdict's cautions too. */
export function isCautionIn(verdict: string, warning: string): boolean {
  return ["Take care", "Also"].some((lead) => verdict.includes(`${lead}: ${warning}.`));
}
