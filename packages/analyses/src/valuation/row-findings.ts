import { someOf } from "@tailmark/market-data";
import { deviation } from "@tailmark/risk-core";
import { groupBy, memoised } from "../grouping.ts";
import { type Span, TRADING_DAYS } from "../market/calendar.ts";
import { dateOf } from "../market/daily-prices.ts";
import { returnsWithin, type Track } from "../market/market.ts";
import { percent } from "../wording.ts";
import { type Finding, linesOf, shareOf } from "./findings.ts";
import { LEAST_VOLATILITY } from "./option-volatility.ts";
import type { Placed } from "./place.ts";

/** A volatility is doubted above both of these: a figure, and a multiple of its underlying's own. */
const HIGH = { volatility: 1, multiple: 4 };
/** A strike this many times the price, or this small a part of it, is in another unit. */
const FAR_STRIKE = 20;

const volatilityOf = ({ holding }: Placed): number =>
  holding.type === "option" ? holding.volatility : NaN;

/** The futures, and options on them, of each series that is held both ways in several months. */
function spreads(book: readonly Placed[]): Placed[] {
  const onFutures = book.filter(
    ({ holding, position }) =>
      position.expiry &&
      (holding.type === "future" || (holding.type === "option" && holding.onFuture)),
  );
  const monthOf = ({ contract, position }: Placed): string =>
    String(contract ?? position.expiry!.slice(0, 7));
  const isLong = ({ holding }: Placed): boolean =>
    holding.size * (holding.type === "option" ? holding.sign : 1) > 0;
  return [...groupBy(onFutures, ({ track }) => track!.key).values()]
    .filter((own) => new Set(own.map(monthOf)).size > 1 && new Set(own.map(isLong)).size > 1)
    .flat();
}

/** What is doubtful in single rows, as they stand at the end of a span. */
export function rowFindings(book: readonly Placed[], span: Span): Finding[] {
  const share = shareOf(book);
  const date = dateOf(span.to);
  const findings: Finding[] = [];
  function about(
    topic: string,
    rows: readonly Placed[],
    grave: boolean,
    say: (first: Placed) => string,
  ): void {
    if (rows.length === 0) return;
    const size = grave ? ` (${share(rows)})` : "";
    findings.push({ topic, grave, text: `${linesOf(rows)}${size}: ${say(rows[0]!)}` });
  }
  const realised = memoised((track: Track): number => {
    const returns = returnsWithin(track, span);
    const [year, month] = [250, 20].map((days) => deviation(returns.subarray(-days)) || 0);
    return Math.max(year!, month!) * Math.sqrt(TRADING_DAYS);
  });
  const options = book.filter(({ holding }) => holding.type === "option");
  const stated = options.filter(({ volatilitySource }) => volatilitySource !== "model");
  const remarked = (remark: Placed["remark"]): Placed[] =>
    stated.filter((each) => each.remark === remark);

  about(
    "high",
    stated.filter(
      (each) =>
        volatilityOf(each) > Math.max(HIGH.volatility, HIGH.multiple * realised(each.track!)),
    ),
    true,
    (first) =>
      `a volatility of ${percent(volatilityOf(first), 0)} is implausible where the underlying's has been ${percent(realised(first.track!), 0)}, and the figures rest on it${first.volatilitySource === "implied" ? "; the price is for one unit, not for a contract" : ""}`,
  );
  about(
    "low",
    stated.filter(
      (each) =>
        each.remark !== "bound" &&
        volatilityOf(each) < Math.max(LEAST_VOLATILITY, realised(each.track!) / 10),
    ),
    true,
    (first) =>
      `a volatility of ${Number(volatilityOf(first).toPrecision(2))} is implausibly low, so the option's value and risk are understated`,
  );
  about(
    "disputed",
    remarked("disputed"),
    true,
    ({ position }) =>
      `the price ${position.price} is far from the value at the volatility ${position.volatility}, which is what is used`,
  );
  about(
    "overruled",
    remarked("overruled"),
    false,
    ({ position }) =>
      `the volatility ${position.volatility} is implausibly low, so the one that the price implies is used`,
  );
  about(
    "bound",
    remarked("bound"),
    false,
    () =>
      "the price is at or just under the least that the option can be worth, so it is valued at that bound, with no volatility",
  );
  about(
    "strike",
    options.filter(
      ({ holding, price }) =>
        holding.type === "option" &&
        Math.abs(Math.log(holding.strike / price)) > Math.log(FAR_STRIKE),
    ),
    true,
    ({ position, price }) =>
      `the strike ${position.strike} is far from the price, ${Number(price.toPrecision(6))}: both must be in the same unit`,
  );
  about(
    "model",
    options.filter(({ volatilitySource }) => volatilitySource === "model"),
    false,
    () =>
      "with no volatility or price, an option is valued at the model's volatility, which may be far from the market's",
  );
  about(
    "split",
    book.filter(({ split, position }) => split !== 1 && !position.isTrade),
    true,
    ({ split }) =>
      `the prices show a split of ${Number(split.toPrecision(3))} for 1 since the row's date, so quantities and strikes are adjusted for it`,
  );
  const settled = book.filter(({ track, position }) => !track && position.type !== "cash");
  about(
    "expiring",
    settled.filter(({ position }) => position.expiry === date),
    false,
    () => `what expires on ${date} is taken as settled at that close, and carries no risk`,
  );
  const expired = settled.filter(({ position }) => position.expiry !== date);
  if (expired.length > 0) {
    const text = `${linesOf(expired)}: what expired before ${date} is taken as settled in cash at its last close, so whatever was delivered or rolled into is not counted`;
    findings.push({ topic: "expired", grave: true, text });
  }
  about(
    "spread",
    spreads(book),
    true,
    () =>
      "contract months of one series move as one here, so the risk of the spread between them is not measured; give each month as an underlying of its own",
  );
  const dated = book.filter(({ contract }) => contract !== null);
  about("contract", dated, false, () => {
    const months = new Set(dated.map(({ contract }) => String(contract).replace(/..$/, "-$&")));
    return `priced on the first contract month in the file that is not before the expiry, or else the last: ${someOf([...months])}`;
  });
  return findings;
}
