import type { ReactNode } from "react";
import type { Kind, Outcome } from "../kinds/kind.ts";
import { Notice, Verdict } from "../ui/notice.tsx";

/** A whole result, or one instrument's entry in it: the verdict, and then its kind's view. */
export function OutcomeView({ kind, outcome }: { kind: Kind; outcome: Outcome }): ReactNode {
  if (outcome.error) return <Notice tone="bad">{outcome.verdict}</Notice>;
  const shown = new Set(kind.shownInPlace?.(outcome));
  return (
    <>
      <Verdict
        verdict={outcome.verdict}
        warnings={outcome.warnings.filter((each) => !shown.has(each))}
      />
      <kind.View result={outcome} />
    </>
  );
}
