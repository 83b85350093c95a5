import { counted, money } from "@tailmark/analyses";
import type { BookResult } from "@tailmark/analyses/book";
import { moneyHeading, orDash } from "./figures.ts";
import { table } from "./table.ts";

function basisOf({ horizon, paths, simulationError, risks }: BookResult): string {
  // A result with no `risks` is of the first engine, which drew paths at every horizon.
  if (horizon === 1 && risks) return `on ${counted(paths, "past day")}, each used once`;
  return `${simulationError > 0 ? `±${money(simulationError)} ` : ""}on ${counted(paths, "path")}`;
}

const RISK_NAMES: Readonly<Record<string, string>> = {
  price: "prices",
  volatility: "implied volatility",
  currency: "currencies",
  time: "time passing",
};

/** Under full revaluation come its parts by kind of risk, if it has several. */
export function methodTable(result: BookResult): string {
  const parts = (result.risks ?? []).filter(
    ({ valueAtRisk, expectedShortfall }) => valueAtRisk !== 0 || expectedShortfall !== 0,
  );
  const methods = [
    ["Delta-normal", result.deltaNormal],
    ["Delta-gamma", result.deltaGamma],
    ["Quadratic", result.quadratic],
    ["Full revaluation", { ...result.fullRevaluation, note: basisOf(result) }],
    ...(parts.length > 1 ? parts : []).map(
      (part) => [`  from ${RISK_NAMES[part.risk] ?? part.risk}`, { ...part, note: "" }] as const,
    ),
  ] as const;
  return table(
    ["Method", moneyHeading("VaR", result), moneyHeading("ES", result), ""],
    methods.map(([name, risk]) => [
      name,
      money(risk.valueAtRisk),
      orDash(risk.expectedShortfall, money),
      risk.note ?? "",
    ]),
  );
}

export function tradeTables({ trades }: BookResult): string[] {
  if (!trades) return [];
  const rows = (["before", "after", "change"] as const).map((state) => {
    const { valueAtRisk, expectedShortfall, value } = trades[state];
    return [state, ...[valueAtRisk, expectedShortfall, value].map(money)];
  });
  return [table([counted(trades.labels.length, "proposed trade"), "VaR", "ES", "Value"], rows)];
}

/** The trades that lower the VaR, the best first: those ranked from `start` to before `end`. */
export function bestTradeTables(
  { underlyings }: BookResult,
  start: number,
  end?: number,
): string[] {
  const rows = underlyings
    .flatMap(({ symbol, bestTrade }) => (bestTrade?.quantity ? [{ symbol, ...bestTrade }] : []))
    .sort((left, right) => left.valueAtRisk - right.valueAtRisk)
    .slice(start, end)
    .map(({ symbol, type, quantity, valueAtRisk }) => {
      const amount = counted(Math.abs(quantity), type === "future" ? "unit" : "share");
      const what = type === "future" ? `futures on ${amount}` : amount;
      return [`${quantity < 0 ? "Sell" : "Buy"} ${what} of ${symbol}`, money(valueAtRisk)];
    });
  const heading = `${start > 0 ? "Further" : "Best"} trades, each on its own`;
  return rows.length > 0 ? [table([heading, "VaR after, about"], rows)] : [];
}
