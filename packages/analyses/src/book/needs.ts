import type { Position } from "@tailmark/market-data/books";
import type { Scenario } from "../scenarios/scenario.ts";

/** What a run on a book reads besides prices. */
export interface BookRecords {
  /** Of a stored book. */
  readonly name: string | null;
  readonly positions: readonly Position[];
  /** Proposed, and not yet in the book. */
  readonly trades?: readonly Position[];
  /** What the readers of its files remarked. */
  readonly warnings?: readonly string[];
  /** The stored scenarios, as they stood, among which the options choose by name. */
  readonly scenarios: readonly Scenario[];
}
