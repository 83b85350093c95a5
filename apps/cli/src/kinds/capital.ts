import { type CapitalResult, capital } from "@tailmark/analyses/capital";
import {
  bandTable,
  comparisonTable,
  eventTables,
  lineTable,
  rankTable,
  ratioTable,
  watchTable,
} from "../output/capital-tables.ts";
import type { Kind } from "./kind.ts";

const TABLES = [
  watchTable,
  lineTable,
  ratioTable,
  rankTable,
  bandTable,
  eventTables,
  comparisonTable,
];

export const capitalKind: Kind<CapitalResult> = {
  analysis: capital,
  examples: [
    "tailmark capital filings.csv",
    "tailmark capital filings.csv --positions positions.csv --prices taiex.csv --haircuts gold=20%",
  ],
  render: (result) => [result.verdict, ...TABLES.flatMap((tables) => tables(result))],
  warnings: ({ warnings }) => warnings,
};
