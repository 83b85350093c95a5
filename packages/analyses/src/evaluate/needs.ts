import { type Forecasts, readForecasts } from "@tailmark/market-data";
import type { RecordNeeds } from "../needs/needs.ts";
import type { EvaluateOptions } from "./options.ts";

const COLUMNS =
  "date; return, profit or loss; value_at_risk; optionally expected_shortfall and pit";

export const needs: RecordNeeds<EvaluateOptions, Forecasts> = {
  reads: "records",
  files: [
    {
      name: "file",
      holds: "forecasts",
      description: `Columns: ${COLUMNS}.`,
      help: `columns: ${COLUMNS}`,
    },
  ],
  subject: "forecasts",
  presets: [],
  async read({ files, forecasts, fileOptions }, { confidence }) {
    const source = forecasts ?? files.file!;
    return "outcome" in source ? source : readForecasts(source, fileOptions, confidence);
  },
  seriesWanted: () => [],
};
