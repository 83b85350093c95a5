import { fitModel } from "@tailmark/risk-core";
import { sumOf } from "../grouping.ts";
import { type Fitted, type Fitter, fittedOf, type Sample } from "../market/outlook.ts";
import { chosenModel } from "../per-series.ts";
import type { Finding } from "../valuation/findings.ts";
import { marketFindings } from "../valuation/market-findings.ts";
import { followedBy, type ModelledBook, modelBook } from "../valuation/model-book.ts";
import { quoted } from "../valuation/option-volatility.ts";
import { exposureOf } from "../valuation/place.ts";
import { underlyingsOf } from "../valuation/positions.ts";
import { priceFindings } from "../valuation/price-findings.ts";
import { rowFindings } from "../valuation/row-findings.ts";
import { atModelVolatility, ownSample, ownVolatilities } from "../valuation/underlyings.ts";
import { type Measures, measure } from "./measure.ts";
import { type Piece, pieceOf } from "./plan.ts";
import type { Standing } from "./standing.ts";

/** A fault in the prices of so many of the last days goes straight into the forecast. */
const RECENT_DAYS = 60;

/** Every series that moves the book, on its days; and each underlying on its own, if those differ. */
function samplesOf({ book, setting, history }: Standing): Sample[] {
  const joint = followedBy(book, setting).flatMap(({ track: { key } }) => {
    const past = history.pasts.get(key);
    return past ? [{ key, returns: past.returns }] : [];
  });
  const own = underlyingsOf(book.map(({ position }) => position)).map((symbol) =>
    ownSample(setting.market.track(symbol)!, history),
  );
  return [...new Map([...joint, ...own].map((sample) => [sample.key, sample])).values()];
}

export function fitShare(standing: Standing, piece: Piece): Map<string, Fitted> {
  const { model, mean } = standing.setting.options;
  const samples = pieceOf(samplesOf(standing), piece);
  return new Map(
    samples.map(({ key, returns }) => [key, fittedOf(fitModel(chosenModel(model, mean), returns))]),
  );
}

/** A book with its models fitted: all that the later tasks need. */
export interface BookModel {
  readonly modelled: ModelledBook;
  readonly measures: Measures;
  readonly currency: string | null;
  /** The gross amount that the positions are on. */
  readonly exposure: number;
  readonly findings: Finding[];
}

export function bookModel(
  standing: Standing,
  fits: ReadonlyMap<string, Fitted>,
  paths: number,
): BookModel {
  const { setting, history } = standing;
  const { options, links } = setting;
  const fitter: Fitter = ({ key }) => fits.get(key)!;
  const volatilitiesOf = ownVolatilities(history, fitter, options);
  const book = standing.book.map((each) =>
    atModelVolatility(quoted(each, history.to, options), volatilitiesOf),
  );
  const modelling = modelBook(book, history, fitter, { ...options, paths });
  return {
    modelled: modelling.modelled,
    measures: measure({ ...standing, book }, modelling, volatilitiesOf),
    currency: links.currency ?? null,
    exposure: sumOf(book, exposureOf),
    findings: [
      ...rowFindings(book, history),
      ...marketFindings(book, history, fitter, options),
      ...priceFindings(book, setting, history.days.at(-RECENT_DAYS) ?? history.from),
    ],
  };
}
