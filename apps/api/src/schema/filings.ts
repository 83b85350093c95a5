import { parseOptions } from "@tailmark/analyses";
import {
  capital,
  capitalNeeds,
  haircutInput,
  haircutResult,
  haircutsWith,
} from "@tailmark/analyses/capital";
import { deleteFirm, type FilingsImport, importFilings, storedHaircuts } from "@tailmark/jobs";
import { inputType } from "../bridge/input-types.ts";
import { outputType } from "../bridge/output-types.ts";
import { builder } from "../builder.ts";
import { fileArguments, uploadedFiles } from "./file-arguments.ts";

const FilingsImportType = builder.objectRef<FilingsImport>("FilingsImport").implement({
  description: "The outcome of an import of filings, which stores everything or nothing.",
  fields: (t) => ({
    firms: t.exposeStringList("firms", { description: "The names of the firms in the files." }),
    added: t.exposeInt("added", { description: "The number of new filings." }),
    revised: t.exposeInt("revised", { description: "The number of stored filings that changed." }),
    positions: t.exposeInt("positions", { description: "The number of positions stored." }),
    warnings: t.exposeStringList("warnings", { description: "What in the files deserves a look." }),
  }),
});

builder.queryField("haircuts", (t) =>
  t.field({
    type: [outputType(haircutResult)],
    description:
      "The haircuts that a capital run starts from: the defaults, with the stored changes.",
    resolve: async (_root, _args, { services }) =>
      haircutsWith(await storedHaircuts(services.database)),
  }),
);

builder.mutationFields((t) => ({
  importFilings: t.field({
    type: FilingsImportType,
    description:
      "Stores any of filings, dated positions and haircuts. Positions replace those of their firm and day.",
    args: {
      ...fileArguments(capitalNeeds),
      haircuts: t.arg({
        type: [inputType(haircutInput)],
        description: "Changes and additions, kept for every later run.",
      }),
      replace: t.arg.boolean({
        defaultValue: false,
        description: "Let a filing correct the one stored for its firm and day.",
      }),
    },
    async resolve(_root, args, { services }) {
      const { files, fileOptions } = await uploadedFiles(capitalNeeds, args);
      return importFilings(services.database, {
        ...files,
        fileOptions,
        haircuts: parseOptions(capital.options, { haircuts: args.haircuts }).haircuts,
        replace: args.replace ?? false,
      });
    },
  }),
  deleteFirm: t.string({
    description:
      "Deletes a firm with its filings and positions, and returns its name. Runs keep their own copy.",
    args: { name: t.arg.string({ required: true, description: "Its exact name." }) },
    resolve: (_root, { name }, { services }) =>
      deleteFirm(services.database, name).then(() => name),
  }),
}));
