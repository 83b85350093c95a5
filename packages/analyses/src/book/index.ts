import type { Analysis } from "../analysis.ts";
import type { Fitted } from "../market/outlook.ts";
import { type Explained, explainShare, revalueShare, type SharedBook } from "./explain.ts";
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
  readonly shared?: SharedBook;
  readonly profits?: Float64Array;
  readonly explained?: Explained;
  readonly stressed?: Stressed;
  readonly result?: BookResult;
}

function profitsIn(parts: readonly Part[]): Float64Array {
  return parts
    .flatMap((part) => part.profits ?? [])
    .reduce((total, piece) => total.map((profit, path) => profit + piece[path]!));
}

function revalued(all: readonly Part[], traded: boolean): Revalued | undefined {
  const parts = all.filter((part) => part.traded === traded);
  const model = parts.find((part) => part.model)?.model;
  return model && { model, profits: profitsIn(parts) };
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
      case "share": {
        const { modelled, measures } = parts[0]!.model!;
        return { traded, shared: { modelled, units: measures.units } };
      }
      case "revalue":
        return { traded, profits: revalueShare(parts[0]!.shared!, work, options) };
      case "explain":
        return {
          traded,
          explained: explainShare(parts[0]!.shared!, profitsIn(parts), work, options),
        };
      case "stress":
        return {
          traded,
          stressed: stress(standing(), parts[0]!.shared!.modelled, records.scenarios),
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
