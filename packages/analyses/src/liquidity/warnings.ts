import type { SpreadBasis } from "@tailmark/risk-core/liquidity";
import { fitWarnings } from "../estimation/warnings.ts";
import { counted, inWords, riskPercent } from "../wording.ts";
import type { LiquidityCase } from "./case-result.ts";
import { baseCase } from "./cases.ts";
import type { Forecasts } from "./forecasts.ts";
import { idleOptions, type LiquidityOptions, type Settings } from "./options.ts";
import { quoteWarnings } from "./quote-warnings.ts";
import { type Quoted, timeOf } from "./quoted.ts";

const SPREAD_TROUBLES = {
  steady: "the spread barely moves",
  unfitted: "no GARCH could be fitted to the spread",
  doubtful: "the spread's fit failed or did not converge",
};

/** What a basis other than the model's means for a forecast. */
export function spreadNote(basis: Exclude<SpreadBasis, "model">, inStudy: boolean): string {
  const moments = inStudy ? "the sample's deviation" : "the window's mean and deviation";
  const remedy = basis === "doubtful" ? "the best parameters at hand" : moments;
  return `${SPREAD_TROUBLES[basis]}, so the cost rests on ${remedy}`;
}

function forecastWarnings({ series }: Quoted, forecasts: Forecasts, inStudy: boolean): string[] {
  const { days, next, returns } = forecasts;
  const flagged = days.flatMap(({ flag }, day) => (flag ? [{ flag, day }] : []));
  const first = flagged[0];
  const spreads = (["steady", "unfitted", "doubtful"] as const).flatMap((basis) => {
    const count = days.filter(({ spread }) => spread.basis === basis).length;
    const when = [
      ...(next.spread.basis === basis ? ["the next period"] : []),
      ...(count > 0 ? [`${counted(count, "day")} tested`] : []),
    ];
    return when.length > 0 ? [`${spreadNote(basis, inStudy)} for ${inWords(when)}`] : [];
  });
  return [
    ...fitWarnings(returns.estimate, returns.values).map((line) => `for the market VaR, ${line}`),
    ...(first
      ? [
          `the market VaR has ${counted(flagged.length, "flagged day")}, from ${timeOf(series, first.day - days.length)}: ${first.flag}`,
        ]
      : []),
    ...spreads,
  ];
}

function caseWarnings({ quotes }: Quoted, cases: readonly LiquidityCase[]): string[] {
  const base = baseCase(cases);
  const half = quotes.spread.at(-1)! / 2;
  const checks: [found: boolean, warning: string][] = [
    [
      half > 1.01 * base.costOfLiquidity,
      `half the last spread, ${riskPercent(half)}, is above the forecast cost of ${riskPercent(base.costOfLiquidity)}: a sale at that quote costs more`,
    ],
    [
      cases.some(({ scale, costOfLiquidity }) => {
        const unmoved = baseCase(cases.filter((each) => each.scale === scale));
        return costOfLiquidity < unmoved.costOfLiquidity;
      }),
      "the Nelder-Mead point makes a trade lower the cost, by an accident of its start: rely on the costliest point",
    ],
    [
      cases.some(({ adjustedValueAtRisk }) => adjustedValueAtRisk > 1),
      "an adjusted VaR is above 100%, more than a holder can lose: that scale or trade size is beyond the method",
    ],
  ];
  return checks.flatMap(([found, warning]) => (found ? [warning] : []));
}

export function optionWarnings(options: LiquidityOptions): string[] {
  const idle = inWords(idleOptions(options));
  if (!idle) return [];
  const reason = options.study ? "a study fits its own model once" : "there is no study";
  return [`${reason}, so ${idle} had no effect`];
}

/** What a reader should know of an instrument's quotes, forecasts and cases. */
export function liquidityWarnings(
  quoted: Quoted,
  forecasts: Forecasts,
  cases: readonly LiquidityCase[],
  { study }: Settings,
): string[] {
  return [
    ...quoteWarnings(quoted, forecasts.firstRow, forecasts.days.length),
    ...forecastWarnings(quoted, forecasts, study !== undefined),
    ...caseWarnings(quoted, cases),
  ];
}
