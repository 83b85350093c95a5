import { loadAnalysis } from "../catalogue.ts";
import { runLocally } from "../execution/run-locally.ts";
import { prepareRun } from "../prepare.ts";
import { recordInput } from "./records.ts";
import { toSeries } from "./series.ts";

// What `import "tailmark"` gives. declarations.ts writes its types from the same schemas and needs.

type LibraryFunction = (...given: unknown[]) => Promise<unknown>;

function libraryFunction(kind: string): LibraryFunction {
  return async (...given) => {
    const analysis = await loadAnalysis(kind);
    const { input, options } =
      analysis.needs.reads === "prices"
        ? { input: { series: toSeries(given[0]), records: null }, options: given[1] }
        : await recordInput(analysis, analysis.needs, given);
    return runLocally(prepareRun(analysis, options, input));
  };
}

export const fit: LibraryFunction = libraryFunction("fit");
export const backtest: LibraryFunction = libraryFunction("backtest");
export const evaluate: LibraryFunction = libraryFunction("evaluate");
export const liquidity: LibraryFunction = libraryFunction("liquidity");
export const compare: LibraryFunction = libraryFunction("compare");
export const book: LibraryFunction = libraryFunction("book");
export const backtestBook: LibraryFunction = libraryFunction("backtest-book");
export const capital: LibraryFunction = libraryFunction("capital");

export { InputError } from "@tailmark/market-data";
