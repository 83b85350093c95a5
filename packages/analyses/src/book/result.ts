import * as z from "zod";
import { resultType } from "../schema/named.ts";
import {
  confidenceField,
  histogramBin,
  modelField,
  priceColumnField,
  symbolField,
  verdictField,
  warningsField,
} from "../schema/result-fields.ts";
import { lineField, positionProfit, profitField } from "../valuation/losers.ts";

const figure = (description: string): z.ZodNumber => z.number().describe(description);

const moneyRisk = resultType("BookRisk", "A book's risk by one method.", {
  valueAtRisk: figure("Value-at-Risk, in money; positive for a loss."),
  expectedShortfall: figure("The mean loss beyond the VaR, in money.").nullable(),
  note: z.string().nullable().describe("Why there is no ES, or how to read the figures."),
});

// What a result of the first release lacks is nullable.

const summable = {
  value: figure("The market value, in money. A future's is 0."),
  cashDelta: figure("Delta times the underlying's price, in money."),
  cashGamma: figure("The change in delta for a rise of 1%, times the price, in money."),
  vega: figure("The profit if volatility rises one point (0.01), in money."),
  theta: figure("The profit as one of the book's trading days passes, in money."),
  rho: figure("The profit if the rate rises one point (0.01), in money."),
};

const sensitivities = {
  delta: figure(
    "The change in value for each unit in the underlying's price, both in its currency.",
  ),
  gamma: figure("The change in delta for each unit of money in the underlying's price."),
};

const contribution = resultType("Contribution", "A part of a book's risk. The parts add up.", {
  deltaNormal: figure("Its part of the delta-normal VaR, in money; negative for a hedge."),
  valueAtRisk: figure("Its part of the VaR by full revaluation, in money."),
  expectedShortfall: figure("Its part of the ES by full revaluation, in money."),
}).describe("Its part of the book's risk.");

const position = resultType("ValuedPosition", "One position, valued.", {
  line: lineField,
  label: z.string().describe("The position in words, such as -10 SPX 4500 put 2025-03-21."),
  underlying: symbolField,
  type: z.string().describe("stock, future, call, put or cash."),
  quantity: figure("The number of contracts or shares; negative if short."),
  multiplier: figure("The units of the underlying in one contract."),
  strike: figure("An option's strike; otherwise null.").nullable(),
  expiry: z.string().nullable().describe("The ISO date on which it expires, if it does."),
  volatility: figure("The annual volatility that values an option, as a fraction.").nullable(),
  volatilitySource: z.string().nullable().describe("given, implied or model; null if no option."),
  ...summable,
  ...sensitivities,
  contribution,
  currency: z.string().nullable().describe("That of its price or its cash; null if none is named."),
  style: z.string().nullable().describe("european or american; null if no option."),
  volatilitySeries: z
    .string()
    .nullable()
    .describe("The series that its volatility moves with; null if that is assumed or fixed."),
});

const bestTrade = resultType("BestTrade", "The trade in an underlying that lowers the VaR most.", {
  type: z.string().describe("stock or future."),
  quantity: figure("The units of the underlying to buy; negative to sell, and 0 if none helps."),
  valueAtRisk: figure(
    "The book's VaR after it, in money: an estimate, which a run with the trade may move by a tenth.",
  ),
});

const underlying = resultType("BookUnderlying", "All of a book's positions on one underlying.", {
  symbol: symbolField,
  priceColumn: priceColumnField,
  time: z.string().describe("The ISO date of its last price."),
  price: figure(
    "Its last traded price, in its own currency; of a future, its first position's contract.",
  ),
  volatility: figure("The model's σ of its return over the whole horizon, as a fraction."),
  annualVolatility: figure(
    "The model's σ of the next day times the root of its days in a year, as a fraction.",
  ),
  ...summable,
  ...sensitivities,
  deltaNormalValueAtRisk: figure("|Δ|·V for these positions alone, in money; V = z·price·σ."),
  deltaGammaValueAtRisk: figure("|Δ|·V − ½Γ·V², in money. It can be far out, and negative."),
  quadraticValueAtRisk: figure("The exact quantile of the loss on Δx + ½Γx², in money."),
  quadraticExpectedShortfall: figure("The mean of that loss beyond its quantile, in money."),
  deltaGammaFlagged: z
    .boolean()
    .describe("Whether delta-gamma is over 10% from the quadratic VaR."),
  contribution,
  currency: z.string().nullable().describe("That of its price; null if none is named."),
  exchangeRate: figure("The book's money for one unit of that currency.").nullable(),
  bestTrade: bestTrade.nullable().describe("Null if its risk is not measured, or nothing is held."),
});

const riskPart = resultType(
  "RiskPart",
  "The part of a book's risk that one kind of change makes.",
  {
    risk: z.string().describe("price, volatility, currency, or time for the ageing of options."),
    valueAtRisk: figure("Its part of the VaR by full revaluation, in money."),
    expectedShortfall: figure("Its part of the ES by full revaluation, in money."),
  },
);

const bookState = resultType("BookState", "A book's value, and its risk by full revaluation.", {
  value: summable.value,
  valueAtRisk: moneyRisk.shape.valueAtRisk,
  expectedShortfall: figure("The mean loss beyond the VaR, in money."),
});

const tradeEffect = resultType("TradeEffect", "What proposed trades would do to a book.", {
  labels: z.array(z.string()).describe("Each trade in words."),
  before: bookState.describe("The book as it stands."),
  after: bookState.describe(
    "With the trades, on the same past days. What they cost is not deducted.",
  ),
  change: bookState.describe("After, less before."),
});

const underlyingProfit = resultType("UnderlyingProfit", "One underlying in a scenario.", {
  symbol: symbolField,
  priceShock: figure("The change in its price, as a fraction."),
  profit: profitField,
});

const currencyMove = resultType("CurrencyMove", "One currency in a scenario.", {
  currency: z.string().describe("Its code."),
  shock: figure("The change in its value against the book's, as a fraction."),
});

const scenario = resultType("ScenarioOutcome", "A book under one scenario.", {
  name: z.string().describe("The scenario's name."),
  description: z.string().describe("What it stands for."),
  profit: profitField.nullable(),
  note: z.string().nullable().describe("Why the profit is null, or what of it did not apply."),
  underlyings: z
    .array(underlyingProfit)
    .describe("The profit on each underlying. Cash is on none."),
  losers: z.array(positionProfit).describe("Up to ten positions that lose most, the worst first."),
  currencies: z.array(currencyMove).nullable().describe("The move in each other currency."),
});

const ladder = resultType(
  "Ladder",
  "A book's profit as all prices and volatilities move at once.",
  {
    priceShocks: z.array(z.number()).describe("The changes in price, as fractions: the rows."),
    volatilityShocks: z.array(z.number()).describe("The additions to volatility: the columns."),
    profits: z.array(z.array(z.number())).describe("In money, by row and then by column."),
  },
);

export const bookResult = resultType("BookResult", "The result of a run on a book.", {
  verdict: verdictField,
  book: z.string().nullable().describe("The stored book's name; null for a file."),
  time: z.string().describe("The ISO date as of which it is valued: that of the last price."),
  model: modelField,
  confidence: confidenceField,
  horizon: z.int().describe("The holding period, in trading days."),
  paths: z.int().describe("The number of paths; at a horizon of 1, the number of past days."),
  ...summable,
  deltaNormal: moneyRisk.describe(
    "Linear in prices and currencies, with their residuals' correlation.",
  ),
  deltaGamma: moneyRisk.describe("Chang and Hung's formula, summed over the underlyings."),
  quadratic: moneyRisk.describe("The exact delta-gamma quantile, summed over the underlyings."),
  fullRevaluation: moneyRisk.describe("Every position priced again on each simulated path."),
  simulationError: figure("The standard error of that VaR for want of more paths, in money."),
  histogram: z
    .array(histogramBin)
    .describe("The simulated profits in money, less the outermost 0.1% on each side."),
  underlyings: z.array(underlying).describe("In the order of their first positions."),
  positions: z.array(position).describe("In the order of the book."),
  scenarios: z.array(scenario).describe("Named scenarios, then custom ones, then replays."),
  worstScenario: scenario.nullable().describe("The one with the lowest profit; null if none ran."),
  ladder: ladder.describe("The price × volatility ladder."),
  warnings: warningsField,
  currency: z.string().nullable().describe("That of all money here; null if none is named."),
  risks: z.array(riskPart).nullable().describe("The VaR and ES by kind of risk. The parts add up."),
  trades: tradeEffect.nullable().describe("Null unless trades were proposed."),
});

export type BookResult = z.output<typeof bookResult>;
export type ScenarioOutcome = z.output<typeof scenario>;
