import { backtest } from "./backtest/backtest.tsx";
import { backtestBook } from "./backtest-book.tsx";
import { book } from "./book/book.tsx";
import { capital } from "./capital/capital.tsx";
import { compare } from "./compare/compare.tsx";
import { evaluate } from "./evaluate.tsx";
import { fit } from "./fit.tsx";
import type { Kind } from "./kind.ts";
import { liquidity } from "./liquidity/liquidity.tsx";

export const KINDS: readonly Kind[] = [
  backtest,
  fit,
  evaluate,
  liquidity,
  compare,
  book,
  backtestBook,
  capital,
];

export function kindOf(name: string): Kind {
  const found = KINDS.find(({ kind }) => kind === name);
  if (!found) throw new Error(`the console has no view for a run of the kind ${name}`);
  return found;
}
