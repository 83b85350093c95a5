import { parseOptions } from "@tailmark/analyses";
import { type ReadOptions, readOptions, readPrices, type SourceFile } from "@tailmark/market-data";
import { readSourceFiles } from "../files.ts";
import { addOptionFlags, givenOptions } from "../flags/option-flags.ts";
import type { Flags } from "../kinds/kind.ts";
import type { Client } from "../remote/client.ts";
import type { InputSource, LoadedInput } from "./source.ts";

export function givenReadOptions(flags: Flags): ReadOptions {
  return parseOptions(readOptions, givenOptions(readOptions, flags));
}

const WORTH_PACKING = 2 ** 22;

/** A server reads gzip as it reads plain text, and has less to receive and to hold. */
async function upload({ name, bytes }: SourceFile): Promise<File> {
  const isPacked = /^(?:504b|1f8b)/.test(Buffer.from(bytes.subarray(0, 2)).toString("hex"));
  if (isPacked || bytes.length < WORTH_PACKING) return new File([bytes], name);
  const { gzipSync } = await import("node:zlib");
  return new File([gzipSync(bytes, { level: 1 })], name);
}

/** Imports files on a server, and gives these fields of its report. */
export async function sendPriceFiles<Report>(
  client: Client,
  files: readonly SourceFile[],
  options: ReadOptions,
  fields: string,
): Promise<Report> {
  const { importFiles } = await client.request<{ importFiles: Report }>(
    `mutation ($files: [File!]!, $options: ReadOptions) {
      importFiles(files: $files, options: $options) { ${fields} }
    }`,
    { files: await Promise.all(files.map(upload)), options },
  );
  return importFiles;
}

/** Reads price files. A server is sent their bytes, and runs on just their rows. */
export async function loadPriceFiles(paths: readonly string[], flags: Flags): Promise<LoadedInput> {
  const options = givenReadOptions(flags);
  const files = await readSourceFiles(paths);
  const { series, warnings } = await readPrices(files, options);
  return {
    input: { series, records: null },
    warnings,
    async upload(client) {
      const report = await sendPriceFiles<{ series: { snapshotId: string }[] }>(
        client,
        files,
        options,
        "series { snapshotId }",
      );
      const value = report.series.map(({ snapshotId }) => snapshotId);
      return { snapshots: { type: "[ID!]", value } };
    },
  };
}

export const PRICE_FILES: InputSource = {
  declare(command) {
    command.argument("<files...>", "price files; - is standard input");
    addOptionFlags(command, readOptions, "Reading files (what is not given is detected):");
  },
  load: loadPriceFiles,
};
