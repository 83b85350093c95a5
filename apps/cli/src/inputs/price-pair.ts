import { encodeSeries, InputError, readOptions } from "@tailmark/market-data";
import { addOptionFlags } from "../flags/option-flags.ts";
import type { Flags } from "../kinds/kind.ts";
import { loadPriceFiles } from "./price-files.ts";
import type { InputSource, LoadedInput } from "./source.ts";

type Pair = readonly [string, string];

async function loadOneSeries(
  path: string,
  flags: Flags,
  [first, second]: Pair,
): Promise<LoadedInput> {
  const loaded = await loadPriceFiles([path], flags);
  const { length } = loaded.input.series;
  if (length === 1) return loaded;
  const message = `${path} holds ${length} series: give one file with just the ${first}, and one with just the ${second}`;
  throw new InputError("BAD_FILE", "files", message);
}

/** Each file is read alone, so that two with one symbol stay two series. */
export function pricePair(pair: Pair): InputSource {
  return {
    declare(command) {
      for (const name of pair) command.argument(`<${name}>`, `the ${name}'s price file`);
      addOptionFlags(command, readOptions, "Reading files:");
    },
    async load(paths, flags) {
      const sides = [
        await loadOneSeries(paths[0]!, flags, pair),
        await loadOneSeries(paths[1]!, flags, pair),
      ];
      const series = sides.map(({ input }) => input.series[0]!);
      return {
        input: { series, records: null },
        warnings: [...new Set(sides.flatMap(({ warnings }) => warnings))],
        async upload(client) {
          const [first, second] = [series[0]!, series[1]!];
          if (
            first.symbol === second.symbol &&
            Buffer.compare(encodeSeries(first), encodeSeries(second))
          ) {
            const message = `both files have the symbol ${first.symbol}, and a server would merge them into one instrument: give each its own name`;
            throw new InputError("BAD_INPUT", "files", message);
          }
          const value: unknown[] = [];
          for (const side of sides) value.push((await side.upload(client)).snapshots!.value);
          return { snapshots: { type: "[ID!]", value: value.flat() } };
        },
      };
    },
  };
}
