import type { InputFieldMap } from "@pothos/core";
import { parseOptions, type RecordNeeds, type Sources } from "@tailmark/analyses";
import { type SourceFile, tableOptions } from "@tailmark/market-data";
import { inputType } from "../bridge/input-types.ts";
import { builder } from "../builder.ts";
import { uploadedFile } from "./uploads.ts";

type Files = Pick<RecordNeeds, "files">;

export const FILE_OPTIONS = builder.args((t) => ({
  fileOptions: t.field({ type: inputType(tableOptions), description: "How to read the files." }),
}));

/** An argument for each of a kind's files, and one that says how to read them. */
export function fileArguments({ files }: Files): InputFieldMap {
  return builder.args((t) => ({
    ...Object.fromEntries(
      files.map(({ name, description }) => [name, t.field({ type: "File", description })]),
    ),
    ...FILE_OPTIONS,
  }));
}

export async function uploadedFiles(
  needs: Files,
  args: Readonly<Record<string, unknown>>,
): Promise<Pick<Sources, "files" | "fileOptions">> {
  const files: Record<string, SourceFile> = {};
  for (const { name } of needs.files) {
    if (args[name]) files[name] = await uploadedFile(args[name] as File);
  }
  if (Object.keys(files).length === 0) return { files };
  return { files, fileOptions: parseOptions(tableOptions, args.fileOptions) };
}
