import { type Liquidity, type LiquidityResult, liquidity } from "@tailmark/analyses/liquidity";
import { type NamedDiagnostics, renderDiagnostics } from "../output/diagnostics.ts";
import { renderForecast, renderRanking, renderRecord } from "../output/liquidity-cases.ts";
import { renderEvidence, renderStudy } from "../output/liquidity-study.ts";
import type { Kind } from "./kind.ts";

/** With more instruments than this, each gets its row in the ranking and no tables of its own. */
const MOST_IN_FULL = 3;

function renderTests({ diagnostics }: Liquidity): string[] {
  const { returns, returnResiduals, spread, spreadResiduals } = diagnostics!;
  const named: NamedDiagnostics[] = [
    ["Returns", returns],
    ["Residuals", returnResiduals],
    ["Spread", spread],
  ];
  if (spreadResiduals) named.push(["Spread residuals", spreadResiduals]);
  return renderDiagnostics(named);
}

function inFull(each: Liquidity): string[] {
  if (each.error) return [each.verdict];
  const record = each.study ? renderStudy(each) : [renderRecord(each)];
  return [each.verdict, renderForecast(each), ...record, ...renderTests(each)];
}

export const liquidityKind: Kind<LiquidityResult> = {
  analysis: liquidity,
  examples: [
    "tailmark liquidity quotes.csv",
    "tailmark liquidity quotes.csv --quantity 2000 --scales 2,3,4.5 --days 500",
    "tailmark liquidity a.csv b.csv c.csv --study etf",
  ],
  render(result) {
    const { instruments, ranking } = result;
    const shown = instruments.filter(
      ({ error, study }) => error || study || ranking.length <= MOST_IN_FULL,
    );
    return [...(ranking.length > 1 ? renderRanking(result) : []), ...shown.flatMap(inFull)];
  },
  detail: ({ instruments, ranking }) =>
    instruments
      .filter(({ error, study }) => !error && !study)
      .flatMap((each) => [
        ...(ranking.length > MOST_IN_FULL ? inFull(each) : []),
        ...renderEvidence(each),
      ]),
  warnings: ({ instruments }) => instruments.flatMap(({ warnings }) => warnings),
};
