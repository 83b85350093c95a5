import { type FileNeed, parseOptions } from "@tailmark/analyses";
import { type SourceFile, type TableOptions, tableOptions } from "@tailmark/market-data";
import type { Command } from "commander";
import { readSourceFile } from "../files.ts";
import { givenOptions } from "../flags/option-flags.ts";
import type { Flags } from "../kinds/kind.ts";
import type { FieldArguments } from "./source.ts";

/** The files other than prices, by their names in a kind's needs. */
interface TableFiles {
  readonly files: Readonly<Record<string, SourceFile>>;
  readonly fileOptions: TableOptions;
}

export function tableOptionsOf(flags: Flags): TableOptions {
  return parseOptions(tableOptions, givenOptions(tableOptions, flags));
}

export function declareFileFlags(command: Command, files: readonly FileNeed[]): void {
  for (const { name, help } of files) command.option(`--${name} <file>`, help);
}

/** Reads each file whose path is among the flags, under its own name. */
export async function readTableFiles(
  needed: readonly FileNeed[],
  flags: Flags,
): Promise<TableFiles> {
  const fileOptions = tableOptionsOf(flags);
  const files: Record<string, SourceFile> = {};
  for (const { name } of needed) {
    const path = flags[name];
    if (typeof path === "string") files[name] = await readSourceFile(path);
  }
  return { files, fileOptions };
}

/** The arguments that send these files, each under its name, and say how to read them. */
export function fileArguments({ files, fileOptions }: TableFiles): FieldArguments {
  const uploads = Object.entries(files).map(([argument, { name, bytes }]) => [
    argument,
    { type: "File", value: new File([bytes], name) },
  ]);
  return {
    ...Object.fromEntries(uploads),
    fileOptions: { type: "TableOptions", value: fileOptions },
  };
}
