import type { InputFieldMap } from "@pothos/core";
import { type Analysis, pricedFile, type RecordNeeds, type Subjects } from "@tailmark/analyses";
import { type Database, latestSnapshotIds } from "@tailmark/db";
import { type GivenRecords, gatherRecords, type RunRequest } from "@tailmark/jobs";
import { forecastsFromRows, InputError } from "@tailmark/market-data";
import { builder } from "../builder.ts";
import { fileArguments, uploadedFiles } from "./file-arguments.ts";

/** Those that a kind's needs give it; its files are among them too, by their own names. */
interface Arguments extends Readonly<Record<string, unknown>> {
  readonly instruments?: string[] | null;
  readonly snapshots?: string[] | null;
  readonly book?: string | null;
  readonly firms?: string[] | null;
  readonly rows?: Parameters<typeof forecastsFromRows>[0] | null;
}

/** The arguments by which a kind of run is told its input, and how they become that input. */
interface InputArguments {
  readonly args: InputFieldMap;
  resolve(
    args: Arguments,
    database: Database,
  ): Promise<Pick<RunRequest, "snapshotIds" | "records">>;
}

const PRICE_INPUT: InputArguments = {
  args: builder.args((t) => ({
    instruments: t.stringList({
      description: "Symbols, whose prices are taken as they now stand.",
    }),
    snapshots: t.idList({ description: "Snapshots of prices, in place of `instruments`." }),
  })),
  async resolve({ instruments, snapshots }, database) {
    if (instruments && snapshots) {
      throw new InputError("BAD_INPUT", "snapshots", "give instruments or snapshots, not both");
    }
    return { snapshotIds: snapshots ?? (await latestSnapshotIds(database, instruments ?? [])) };
  },
};

const ForecastRow = builder.inputType("ForecastRow", {
  description: "One forecast made elsewhere, with what then happened. All are in the same unit.",
  fields: (t) => ({
    time: t.string({ required: true, description: "The ISO date or time that was forecast." }),
    return: t.float({ required: true, description: "The return or profit; negative for a loss." }),
    valueAtRisk: t.float({ required: true, description: "The VaR, in either sign convention." }),
    expectedShortfall: t.float({ description: "The ES at the same confidence as the VaR." }),
    pit: t.float({
      description: "The probability that the forecast gave to this return or a lower one, 0 to 1.",
    }),
  }),
});

/** How a request gives a subject in place of the first file. */
interface StandIn {
  readonly args: InputFieldMap;
  /** Whether the request gives exactly one of the two, or may give neither. */
  allows(args: Arguments, hasFile: boolean): boolean;
  readonly refusal: readonly [field: string, message: string];
  given(args: Arguments): GivenRecords;
}

const STAND_INS: Readonly<Record<keyof Subjects, StandIn>> = {
  book: {
    args: builder.args((t) => ({ book: t.string({ description: "The name of a stored book." }) })),
    allows: ({ book }, hasFile) => hasFile === !book,
    refusal: ["book", "give one of book and positions"],
    given: ({ book }) => ({ names: book ? [book] : undefined }),
  },
  firms: {
    args: builder.args((t) => ({
      firms: t.stringList({
        description:
          "Stored firms, in place of files. Default: all, and simulated ones only if there is no other.",
      }),
    })),
    allows: ({ firms }, hasFile) => !(hasFile && firms),
    refusal: [
      "filings",
      "give stored firms, or a file of filings with or without one of positions",
    ],
    given: ({ firms }) => ({ names: firms ?? undefined }),
  },
  forecasts: {
    args: builder.args((t) => ({
      rows: t.field({ type: [ForecastRow], description: "In place of `file`, in any order." }),
    })),
    allows: ({ rows }, hasFile) => hasFile === !rows,
    refusal: ["file", "give either a file or rows"],
    given: ({ rows }) => (rows ? { forecasts: forecastsFromRows(rows) } : {}),
  },
};

const SNAPSHOTS = builder.args((t) => ({
  snapshots: t.idList({
    description: "Snapshots of prices. Default: the underlyings' prices as they now stand.",
  }),
}));

function recordInput(analysis: Analysis, needs: RecordNeeds): InputArguments {
  const standIn = STAND_INS[needs.subject];
  const [first, ...others] = needs.files;
  return {
    args: { ...standIn.args, ...fileArguments(needs), ...(pricedFile(needs) && SNAPSHOTS) },
    async resolve(args, database) {
      const hasFile = Boolean(args[first.name]);
      const stray =
        !hasFile && others.some(({ name, besideStored }) => args[name] && !besideStored);
      if (stray || !standIn.allows(args, hasFile)) {
        throw new InputError("BAD_INPUT", ...standIn.refusal);
      }
      return gatherRecords(database, analysis, args.options, {
        ...standIn.given(args),
        ...(await uploadedFiles(needs, args)),
        snapshotIds: args.snapshots ?? undefined,
      });
    },
  };
}

export function inputArguments(analysis: Analysis): InputArguments {
  return analysis.needs.reads === "prices" ? PRICE_INPUT : recordInput(analysis, analysis.needs);
}
