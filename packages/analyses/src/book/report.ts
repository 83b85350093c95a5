import { lossTail } from "@tailmark/risk-core/books";
import { histogram } from "@tailmark/risk-core/bootstrap";
import { type Finding, rateWarnings } from "../valuation/findings.ts";
import { labelOf } from "../valuation/positions.ts";
import { type Explained, sharedOut } from "./explain.ts";
import { type Figures, riskFindings, sideWarnings, verdictOf } from "./findings.ts";
import type { BookModel } from "./model.ts";
import type { BookRecords } from "./needs.ts";
import type { BookOptions } from "./options.ts";
import type { BookResult } from "./result.ts";
import { standingRows } from "./standing.ts";
import type { Stressed } from "./stress.ts";

/** A book, and its profit on each path. */
export interface Revalued {
  readonly model: BookModel;
  readonly profits: Float64Array;
}

/** What the earlier tasks found. */
export interface Evidence {
  readonly date: string;
  readonly before: Revalued;
  /** With the proposed trades. */
  readonly after: Revalued | undefined;
  readonly explained: readonly Explained[];
  readonly stressed: Stressed;
}

type State = NonNullable<BookResult["trades"]>["before"];

function judge(
  { model, profits }: Revalued,
  confidence: number,
): { state: State; standardError: number; findings: Finding[] } {
  const { valueAtRisk, expectedShortfall, standardError, paths } = lossTail(profits, confidence);
  const state = { value: model.measures.value, valueAtRisk, expectedShortfall };
  const doubts = riskFindings(model, state, profits[paths[0]!]!, confidence);
  return {
    state,
    standardError: model.modelled.runs === 1 ? 0 : standardError,
    findings: [...doubts, ...model.findings],
  };
}

function changeOf(before: State, after: State): State {
  return {
    value: after.value - before.value,
    valueAtRisk: after.valueAtRisk - before.valueAtRisk,
    expectedShortfall: after.expectedShortfall - before.expectedShortfall,
  };
}

/** What the trades add to the doubts. One that merely has another share is not said twice. */
function addedBy(after: readonly Finding[], before: readonly Finding[]): Finding[] {
  const gist = ({ text }: Finding): string => text.replace(/\([^()]* of the book\)/, "");
  const known = new Set(before.map(gist));
  return after
    .filter((each) => !known.has(gist(each)))
    .map((each) => ({ ...each, text: `with the trades, ${each.text}` }));
}

export function reportBook(
  records: BookRecords,
  evidence: Evidence,
  options: BookOptions,
): BookResult {
  const { model, confidence, horizon } = options;
  const { date, before } = evidence;
  const { units: _, ...measures } = before.model.measures;
  const now = judge(before, confidence);
  const later = evidence.after && judge(evidence.after, confidence);
  const { value: _value, ...risk } = now.state;
  const sorted = before.profits.toSorted();
  const paths = sorted.length;
  const outermost = Math.floor(paths / 1000);
  const figures: Figures = {
    ...{ book: records.name, time: date, model, confidence, horizon, paths },
    ...measures,
    fullRevaluation: { ...risk, note: null },
    simulationError: now.standardError,
    histogram: histogram(sorted.subarray(outermost, paths - outermost)),
    ...sharedOut(before.model, evidence.explained),
    ...evidence.stressed,
    currency: before.model.currency,
    trades: later
      ? {
          labels: records.trades!.map(labelOf),
          before: now.state,
          after: later.state,
          change: changeOf(now.state, later.state),
        }
      : null,
  };
  const rows = standingRows(records, date, options);
  const findings = [...now.findings, ...addedBy(later?.findings ?? [], now.findings)];
  if (rows.length < records.positions.length) {
    const text = `the positions have several dates, and those of ${rows[0]!.date} are valued`;
    findings.unshift({ topic: "dated", text, grave: true });
  }
  return {
    verdict: verdictOf(figures, rows, findings),
    ...figures,
    warnings: [
      ...(records.warnings ?? []),
      ...rateWarnings(options.rate),
      ...findings.map(({ text }) => text),
      ...sideWarnings(figures),
    ],
  };
}
