import type { ReactNode } from "react";
import type { Failure } from "../api/failure.ts";
import { partVerdict } from "../format/cautions.ts";
import { capitalised, quantity } from "../format/words.ts";
import { type Tone, ToneMark } from "./badge.tsx";
import { useSettings } from "./setting.ts";

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <ToneMark tone={tone} />
      <div>{children}</div>
    </div>
  );
}

export function FailureNotice({ failure }: { failure: Failure | null | undefined }): ReactNode {
  return failure && <Notice tone="bad">{failure.message}</Notice>;
}

const WARNINGS_SHOWN = 4;

interface WarningsProps {
  readonly warnings: readonly string[];
  readonly tone?: Tone;
}

export function Warnings({ warnings, tone = "warn" }: WarningsProps): ReactNode {
  const { showsAll } = useSettings();
  if (warnings.length === 0) return null;
  const items = [...new Set(warnings)].map((warning) => <li key={warning}>{warning}</li>);
  const rest = items.slice(WARNINGS_SHOWN);
  return (
    <Notice tone={tone}>
      <ul aria-label="Warnings">{items.slice(0, WARNINGS_SHOWN)}</ul>
      {rest.length > 0 && (
        <details open={showsAll}>
          <summary>{quantity(rest.length, "more warning")}</summary>
          <ul>{rest}</ul>
        </details>
      )}
    </Notice>
  );
}

interface VerdictProps {
  readonly verdict: string;
  readonly warnings?: readonly string[];
}

/** Where a verdict turns to another confidence level or another subject, it gets a new line. */
const NEW_LINE =
  /(?<=\.) (?=At [\d.]+%,|The test is of |The worst scenario |The (?:[\d,]+ )?trades? would )/g;

/** What every result opens with. Beside cautions, which change the answer, other warnings stand back. */
export function Verdict({ verdict, warnings = [] }: VerdictProps): ReactNode {
  const { answer, cautions, others } = partVerdict(verdict, warnings);
  return (
    <>
      <p className="verdict">{answer.replace(NEW_LINE, "\n")}</p>
      {cautions.length > 0 && (
        <Notice tone="warn">
          <strong>Take care</strong>
          <ul className="cautions" aria-label="Cautions">
            {cautions.map((caution) => (
              <li key={caution}>{caution}</li>
            ))}
          </ul>
        </Notice>
      )}
      <Warnings warnings={others} tone={cautions.length > 0 ? "quiet" : "warn"} />
    </>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{capitalised(title)}</strong>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}
