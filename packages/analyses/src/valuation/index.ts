export { underlyingsOf } from "../book/holdings.ts";
export { type PriceLookup, readBook } from "./read-book.ts";
