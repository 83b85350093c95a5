export { underlyingsOf } from "./positions.ts";
export { type PriceLookup, readBook } from "./read-book.ts";
