import type { Analysis } from "@tailmark/analyses";

export type Flags = Readonly<Record<string, unknown>>;

/** All that the command line needs to know about a kind of run. Its flags come from its options and needs. */
export interface Kind<Result = unknown> {
  readonly analysis: Analysis;
  readonly examples: readonly string[];
  /** For a person: the verdict first, then tables. Blocks are printed with a blank line between. */
  render(result: Result): string[];
  /** Further blocks, which `--detail` asks for. */
  detail?(result: Result): string[];
  warnings(result: Result): readonly string[];
  /** What `--json` prints, if not the whole result. */
  json?(result: Result): unknown;
}
