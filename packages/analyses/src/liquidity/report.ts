import { checkSeries, sliceRange, stepName } from "@tailmark/market-data";
import { average } from "@tailmark/risk-core";
import { powerWarnings } from "../scoring/verdicts.ts";
import { scoreCases } from "./cases.ts";
import { evidenceOf } from "./evidence.ts";
import type { Forecasts } from "./forecasts.ts";
import { type LiquidityOptions, settingsOf } from "./options.ts";
import { meansOf, outturnOf, recordsOf } from "./outturn.ts";
import { positionIn } from "./position.ts";
import { type Quoted, timeOf } from "./quoted.ts";
import type { Liquidity } from "./result.ts";
import { verdictOf } from "./verdict.ts";
import { liquidityWarnings, optionWarnings, spreadNote } from "./warnings.ts";

export function refusedEntry(symbol: string, error: string, options: LiquidityOptions): Liquidity {
  return {
    symbol,
    priceColumn: null,
    verdict: `${error}.`,
    error,
    study: options.study ?? null,
    confidence: settingsOf(options).confidence,
    lastTime: null,
    price: null,
    valueAtRisk: null,
    spreadMean: null,
    spreadVolatility: null,
    spreadNote: null,
    eta: null,
    quantity: options.quantity ?? null,
    positionValue: null,
    averageVolume: null,
    cases: [],
    window: null,
    days: 0,
    expectedViolations: 0,
    plain: null,
    daily: null,
    statistics: null,
    returnFit: null,
    spreadFit: null,
    diagnostics: null,
    warnings: [error],
  };
}

/** An instrument's entry, from its forecasts. `note` is the schedule's. */
export function reportEntry(
  quoted: Quoted,
  forecasts: Forecasts,
  note: string | null,
  options: LiquidityOptions,
): Liquidity {
  const settings = settingsOf(options);
  const { confidence, study = null, quantity } = settings;
  const { series } = quoted;
  const { days, next } = forecasts;
  const outturn = outturnOf(quoted, days.length);
  const position = positionIn(series, quantity);
  const valueAtRisk = days.map((day) => day.valueAtRisk);
  const means = meansOf(outturn, valueAtRisk);
  const { basis } = next.spread;
  const { previousClose: _, ...happened } = outturn;
  const figures = {
    symbol: series.symbol,
    priceColumn: series.priceColumn ?? null,
    error: null,
    study,
    confidence,
    lastTime: timeOf(series, -1),
    price: series.close.at(-1)!,
    valueAtRisk: next.valueAtRisk,
    spreadMean: next.spread.mean,
    spreadVolatility: next.spread.volatility,
    spreadNote: basis === "steady" || basis === "unfitted" ? spreadNote(basis, !!study) : null,
    eta: forecasts.eta,
    quantity: quantity ?? null,
    positionValue: position.value,
    averageVolume: position.averageVolume,
    cases: scoreCases(forecasts, outturn, position, settings),
    window: forecasts.returns.values.length,
    days: days.length,
    expectedViolations: Number((days.length * (1 - confidence)).toPrecision(12)),
    plain: {
      ...recordsOf(outturn, valueAtRisk, confidence),
      average: {
        volatility: average(days.map(({ volatility }) => volatility)),
        valueAtRisk: means.fraction,
        valueAtRiskPerUnit: means.perUnit,
        priceAtRisk: means.priceLeft,
      },
    },
    daily: {
      ...happened,
      valueAtRisk,
      spreadMean: days.map(({ spread }) => spread.mean),
      spreadVolatility: days.map(({ spread }) => spread.volatility),
    },
    ...evidenceOf(quoted, forecasts),
  };
  const findings = [
    ...optionWarnings(options),
    ...liquidityWarnings(quoted, forecasts, figures.cases, settings),
    ...(position.warning ? [position.warning] : []),
    ...powerWarnings(days.length, [confidence]),
  ];
  const { symbol, ...rest } = figures;
  return {
    symbol,
    verdict: verdictOf(figures, stepName(series)),
    ...rest,
    warnings: [
      ...(note ? [note] : []),
      ...checkSeries(sliceRange(series, { from: timeOf(series, forecasts.firstRow) })),
      ...findings.map((finding) => `${symbol}: ${finding}`),
    ],
  };
}
