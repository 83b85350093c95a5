import { parseOptions } from "@tailmark/analyses";
import { type BookRecords, book } from "@tailmark/analyses/book";
import { readBook } from "@tailmark/analyses/valuation";
import { readSourceFile } from "../files.ts";
import { givenOptions } from "../flags/option-flags.ts";
import { readScenarioFile } from "../flags/scenario-file.ts";
import type { InputSource } from "./kind.ts";
import {
  declarePrices,
  fileArguments,
  loadUnderlyings,
  tableOptionsOf,
} from "./underlying-prices.ts";

export const BOOK_FILES: InputSource = {
  declare(command) {
    command
      .argument(
        "<positions>",
        "columns: underlying, type, quantity, multiplier, strike, expiry; optionally volatility, price, dividend_yield, on_future",
      )
      .option(
        "--custom-scenarios <file>",
        "More scenarios for this run, as a JSON list.",
        readScenarioFile,
      );
    declarePrices(command, { required: true });
  },
  async load([path], flags) {
    const options = parseOptions(book.options, givenOptions(book.options, flags));
    const file = await readSourceFile(path!);
    const prices = await loadUnderlyings(flags);
    const { series } = prices.input;
    const fileOptions = tableOptionsOf(flags);
    const { positions, warnings } = await readBook(
      { positions: file, fileOptions },
      async () => series,
      options,
    );
    const scenarios =
      typeof flags.server === "string"
        ? await (await import("../remote/scenarios.ts")).fetchScenarios(flags.server)
        : [];
    const records: BookRecords = {
      name: null,
      positions,
      scenarios: scenarios.filter(({ standard }) => !standard),
    };
    return {
      input: { series, records },
      warnings: [...prices.warnings, ...warnings],
      upload: async (client) => ({
        ...(await prices.upload(client)),
        ...fileArguments({ positions: file }, fileOptions),
      }),
    };
  },
};
