import type { Analysis } from "../analysis.ts";
import type { Fitted } from "../market/outlook.ts";
import { type Explained, explainShare, revalueShare } from "./explain.ts";
import { type BookModel, bookModel, fitShare } from "./model.ts";
import { type BookRecords, needs } from "./needs.ts";
import { type BookOptions, bookOptions } from "./options.ts";
import { type BookWork, planBook } from "./plan.ts";
import { type Revalued, reportBook } from "./report.ts";
import { type BookResult, bookResult } from "./result.ts";
import { standingBook } from "./standing.ts";
import { type Stressed, stress } from "./stress.ts";

export type { BookResult } from "./result.ts";

/** Each step fills one field. */
interface Part {
  readonly traded: boolean;
  readonly fits?: Map<string, Fitted>;
  readonly model?: BookModel;
  readonly profits?: Float64Array;
  readonly explained?: Explained;
  readonly stressed?: Stressed;
  readonly result?: BookResult;
}

function revalued(all: readonly Part[], traded: boolean): Revalued | undefined {
  const parts = all.filter((part) => part.traded === traded);
  const model = parts.find((part) => part.model)?.model;
  if (!model) return undefined;
  const profits = parts
    .flatMap((part) => part.profits ?? [])
    .reduce((total, piece) => total.map((profit, path) => profit + piece[path]!));
  return { model, profits };
}

export const book: Analysis<BookOptions, BookWork, Part, BookResult, BookRecords> = {
  kind: "book",
  description: "Value a book of stocks, futures, options and cash, measure its risk, and stress it",
  options: bookOptions,
  result: bookResult,
  needs,
  plan: planBook,

  execute(work, { series, records, options, parts }) {
    const { traded, date } = work;
    const standing = (): ReturnType<typeof standingBook> =>
      standingBook(records, series, work, options);
    switch (work.step) {
      case "fit":
        return { traded, fits: fitShare(standing(), work) };
      case "model": {
        const fits = new Map(parts.flatMap((part) => [...part.fits!]));
        return { traded, model: bookModel(standing(), fits, work.paths) };
      }
      case "revalue":
        return { traded, profits: revalueShare(parts[0]!.model!, work, options) };
      case "explain": {
        const { model, profits } = revalued(parts, false)!;
        return { traded, explained: explainShare(model, profits, work, options) };
      }
      case "stress":
        return {
          traded,
          stressed: stress(standing(), parts[0]!.model!.modelled, records.scenarios),
        };
      default: {
        const evidence = {
          date,
          before: revalued(parts, false)!,
          after: revalued(parts, true),
          explained: parts.flatMap((part) => part.explained ?? []),
          stressed: parts.find((part) => part.stressed)!.stressed!,
        };
        return { traded, result: reportBook(records, evidence, options) };
      }
    }
  },

  combine: (parts) => parts[0]!.result!,
};
