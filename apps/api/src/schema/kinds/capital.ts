import { parseOptions } from "@tailmark/analyses";
import { capital, haircutsWith, readFirms } from "@tailmark/analyses/capital";
import { capitalInput, filingsInput, storedHaircuts, storedPrices } from "@tailmark/jobs";
import { InputError } from "@tailmark/market-data";
import { builder } from "../../builder.ts";
import { FIRM_FILES, firmFilesOf } from "../filings.ts";
import { exposeKind } from "../queueing.ts";

exposeKind(capital, {
  args: builder.args((t) => ({
    firms: t.stringList({
      description:
        "Stored firms, in place of files. Default: all, and simulated ones only if there is no other.",
    }),
    ...FIRM_FILES,
    snapshots: t.idList({
      description: "Snapshots of prices. Default: the underlyings' prices as they now stand.",
    }),
  })),
  async resolve(args, { services: { database } }) {
    const snapshots = args.snapshots ?? undefined;
    if (args.filings ? args.firms : args.positions) {
      throw new InputError(
        "BAD_INPUT",
        "filings",
        "give stored firms, or a file of filings with or without one of positions",
      );
    }
    const options = parseOptions(capital.options, Reflect.get(args, "options"));
    async function fromFiles(): ReturnType<typeof filingsInput> {
      const { filings, positions } = await readFirms(await firmFilesOf(args), {
        pricesOf: storedPrices(database, snapshots),
        haircuts: haircutsWith(await storedHaircuts(database), options.haircuts),
        options,
      });
      return filingsInput(database, filings, positions, options);
    }
    const input = await (args.filings
      ? fromFiles()
      : capitalInput(database, options, args.firms ?? undefined));
    return { records: input.records, snapshotIds: snapshots ?? input.snapshotIds };
  },
});
