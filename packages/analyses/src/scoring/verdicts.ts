import type { Diagnosis } from "@tailmark/risk-core/backtest";
import { counted, levelPercent } from "../wording.ts";
import type { Level } from "./level-result.ts";

/** Such as "too many violations, clustered, too deep"; null for a pass. */
export function faultInWords({ faults, tooDeep }: Diagnosis): string | null {
  if (faults.length === 0) return null;
  const [first, ...rest] = [...faults, ...(tooDeep ? ["too deep"] : [])];
  return [`${first} violations`, ...rest].join(", ");
}

export function levelVerdict(diagnosis: Diagnosis, violations: number, expected: number): string {
  const count = `${counted(violations, "violation")} against ${expected < 1000 ? Number(expected.toPrecision(4)) : Math.round(expected).toLocaleString("en-US")} expected`;
  const fault = faultInWords(diagnosis);
  const { objection } = diagnosis;
  const sentences = [
    fault ? `The VaR fails: ${fault} (${count}).` : `The VaR passes, with ${count}.`,
    objection ? `But the ${objection.name} test finds the violations ${objection.fault}.` : "",
    !fault && diagnosis.tooDeep ? "The ES fails: the violations are too deep." : "",
    diagnosis.borderline
      ? `It is a close call: exact p-values would ${fault ? "pass" : "fail"} it.`
      : "",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** A sentence to follow a verdict, where Basel has a rule for the level and the days. */
export function lightInWords({
  latestTrafficLight: light,
}: Pick<Level, "latestTrafficLight">): string {
  if (light.addOn === null) return "";
  const addOn = light.addOn > 0 ? `, which adds ${light.addOn.toFixed(2)} to the multiplier` : "";
  return ` The last ${light.days} days are in Basel's ${light.zone} zone${addOn}.`;
}

export function powerWarnings(
  periods: number,
  confidences: readonly number[],
  noun = "day",
): string[] {
  return confidences
    .filter((confidence) => periods * (1 - confidence) < 0.999)
    .map(
      (confidence) =>
        `less than one violation is expected in ${counted(periods, noun)} at ${levelPercent(confidence)}, so passing there proves little`,
    );
}
