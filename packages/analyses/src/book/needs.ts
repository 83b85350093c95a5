import { A_BOOK, type HeldBook } from "../needs/book-needs.ts";
import type { RecordNeeds } from "../needs/needs.ts";
import type { Scenario } from "../scenarios/scenario.ts";
import type { BookOptions } from "./options.ts";

export interface BookRecords extends HeldBook {
  /** The stored scenarios, as they stood, among which the options choose by name. */
  readonly scenarios: readonly Scenario[];
}

export const needs: RecordNeeds<BookOptions, BookRecords> = {
  ...A_BOOK,
  files: [
    ...A_BOOK.files,
    {
      name: "trades",
      holds: "positions",
      description: "A file of proposed trades, with the columns of positions.",
      help: "Proposed trades, with the columns of positions: the risk is given before and after them.",
      besideStored: true,
    },
  ],
  presets: ["scenarios"],
  read: async (sources, options) => ({
    ...(await A_BOOK.read(sources, options)),
    scenarios: sources.scenarios ?? [],
  }),
};
