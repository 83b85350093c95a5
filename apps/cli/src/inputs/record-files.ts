import { basename } from "node:path";
import { type Analysis, parseOptions, pricedFile, type RecordNeeds } from "@tailmark/analyses";
import { InputError, type SourceFile, tableOptions } from "@tailmark/market-data";
import { addOptionFlags, givenOptions } from "../flags/option-flags.ts";
import { declarePresets, fetchPresets } from "./presets.ts";
import type { InputSource } from "./source.ts";
import { declareFileFlags, fileArguments, readTableFiles } from "./table-files.ts";
import { declarePrices, loadUnderlyings } from "./underlying-prices.ts";

/** A warning goes into the result, which names a file as a server does: without its folders. */
function withoutFolders(warning: string, files: readonly SourceFile[]): string {
  const named = files.find(({ name }) => warning.startsWith(name));
  return named ? basename(named.name) + warning.slice(named.name.length) : warning;
}

/** The first file is the argument, each other has a flag, and any prices follow `--prices`. */
export function recordFiles(analysis: Analysis, needs: RecordNeeds): InputSource {
  const [first, ...others] = needs.files;
  const priced = pricedFile(needs);
  return {
    declare(command) {
      command.argument(`<${first.name}>`, first.help);
      declareFileFlags(command, others);
      declarePresets(command, needs);
      if (priced) declarePrices(command, { required: priced === first });
      else addOptionFlags(command, tableOptions, "Reading the file:");
    },
    async load([path], flags) {
      if (priced && priced !== first && !flags[priced.name] !== !flags.prices) {
        throw new InputError("BAD_INPUT", "prices", `give --${priced.name} and --prices together`);
      }
      const options = parseOptions(analysis.options, givenOptions(analysis.options, flags));
      const files = await readTableFiles(needs.files, { ...flags, [first.name]: path });
      const prices = await loadUnderlyings(flags);
      const { series } = prices.input;
      const presets = await fetchPresets(needs, flags.server);
      const records = await needs.read(
        { ...files, ...presets, pricesOf: async () => series },
        options,
      );
      const warnings = records.warnings?.map((each) =>
        withoutFolders(each, Object.values(files.files)),
      );
      return {
        input: { series, records: { ...records, warnings } },
        warnings: [...prices.warnings, ...(warnings ?? [])],
        upload: async (client) => ({ ...(await prices.upload(client)), ...fileArguments(files) }),
      };
    },
  };
}
