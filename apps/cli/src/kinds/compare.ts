import { counted, percent, riskPercent } from "@tailmark/analyses";
import {
  type ComparedFit,
  type CompareResult,
  compare,
  type NamedDifference,
  namedDifferences,
} from "@tailmark/analyses/compare";
import type { BootstrapInterval } from "@tailmark/analyses/interval";
import { renderDiagnostics } from "../output/diagnostics.ts";
import { orDash, significant } from "../output/figures.ts";
import { table } from "../output/table.ts";
import type { Kind } from "./kind.ts";

function formatOf({ measure }: NamedDifference): (value: number) => string {
  return measure === "dowdRatio" ? significant : riskPercent;
}

function renderDifferences(result: CompareResult, all: readonly NamedDifference[]): string {
  const rows = all.map((each) => {
    const format = formatOf(each);
    const span = ({ lower, upper }: BootstrapInterval): string =>
      `${format(lower)} to ${format(upper)}`;
    return [
      each.name,
      orDash(each.estimate, format),
      orDash(each.refitted, span),
      orDash(each.significant, (yes) => (yes ? "yes" : "no")),
      orDash(each.fixedModel, span),
    ];
  });
  const header = ["Fund − index", "Mean", "95%, refitted", "Significant", "95%, fixed model"];
  const { fixedModel, refitted } = all[0]!;
  const notes = [
    refitted &&
      `Refitted: ${counted(refitted.replications, "refit")} on circular blocks of ${result.refitBlockLength}.`,
    `Fixed model: ${counted(fixedModel!.replications, "resample")} of ${result.blocks} blocks of ${result.blockLength}.`,
  ];
  return `${table(header, rows)}\n${notes.filter(Boolean).join(" ")}`;
}

function renderSummaries(result: CompareResult, all: readonly NamedDifference[]): string {
  const rows = all.flatMap((each) =>
    (["fund", "index"] as const).map((side) => [
      each.name,
      result[side].symbol,
      ...(["mean", "deviation", "minimum", "maximum"] as const).map((figure) =>
        orDash(each[side], (series) => formatOf(each)(series[figure])),
      ),
    ]),
  );
  return table(["Measure", "Series", "Mean", "Deviation", "Lowest", "Highest"], rows);
}

function renderSample({ observations, times, fund, index, tracking }: CompareResult): string {
  const gaps = [fund, index].map(
    ({ symbol, dropped, filled }) =>
      `${symbol}: ${counted(dropped, "price")} dropped, ${filled} filled.`,
  );
  return [
    `Tracking error ${riskPercent(tracking.error)} a period, ${percent(tracking.annualisedError)} a year. Tracking difference ${percent(tracking.annualisedDifference)} a year. Correlation ${tracking.correlation.toFixed(4)}, beta ${tracking.beta.toFixed(3)}.`,
    `${counted(observations, "paired return")} to ${times.at(-1)}. ${gaps.join(" ")}`,
  ].join("\n");
}

function estimatesOf({ parameters, tail }: ComparedFit): [string, number, number | null][] {
  const estimates = parameters.map(
    ({ name, estimate, standardError }): [string, number, number | null] => [
      name,
      estimate,
      standardError,
    ],
  );
  if (!tail) return estimates;
  return [
    ...estimates,
    ["threshold", tail.threshold, null],
    ["xi", tail.xi, tail.xiStandardError],
    ["psi", tail.psi, tail.psiStandardError],
  ];
}

function renderFits({ model, fund, index }: CompareResult): string[] {
  if (fund.logLikelihood === null) return [];
  const sides = [estimatesOf(fund), estimatesOf(index)];
  const rows = sides[0]!.map(([name], row) => [
    name,
    ...sides.flatMap((side) => [significant(side[row]![1], 5), orDash(side[row]![2], significant)]),
  ]);
  const likelihoods = [fund, index].flatMap(({ logLikelihood }) => [
    orDash(logLikelihood, (known) => known.toFixed(2)),
    "",
  ]);
  return [
    table(
      [model, fund.symbol, "Std error", index.symbol, "Std error"],
      [...rows, ["log-likelihood", ...likelihoods]],
    ),
  ];
}

export const compareKind: Kind<CompareResult> = {
  analysis: compare,
  examples: [
    "tailmark compare fund.csv index.csv",
    "tailmark compare fund.csv index.csv --interpolate --blocks stationary --block-rule politis-white",
  ],
  render(result) {
    const all = namedDifferences(result.levels);
    return [
      result.verdict,
      renderDifferences(result, all),
      renderSummaries(result, all),
      renderSample(result),
      ...renderFits(result),
      ...renderDiagnostics(
        [result.fund, result.index].map(({ symbol, diagnostics }) => [
          `${symbol} residuals`,
          diagnostics.standardisedResiduals,
        ]),
      ),
    ];
  },
  detail: ({ fund, index }) =>
    renderDiagnostics(
      [fund, index].map(({ symbol, diagnostics }) => [`${symbol} returns`, diagnostics.series]),
    ),
  warnings: ({ warnings }) => warnings,
};
