import { someOf } from "@tailmark/market-data";
import type { Filing } from "@tailmark/market-data/books";
import { cautionsIn, rateWarnings } from "../valuation/findings.ts";
import { counted } from "../wording.ts";
import { compareFirms, lineRecords, watchList } from "./early-warning.ts";
import { testEvents } from "./events.ts";
import { tabulateFirms } from "./firms.ts";
import { haircutsWith } from "./haircuts.ts";
import type { CapitalOptions } from "./options.ts";
import type { Caveat, FirmRisks } from "./position-risk.ts";
import type { CapitalRecords } from "./records.ts";
import type { CapitalResult } from "./result.ts";

const CAVEATS: Readonly<Record<Caveat, string>> = {
  carried: "no positions are dated that day, so the firm's last ones are taken to stand",
  misjudged:
    "the delta-gamma VaR is over 10% from the exact quadratic one, as happens to hedged and long-gamma books: try the method quadratic",
  unconverged: "the fit did not converge, and the VaR comes from the best point found",
  assumed: "options have no volatility series, so their implied volatility moves by an assumption",
  doubted:
    "a row's volatility, price or strike is implausible, or it spreads two contract months: run book on those positions to see which",
  converted:
    "other currencies are converted, but this method leaves their risk out: try the method full-revaluation",
};

/** The filings within a run's range, and their dates. */
export function filingsInRange(
  { filings: all }: CapitalRecords,
  { from = "", to = "9999-12-31" }: CapitalOptions,
): { filings: Filing[]; times: string[] } {
  const filings = all.filter(({ date }) => date >= from.slice(0, 10) && date <= to.slice(0, 10));
  return { filings, times: [...new Set(filings.map(({ date }) => date))].sort() };
}

function verdictOf(result: Omit<CapitalResult, "verdict" | "warnings">): string {
  const { firms, times, events, lines } = result;
  const watched = result.watchList.map(({ firm }) => firm);
  const { crossings, warned, alarms, falseAlarms, medianDaysEarlier } = lines[0]!;
  const simulated = firms.filter((firm) => firm.simulated).length;
  const sentences = [
    simulated === 0
      ? ""
      : simulated === firms.length
        ? "These firms are simulated."
        : `Simulated: ${counted(simulated, "firm")}.`,
    `On ${times.at(-1)}, the watch list has ${watched.length} of ${counted(firms.length, "firm")}${watched.length > 0 ? `: ${someOf(watched)}` : ""}.`,
    `In ${counted(times.length, "day")}, a ratio fell under 40% ${counted(events.length, "time")}.`,
    crossings === 0
      ? ""
      : `The adjusted ratio was there first in ${warned} of the ${crossings} that can be timed, with a median lead of ${counted(medianDaysEarlier!, "day")}.`,
    alarms === 0
      ? ""
      : `Of its ${counted(alarms, "alarm")}, ${falseAlarms} had no event following.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function reportCapital(
  records: CapitalRecords,
  risks: FirmRisks,
  priceWarnings: readonly string[],
  options: CapitalOptions,
): CapitalResult {
  const { filings, times } = filingsInRange(records, options);
  const haircuts = haircutsWith(records.haircuts, options.haircuts);
  const findings = new Map<string, { days: number; first: string; firms: Set<string> }>();
  function note(finding: string, { firm, date }: Pick<Filing, "firm" | "date">): void {
    const tally = findings.get(finding) ?? { days: 0, first: date, firms: new Set() };
    const first = date < tally.first ? date : tally.first;
    findings.set(finding, { days: tally.days + 1, first, firms: tally.firms.add(firm) });
  }

  function riskOf(filing: Filing, day: number): number | null {
    if (filing.margin === 0) note("the margin is 0, so there is no ratio", filing);
    const risk = risks.get(filing.firm)?.[day];
    if (!risk) {
      if (filing.valueAtRisk !== undefined) return filing.valueAtRisk;
      // Among firms that report positions, one that reports none is taken to hold none.
      const flat = records.positions.length > 0;
      note(
        flat
          ? "there are no positions and no value_at_risk, so the VaR is taken as 0"
          : "there is no value_at_risk, so there is no adjusted ratio",
        filing,
      );
      return flat ? 0 : null;
    }
    if (risk.valueAtRisk === null)
      note(`there is no VaR, and so no adjusted ratio (${risk.reason})`, filing);
    else for (const caveat of risk.caveats) note(CAVEATS[caveat], filing);
    if (risk.valueAtRisk! < 0) note("the VaR is negative, and raises the adjusted ratio", filing);
    return risk.valueAtRisk;
  }

  const firms = tabulateFirms(filings, times, haircuts, riskOf);
  const events = testEvents(firms, times, options.lookBacks);
  const figures = {
    simulated: firms.some(({ simulated }) => simulated),
    times,
    haircuts,
    watchList: watchList(firms, times.at(-1)!),
    firms,
    events,
    comparisons: compareFirms(firms, events, options),
    lines: lineRecords(firms, events, options.followUp),
  };
  const warnings = Array.from(
    findings,
    ([finding, { days, first, firms }]) =>
      `${someOf([...firms], 3)}: in ${counted(days, "filing")}, the first of ${first}, ${finding}`,
  );
  const grave = [CAVEATS.assumed, CAVEATS.doubted, CAVEATS.converted];
  const noted = Array.from(findings.keys(), (topic, i) => ({
    topic,
    text: warnings[i]!,
    grave: grave.includes(topic),
  }));
  const missing = firms.length * times.length - filings.length;
  if (missing > 0)
    warnings.push(
      `${counted(missing, "filing")} missing: a firm has no ratio on a day that it did not file`,
    );
  return {
    verdict: [verdictOf(figures), ...cautionsIn(noted)].join(" "),
    ...figures,
    warnings: [
      ...(records.warnings ?? []),
      ...rateWarnings(options.rate),
      ...warnings,
      ...priceWarnings,
    ],
  };
}
