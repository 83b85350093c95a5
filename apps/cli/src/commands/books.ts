import { counted } from "@tailmark/analyses";
import { tableOptions } from "@tailmark/market-data";
import type { Command } from "commander";
import { readSourceFile } from "../files.ts";
import { addOptionFlags } from "../flags/option-flags.ts";
import { addExamples } from "../flags/shared-flags.ts";
import { tableOptionsOf } from "../inputs/table-files.ts";
import { backtestBookKind } from "../kinds/backtest-book.ts";
import { bookKind } from "../kinds/book.ts";
import { instant } from "../output/figures.ts";
import { printWarnings } from "../output/print.ts";
import { table } from "../output/table.ts";
import { connect } from "../remote/client.ts";
import { runOnStored } from "./run-stored.ts";
import { answer, serverCommand } from "./server-command.ts";
import { addDelete, everyNode, type StoredFlags } from "./stored.ts";

interface Book {
  readonly name: string;
  readonly positionCount: number;
  readonly underlyings: readonly string[];
  readonly updatedAt: string;
}

const FIELDS = "name positionCount underlyings updatedAt";

async function list(flags: StoredFlags): Promise<void> {
  const books = await everyNode<Book>(connect(flags.server), "books", FIELDS);
  const rows = books.map((each) => [
    each.name,
    String(each.positionCount),
    instant(each.updatedAt),
    each.underlyings.join(", "),
  ]);
  answer(flags, { books }, () =>
    [
      `${counted(books.length, "book")}.`,
      table(["Book", "Positions", "Imported", "Underlyings"], rows),
    ].join("\n\n"),
  );
}

async function store(name: string, path: string, flags: StoredFlags): Promise<void> {
  const { bytes } = await readSourceFile(path);
  const { importBook } = await connect(flags.server).request<{
    importBook: { book: Book; warnings: string[] };
  }>(
    `mutation ($name: String!, $file: File!, $options: TableOptions) {
      importBook(name: $name, file: $file, fileOptions: $options) { book { ${FIELDS} } warnings }
    }`,
    { name, file: new File([bytes], path), options: tableOptionsOf(flags) },
  );
  answer(
    flags,
    importBook,
    () => `Stored the book ${name}, with ${counted(importBook.book.positionCount, "position")}.`,
  );
  printWarnings(importBook.warnings);
}

export function defineBooks(command: Command): void {
  command.description("List, store, run, backtest and delete the books on a server");
  serverCommand(command, "list", "List the stored books", { isDefault: true }).action(list);
  const importing = serverCommand(
    command,
    "import <name> <positions>",
    "Store positions, in place of any book of that name",
  );
  addOptionFlags(importing.action(store), tableOptions, "Reading the file:");
  const running = serverCommand(
    command,
    "run <name>",
    "Run book on a stored book and the latest prices",
  );
  runOnStored(running, bookKind);
  const testing = serverCommand(
    command,
    "backtest <name>",
    "Run backtest-book on a stored book and the stored prices",
  );
  runOnStored(testing, backtestBookKind);
  addDelete(command, "book", "deleteBook");
  addExamples(command, [
    "tailmark books import desk positions.csv",
    "tailmark books run desk --scenarios crash,rally",
    "tailmark books run desk --trades trades.csv",
    "tailmark books backtest desk --days 500",
  ]);
}
