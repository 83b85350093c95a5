import { simulatedFiles } from "@tailmark/analyses/capital";
import { type PriceSeries, readPrices } from "@tailmark/market-data";

const DECAY = 0.94;
const USUAL_VARIANCE = 0.2 ** 2;

/**
 * The symbol of the simulated book's underlying, and an implied volatility for it: the root of an
 * exponential average of its squared returns, in which a fall weighs more than a rise.
 */
export async function simulatedVolatility(): Promise<{ underlying: string; series: PriceSeries }> {
  const index = (await readPrices([simulatedFiles({ firms: 1 }).prices], {})).series[0]!;
  let variance = USUAL_VARIANCE;
  const close = index.close.map((price, day) => {
    const change = Math.log(price / (index.close[day - 1] ?? price));
    variance = DECAY * variance + (1 - DECAY) * 252 * change ** 2 * (change < 0 ? 1.7 : 0.3);
    return Math.sqrt((variance + USUAL_VARIANCE) / 2);
  });
  return { underlying: index.symbol, series: { ...index, symbol: "SIMULATED-VOLATILITY", close } };
}
