import type { ReactNode } from "react";
import type { Document } from "../api/document.ts";
import type { Format } from "../format/figures.ts";

/** One of the few figures by which a result is listed and set beside others. */
export type KeyFigure =
  | readonly [label: string, value: number | null | undefined, format: Format]
  | readonly [label: string, text: string];

/**
 * All that the console and the report need to know about a kind of run. Its form comes from the
 * schema. A report is given the stored result, not a query's answer, so the fragments must ask
 * for the result's own fields, with no alias or argument.
 */
export interface Kind<Summary = unknown, Detail = unknown> {
  /** As `Run.kind` gives it. */
  readonly kind: string;
  readonly title: string;
  /** The options that its form shows first. */
  readonly mainOptions: readonly string[];
  /**
   * For a result with one entry for each instrument: the result's field that lists them, and the
   * query that finds one. The fragments are then on an entry.
   */
  readonly entries?: { readonly field: string; readonly connection: string };
  /** Without long series, as it is asked of many entries or runs at once. */
  readonly summary: Document<Summary>;
  keyFigures(summary: Summary): KeyFigure[];
  readonly detail: Document<Detail>;
  /** What follows the verdict and the warnings. */
  View(props: { readonly result: Detail }): ReactNode;
  /** The warnings that the view has beside their figures, and that need not open it as well. */
  shownInPlace?(result: Detail): string[];
  /** An option that lists objects, which can be edited under the result and run again. */
  readonly editor?: { readonly option: string; readonly title: string; readonly note: string };
}

/** What every result, or each of its entries, has. */
export interface Outcome {
  readonly verdict: string;
  readonly warnings: readonly string[];
  readonly symbol?: string;
  readonly error?: string | null;
}

/** Checks a kind's parts against each other. */
export function defineKind<Summary, Detail>(kind: Kind<Summary, Detail>): Kind {
  return kind;
}

export function textOfFigure(figure: KeyFigure): string {
  return figure.length === 2 ? figure[1] : figure[2](figure[1]);
}
