import type { ReactNode } from "react";
import { money } from "../format/figures.ts";

interface AmountProps {
  readonly of: number | null | undefined;
  readonly currency: string | null | undefined;
}

/** A headline figure in money, after its currency if it has one. */
export function Amount({ of, currency }: AmountProps): ReactNode {
  return (
    <>
      {currency && of != null && <span className="muted">{currency} </span>}
      {money(of)}
    </>
  );
}
