import { DAY_MS, InputError, type PriceSeries } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { MIN_RETURNS } from "@tailmark/risk-core";
import {
  deltaGammaValueAtRisk,
  exposureRisk,
  holdingGreeks,
  misjudges,
  simulatedValueAtRisk,
} from "@tailmark/risk-core/books";
import { groupBy, sumOf } from "../grouping.ts";
import { LONGEST_CLOSURE } from "../market/calendar.ts";
import { rowOn } from "../market/daily-prices.ts";
import type { Track } from "../market/market.ts";
import { type Fitter, rollingFitter } from "../market/outlook.ts";
import { chosenModel, orRefusal, required, unusable } from "../per-series.ts";
import { deltaNormal } from "../valuation/delta-normal.ts";
import { bookHistory, modelBook, pathProfits } from "../valuation/model-book.ts";
import { quoted } from "../valuation/option-volatility.ts";
import { place, settingOf } from "../valuation/place.ts";
import { positionsByDate } from "../valuation/positions.ts";
import { rowFindings } from "../valuation/row-findings.ts";
import {
  atModelVolatility,
  ownSample,
  ownVolatilities,
  summedExposure,
} from "../valuation/underlyings.ts";
import type { CapitalOptions } from "./options.ts";

/** What a reader should know of a VaR that stands. */
export type Caveat = "carried" | "misjudged" | "unconverged" | "assumed" | "doubted" | "converted";

/** A firm's VaR on one day, or the reason that there is none. */
type DayRisk =
  | { readonly valueAtRisk: number; readonly caveats: readonly Caveat[] }
  | { readonly valueAtRisk: null; readonly reason: string };

/** For each firm with positions, its risk on each of the days; null before its first positions. */
export type FirmRisks = Map<string, (DayRisk | null)[]>;

function requireFresh({ series }: Track, day: number): void {
  const row = rowOn(series, day);
  if (row < MIN_RETURNS)
    throw unusable(series.symbol, `a model needs ${MIN_RETURNS + 1} prices up to the day`);
  if (day - series.times[row]! > LONGEST_CLOSURE)
    throw unusable(series.symbol, `its last price is over ${LONGEST_CLOSURE / DAY_MS} days old`);
}

function createMeter(
  all: readonly Position[],
  series: readonly PriceSeries[],
  given: CapitalOptions,
): (positions: readonly Position[], date: string) => DayRisk {
  const { confidence, method } = given;
  // The study's methods take each option at the volatility that was filed.
  const options = {
    ...given,
    fixedVolatility: given.fixedVolatility || method !== "full-revaluation",
  };
  const setting = settingOf(all, series, options);
  const refit = rollingFitter(chosenModel(options.model, options.mean));

  return (positions, date) => {
    const span = { from: -Infinity, to: Date.parse(date) };
    const caveats = new Set<Caveat>(positions[0]!.date === date ? [] : ["carried"]);
    const fitter: Fitter = (sample) => {
      const fitted = refit(sample);
      if (fitted.ok && !fitted.value.converged) caveats.add("unconverged");
      return fitted;
    };
    const placed = positions.map((position) => {
      const found = place(position, setting, span.to);
      if (!found) throw unusable(position.underlying, "it has no price or no rate up to the day");
      for (const track of [found.track, found.rateTrack]) if (track) requireFresh(track, span.to);
      return quoted(
        options.fixedVolatility ? { ...found, volatilityTrack: null } : found,
        span.to,
        options,
      );
    });
    const isJoint = method === "delta-normal" || method === "full-revaluation";
    const history = isJoint ? bookHistory(placed, setting, span) : null;
    const volatilitiesOf = ownVolatilities(history ?? span, fitter, options);
    const book = placed.map((each) => atModelVolatility(each, volatilitiesOf));
    if (rowFindings(book, span).some(({ grave, topic }) => grave && topic !== "expired"))
      caveats.add("doubted");

    if (history) {
      const modelling = modelBook(book, history, fitter, options);
      if (method === "delta-normal")
        return { valueAtRisk: deltaNormal(modelling, options).valueAtRisk, caveats: [...caveats] };
      if (
        !options.fixedVolatility &&
        book.some((each) => each.holding.type === "option" && !each.volatilityTrack)
      )
        caveats.add("assumed");
      const valueAtRisk = simulatedValueAtRisk(
        pathProfits(modelling.modelled, options),
        confidence,
      );
      return { valueAtRisk, caveats: [...caveats] };
    }
    const live = book.filter(({ track }) => track);
    const exposures = Array.from(groupBy(live, ({ track }) => track!.key).values(), (own) => {
      const track = own[0]!.track!;
      required(track.series.symbol, fitter(ownSample(track, span)));
      return summedExposure(own, holdingGreeks, volatilitiesOf(track).volatility);
    });
    const quadratic = sumOf(exposures, (each) => exposureRisk(each, confidence).valueAtRisk);
    const deltaGamma = sumOf(exposures, (each) => deltaGammaValueAtRisk(each, confidence));
    if (method === "delta-gamma" && misjudges(deltaGamma, quadratic)) caveats.add("misjudged");
    if (book.some(({ rateTrack }) => rateTrack)) caveats.add("converted");
    return { valueAtRisk: method === "quadratic" ? quadratic : deltaGamma, caveats: [...caveats] };
  };
}

/** A firm's positions of one date stand until those of its next. */
export function positionRisks(
  positions: readonly Position[],
  dates: readonly string[],
  series: readonly PriceSeries[],
  options: CapitalOptions,
): FirmRisks {
  const meter = createMeter(positions, series, options);
  const firms = Array.from(
    groupBy(positions, ({ firm }) => firm!),
    ([firm, own]) => ({ firm, heldOn: positionsByDate(own), risks: [] as (DayRisk | null)[] }),
  );
  for (const date of dates) {
    for (const each of firms) {
      const held = each.heldOn(date);
      const risk = held.length > 0 ? orRefusal(() => meter(held, date)) : null;
      each.risks.push(
        risk instanceof InputError ? { valueAtRisk: null, reason: risk.message } : risk,
      );
    }
  }
  return new Map(firms.map(({ firm, risks }) => [firm, risks]));
}
