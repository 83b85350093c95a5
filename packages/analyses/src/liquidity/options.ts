import * as z from "zod";
import { optionsType } from "../schema/named.ts";
import {
  confidenceLevel,
  distinctList,
  meanId,
  modelId,
  rangeFields,
  refitFields,
  tailShareField,
} from "../schema/option-fields.ts";
import { scheduleFields } from "../scoring/schedule.ts";

const USUAL = {
  model: "garch-t",
  confidence: 0.99,
  scales: [3],
  tradeSizes: [0.01, 0.03, 0.06],
  distance: "hellinger",
} as const;

const PAPERS = { model: "garch-normal", distance: "squared" } as const;

const STUDIES = {
  etf: { ...USUAL, ...PAPERS, scales: [2, 3, 4.5] },
  futures: { ...USUAL, ...PAPERS, confidence: 0.95, tradeSizes: [0.01, 0.05, 0.06] },
} as const;

/** The constants of the studies' market VaR. */
const FORMULA = { normalQuantile: 1.96, kurtosisFactor: 0.01 };

const tradeSize = z.number().refine((size) => size >= 0 && size < 1, {
  error: ({ input }) =>
    `a trade size is a fraction of the market's volume, from 0 to below 1, such as 0.03 or 3%, and ${input} is not`,
});

// An option whose default depends on the study has none here: `settingsOf` fills it in.
export const liquidityOptions = optionsType(
  "LiquidityOptions",
  "The settings of a liquidity run.",
  {
    model: modelId
      .optional()
      .describe(`The model of the market VaR: ${USUAL.model}, or ${PAPERS.model} in a study.`),
    mean: meanId.default("constant"),
    tailShare: tailShareField,
    confidence: confidenceLevel
      .optional()
      .describe(`The confidence level, as a fraction: ${USUAL.confidence}, or the study's.`),
    scales: distinctList(z.number().min(0).max(100), 10)
      .optional()
      .describe(
        `The deviations of the spread that the cost covers: ${USUAL.scales}, or the study's.`,
      ),
    tradeSizes: distinctList(tradeSize, 10)
      .optional()
      .describe(
        `Fractions of the market's volume to sell, besides 0: ${USUAL.tradeSizes}, or the study's.`,
      ),
    quantity: z
      .number()
      .gt(0)
      .max(1e15)
      .optional()
      .describe("The units held. Adds figures in money and, given volumes, its own trade size."),
    distance: z
      .enum(["hellinger", "squared"])
      .optional()
      .describe("What a trade size equals: the Hellinger distance or, as in a study, its square."),
    point: z
      .enum(["costliest", "nelder-mead"])
      .default("costliest")
      .describe("Which of the spread's laws at that distance is taken."),
    ...scheduleFields,
    refitEvery: refitFields.refitEvery,
    study: z
      .enum(["etf", "futures"])
      .optional()
      .describe("Run one of Tsai and Lee's studies as printed, on one in-sample fit."),
    normalQuantile: z
      .number()
      .gt(0)
      .max(10)
      .default(FORMULA.normalQuantile)
      .describe("In a study, the number of deviations in the market VaR."),
    kurtosisFactor: z
      .number()
      .min(0)
      .max(0.9)
      .default(FORMULA.kurtosisFactor)
      .describe("In a study, the weight of ln(kurtosis/3) in η; no unit."),
    ...rangeFields,
  },
);

export type LiquidityOptions = z.output<typeof liquidityOptions>;

/** The options, with those that depend on the study filled in. */
export interface Settings extends LiquidityOptions {
  readonly model: string;
  readonly confidence: number;
  readonly scales: number[];
  /** With 0 among them. */
  readonly tradeSizes: number[];
  readonly distance: "hellinger" | "squared";
}

export function settingsOf(options: LiquidityOptions): Settings {
  const usual = options.study ? STUDIES[options.study] : USUAL;
  const sizes: readonly number[] = options.tradeSizes ?? usual.tradeSizes;
  return {
    ...options,
    model: options.study ? usual.model : (options.model ?? usual.model),
    mean: options.study ? "constant" : options.mean,
    confidence: options.confidence ?? usual.confidence,
    scales: [...(options.scales ?? usual.scales)],
    tradeSizes: sizes.includes(0) ? [...sizes] : [0, ...sizes],
    distance: options.distance ?? usual.distance,
  };
}

/** The names of the options that were set, and that this kind of run has no use for. */
export function idleOptions(options: LiquidityOptions): string[] {
  const idle = options.study
    ? {
        model: (options.model ?? PAPERS.model) !== PAPERS.model,
        mean: options.mean !== "constant",
        window: options.window !== undefined,
        days: options.days !== undefined,
        refitEvery: options.refitEvery !== 1,
      }
    : {
        normalQuantile: options.normalQuantile !== FORMULA.normalQuantile,
        kurtosisFactor: options.kurtosisFactor !== FORMULA.kurtosisFactor,
      };
  return Object.entries(idle).flatMap(([name, set]) => (set ? [name] : []));
}
