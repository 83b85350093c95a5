import { checkSeries, InputError, isAdjusted } from "@tailmark/market-data";
import { refuseFaults } from "@tailmark/market-data/books";
import type { Analysis, Input, Task } from "../analysis.ts";
import { dailyCloses } from "../market/daily-prices.ts";
import { requirePaths, requireVariance } from "../valuation/options.ts";
import { placesWanted } from "../valuation/series-wanted.ts";
import { counted } from "../wording.ts";
import { haircutsWith } from "./haircuts.ts";
import { needs } from "./needs.ts";
import { type CapitalOptions, capitalOptions } from "./options.ts";
import { type FirmRisks, positionRisks } from "./position-risk.ts";
import { type CapitalRecords, haircutFaults, heldFaults } from "./records.ts";
import { filingsInRange, reportCapital } from "./report.ts";
import { type CapitalResult, capitalResult } from "./result.ts";

export { haircutsWith } from "./haircuts.ts";
export { needs as capitalNeeds } from "./needs.ts";
export { type Haircut, haircutInput } from "./options.ts";
export { type FirmFiles, readFirms } from "./records.ts";
export { type CapitalResult, haircutResult } from "./result.ts";
export { simulatedFiles } from "./simulated-firms.ts";

/** The days whose VaR is to be measured, or null for the report. */
type Work = readonly string[] | null;

const MOST_FIRM_DAYS = 2_000_000;

function check({ series, records }: Input<CapitalRecords>, options: CapitalOptions): string[] {
  const { positions } = records;
  const { filings, times } = filingsInRange(records, options);
  if (filings.length === 0)
    throw new InputError("BAD_INPUT", "filings", "no filing is in the range");
  const firms = new Set(records.filings.map(({ firm }) => firm));
  if (firms.size * times.length > MOST_FIRM_DAYS) {
    const message = `${counted(firms.size, "firm")} over ${counted(times.length, "day")} are more than ${counted(MOST_FIRM_DAYS, "firm-day")}: choose fewer`;
    throw new InputError("BAD_INPUT", "filings", message);
  }
  refuseFaults("filings", [
    ...haircutFaults("filings", filings, haircutsWith(records.haircuts, options.haircuts)),
    ...heldFaults("positions", positions, firms, { series, options }),
  ]);
  if (positions.length === 0 && filings.every(({ valueAtRisk }) => valueAtRisk === undefined)) {
    const message =
      "the filings have no value_at_risk: add that column, or give positions and prices";
    throw new InputError("BAD_INPUT", "positions", message);
  }
  requireVariance(options);
  if (options.method === "full-revaluation") requirePaths(options.paths, options.confidence);
  return times;
}

export const capital: Analysis<
  CapitalOptions,
  Work,
  FirmRisks | CapitalResult,
  CapitalResult,
  CapitalRecords
> = {
  kind: "capital",
  description: "Watch brokers' capital ratios, and test whether VaR warns of a shortfall earlier",
  options: capitalOptions,
  result: capitalResult,
  needs,

  plan(input, options) {
    const times = check(input, options);
    const series = placesWanted(input.records.positions, options, input.series);
    const days = options.method === "full-revaluation" ? 10 : 250;
    const tasks: Task<Work>[] = [];
    for (let first = 0; first < times.length && series.length > 0; first += days) {
      tasks.push({ work: times.slice(first, first + days), series });
    }
    return [...tasks, { work: null, series, needs: [...tasks.keys()] }];
  },

  execute(dates, { series, records, options, parts }) {
    if (dates) return positionRisks(records.positions, dates, series, options);
    const risks: FirmRisks = new Map();
    for (const part of parts.filter((each) => each instanceof Map)) {
      for (const [firm, days] of part) risks.set(firm, (risks.get(firm) ?? []).concat(days));
    }
    const warnings = [
      ...series.map(dailyCloses).flatMap(checkSeries),
      ...series
        .filter((each) => isAdjusted(each) && !each.traded)
        .map(
          ({ symbol }) =>
            `${symbol}: past positions are valued at adjusted closes, which are not that day's prices: if that matters, add the traded ones in a Close column`,
        ),
    ];
    return reportCapital(records, risks, warnings, options);
  },

  combine: (parts) => parts.find((part) => "verdict" in part)!,
};
