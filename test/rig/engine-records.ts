import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tailmarkJson } from "./cli.ts";
import { valuesByPath } from "./documents.ts";
import { RELEASES } from "./released.ts";

// A record is test/engine/VERSION/KIND.tsv. It has a line for each numeric field of each case: how
// many numbers the field holds, the sum of their sizes, and a sum that weighs each by its place.

const BOOK = "examples/positions.csv --prices examples/prices.csv examples/index.csv --paths 2000";
const FIRMS =
  "examples/filings.csv --positions examples/firm-positions.csv --prices examples/index.csv";

/** A book with every kind of risk. The fund's prices, which lack some days, serve as its rate. */
const WORLD =
  "world.csv --prices examples/prices.csv examples/index.csv EURUSD.csv --currency USD --rate 0.04";
const WORLD_ROWS = `underlying,type,quantity,multiplier,strike,expiry,price,style,currency
prices,put,-15,100,240,2025-06-20,14,american,USD
index,future,-2,50,,2025-03-21,,,EUR
index,stock,30,1,,,,,EUR
EUR,cash,-5000,1,,,,,EUR
`;

/** Quick runs on the first release's simulated examples. Each has a name in its kind's record. */
export const CASES = {
  fit: {
    tail: "examples/prices.csv --model gjr-t-evt --interval --refits 39",
    paths:
      "examples/prices.csv --model egarch-skewt --mean ar1 --horizon 10 --paths 2000 --side short",
  },
  backtest: {
    daily:
      "examples/prices.csv --models garch-normal,gjr-t-fhs,aparch-ged,garch-ht,ewma-normal,hs --days 250 --refit-every 125",
  },
  evaluate: { daily: "examples/forecasts.csv" },
  liquidity: { daily: "examples/quotes.csv --days 120 --refit-every 40" },
  compare: { pair: "examples/fund.csv examples/index.csv --replications 1000 --refits 39" },
  book: {
    month: `${BOOK} --rate 0.04 --replays 2022-01-03..2022-06-16`,
    day: `${BOOK} --horizon 1 --volatility-series prices=index --trades examples/positions.csv`,
    world: `${WORLD} --paths 2000 --horizon 5`,
  },
  "backtest-book": {
    world: `${WORLD} --days 20`,
    daily: "examples/positions.csv --prices examples/prices.csv examples/index.csv --days 60",
    dated: "examples/firm-positions.csv --prices examples/index.csv --days 60 --columns firm=",
  },
  capital: { study: FIRMS, full: `${FIRMS} --method full-revaluation --paths 1000` },
};

/** Of the sum of sizes. With the last bits of `Math` changed, fits moved these by up to 7e-7. */
const TOLERANCE = 1e-5;

function linesOf(name, result) {
  return [...valuesByPath(result)].flatMap(([path, values]) => {
    const numbers = values.filter((value) => typeof value === "number");
    if (numbers.length === 0) return [];
    const size = numbers.reduce((sum, value) => sum + Math.abs(value), 0);
    const weighed = numbers.reduce((sum, value, place) => sum + value * Math.cos(place), 0);
    const sums = [size, weighed].map((sum) => Number(sum.toPrecision(9)));
    return [`${[`${name} ${path}`, numbers.length, ...sums].join("\t")}\n`];
  });
}

/** Runs a kind's cases with the built command, which also names its engine version. */
export async function recordOf(kind, folder) {
  const settings = join(folder, `${kind}.csv`);
  const [fund] = RELEASES[0].words("examples/fund.csv");
  const files = { "world.csv": WORLD_ROWS, "EURUSD.csv": readFileSync(fund) };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const lines = [];
  for (const [name, command] of Object.entries(CASES[kind])) {
    const words = [
      kind,
      ...RELEASES[0].words(command).map((word) => (word in files ? join(folder, word) : word)),
      "--output",
      settings,
      "--table",
      "run",
    ];
    lines.push(...linesOf(name, await tailmarkJson(words)));
  }
  // The apostrophe keeps a spreadsheet from taking the text for a number.
  const [, version] = /^engineVersion,'?(\S+)/m.exec(readFileSync(settings, "utf8"));
  return { version, text: lines.join("") };
}

function parse(text) {
  const rows = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return new Map(rows.map(([field, ...figures]) => [field, figures.map(Number)]));
}

/** The fields on record whose numbers differ now. A new field moves nothing; a new case is named. */
export function moved(keptText, nowText) {
  const [kept, now] = [parse(keptText), parse(nowText)];
  const casesIn = (record) => new Set(Array.from(record.keys(), (field) => field.split(" ")[0]));
  const unrecorded = [...casesIn(now)].filter((name) => !casesIn(kept).has(name));
  const changed = [...kept].filter(([field, [count, size, weighed]]) => {
    const [nowCount, nowSize, nowWeighed] = now.get(field) ?? [];
    const miss = Math.max(Math.abs(nowSize - size), Math.abs(nowWeighed - weighed));
    return nowCount !== count || miss > TOLERANCE * size;
  });
  return [
    ...unrecorded.map((name) => `the case ${name} is not on record`),
    ...changed.map(([field, figures]) => `${field}: ${now.get(field)}, and was ${figures}`),
  ];
}
