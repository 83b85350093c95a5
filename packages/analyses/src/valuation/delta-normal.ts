import { horizonVariance } from "@tailmark/risk-core";
import { deltaNormalRisk, type Greeks, type MoneyRisk } from "@tailmark/risk-core/books";
import { chosenModel, required } from "../per-series.ts";
import type { Modelling } from "./model-book.ts";
import type { RiskOptions } from "./options.ts";

/** Linear in prices and exchange rates, with the correlation of their residuals. `parts` add up. */
export function deltaNormal(
  { modelled, greeks }: Modelling,
  options: RiskOptions,
): MoneyRisk & { readonly parts: number[] } {
  const model = chosenModel(options.model, options.mean);
  const { horizon, confidence } = options;
  const deviations = modelled.factors.map(({ values, next }) =>
    values
      ? Math.sqrt(required(model.id, horizonVariance({ model, values }, next, horizon)))
      : next.volatility * Math.sqrt(horizon),
  );
  const legs = modelled.stakes.map(({ priceFactor, exchangeFactor, price, exchangeRate }, i) => {
    const { delta, value }: Greeks = greeks[i]!;
    return [
      { factor: priceFactor, amount: delta * price },
      { factor: exchangeFactor, amount: value },
    ]
      .filter(({ factor }) => factor >= 0)
      .map(({ factor, amount }) => ({
        factor,
        amount: amount * exchangeRate * deviations[factor]!,
      }));
  });
  const amounts = deviations.map(() => 0);
  for (const { factor, amount } of legs.flat()) amounts[factor]! += amount;
  const { perAmount, ...risk } = deltaNormalRisk(
    amounts,
    modelled.factors.map(({ pool }) => pool),
    confidence,
  );
  const parts = legs.map((own) =>
    own.reduce((sum, { factor, amount }) => sum + amount * perAmount[factor]!, 0),
  );
  return { ...risk, parts };
}
