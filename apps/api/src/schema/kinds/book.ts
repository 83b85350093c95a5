import { parseOptions } from "@tailmark/analyses";
import { book } from "@tailmark/analyses/book";
import { readBook } from "@tailmark/analyses/valuation";
import { bookInput, positionsInput, storedPrices } from "@tailmark/jobs";
import { InputError, tableOptions } from "@tailmark/market-data";
import { builder } from "../../builder.ts";
import { FILE_OPTIONS } from "../books.ts";
import { exposeKind } from "../queueing.ts";
import { uploadedFile } from "../uploads.ts";

exposeKind(book, {
  args: builder.args((t) => ({
    book: t.string({ description: "The name of a stored book." }),
    positions: t.field({
      type: "File",
      description: "A positions file, in place of `book`. Only the run keeps it.",
    }),
    ...FILE_OPTIONS,
    snapshots: t.idList({
      description: "Snapshots of prices. Default: the underlyings' prices as they now stand.",
    }),
  })),
  async resolve(args, { services: { database } }) {
    const snapshots = args.snapshots ?? undefined;
    if (!args.book === !args.positions)
      throw new InputError("BAD_INPUT", "book", "give one of book and positions");
    const options = parseOptions(book.options, Reflect.get(args, "options"));
    async function fromFile(file: File): ReturnType<typeof positionsInput> {
      const { positions } = await readBook(
        {
          positions: await uploadedFile(file),
          fileOptions: parseOptions(tableOptions, args.fileOptions),
        },
        storedPrices(database, snapshots),
        options,
      );
      return positionsInput(database, null, positions, options);
    }
    const input = await (args.positions
      ? fromFile(args.positions)
      : bookInput(database, args.book!, options));
    return { records: input.records, snapshotIds: snapshots ?? input.snapshotIds };
  },
});
