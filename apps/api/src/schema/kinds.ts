import { KIND_NAMES, loadAnalysis } from "@tailmark/analyses";
import { backtest, instrumentBacktest } from "@tailmark/analyses/backtest";
import { fit, instrumentFit } from "@tailmark/analyses/fit";
import { instrumentLiquidity, liquidity } from "@tailmark/analyses/liquidity";
import { exposeEntries } from "./entries.ts";
import { exposeKind } from "./queueing.ts";

for (const kind of KIND_NAMES) exposeKind(await loadAnalysis(kind));

exposeEntries(backtest.kind, instrumentBacktest, { list: "backtests", latest: "latestBacktest" });
exposeEntries(fit.kind, instrumentFit, { list: "fits", latest: "latestFit" });
exposeEntries(liquidity.kind, instrumentLiquidity, {
  list: "liquidities",
  latest: "latestLiquidity",
});
