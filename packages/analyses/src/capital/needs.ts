import type { RecordNeeds } from "../needs/needs.ts";
import { seriesWanted } from "../valuation/series-wanted.ts";
import { haircutsWith } from "./haircuts.ts";
import type { CapitalOptions } from "./options.ts";
import { type CapitalRecords, readFirms } from "./records.ts";

export const needs: RecordNeeds<CapitalOptions, CapitalRecords> = {
  reads: "records",
  files: [
    {
      name: "filings",
      holds: "filings",
      description: "A file with one row for each firm and day.",
      help: "columns: date, firm, liabilities, margin, one for each asset class, and value_at_risk if there are no positions",
    },
    {
      name: "positions",
      holds: "positions",
      description: "A file of positions, each with a firm and a date.",
      help: "The firms' positions, as for book, with a date and a firm.",
    },
  ],
  subject: "firms",
  presets: ["haircuts"],
  async read({ files, firms, haircuts = [], fileOptions, pricesOf }, options) {
    if (firms) return { ...firms, haircuts };
    const { warnings, ...rows } = await readFirms(
      { ...files, fileOptions },
      { pricesOf, haircuts: haircutsWith(haircuts, options.haircuts), options },
    );
    return { ...rows, haircuts, ...(warnings.length > 0 && { warnings }) };
  },
  seriesWanted: ({ positions }, options, available) => seriesWanted(positions, options, available),
};
