import type { Analysis } from "../analysis.ts";
import { groupBy } from "../grouping.ts";
import { legsOf, type Modelled, modelUnderlying } from "./legs.ts";
import { type BookRecords, needs } from "./needs.ts";
import { type BookOptions, bookOptions } from "./options.ts";
import { type BookWork, planBook } from "./plan.ts";
import { reportBook } from "./report.ts";
import { type BookResult, bookResult } from "./result.ts";
import { simulatedProfits } from "./simulated-profits.ts";

export type { BookResult } from "./result.ts";

type Part = Modelled[] | { readonly profits: Float64Array } | BookResult;

export const book: Analysis<BookOptions, BookWork, Part, BookResult, BookRecords> = {
  kind: "book",
  description: "Value a book of stocks, futures and options, measure its risk, and stress it",
  options: bookOptions,
  result: bookResult,
  needs,
  plan: planBook,

  execute(work, { series, records, options, parts }) {
    if (work.step === "model") return series.map((each) => modelUnderlying(each, options));
    const modelled = parts.filter((part) => Array.isArray(part)).flat();
    if (work.step === "revalue") {
      const grouped = [
        ...groupBy(records.positions, ({ underlying }) => underlying).values(),
      ].flat();
      const legs = legsOf(grouped.slice(work.first, work.end), modelled, work.time, options);
      return { profits: simulatedProfits(legs, { ...options, paths: work.paths }) };
    }
    const profits = parts
      .flatMap((part) => ("profits" in part ? [part.profits] : []))
      .reduce((total, piece) => total.map((profit, path) => profit + piece[path]!));
    return reportBook(records, { time: work.time, series, modelled, profits }, options);
  },

  combine: (parts) => parts.find((part) => "verdict" in part)!,
};
