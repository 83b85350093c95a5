export { currencyCode, mainUnit } from "../values/currencies.ts";
export { type RowFault, refuseFaults } from "./faults.ts";
export { readFilings } from "./filings.ts";
export { readPositions } from "./positions.ts";
export { assetClassOf, type Filing, type Position } from "./records.ts";
