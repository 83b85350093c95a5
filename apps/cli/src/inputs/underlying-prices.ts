import { InputError, readOptions, tableOptions } from "@tailmark/market-data";
import { type Command, Option } from "commander";
import * as z from "zod";
import { addOptionFlags } from "../flags/option-flags.ts";
import type { Flags } from "../kinds/kind.ts";
import { loadPriceFiles } from "./price-files.ts";
import type { LoadedInput } from "./source.ts";

// For commands whose argument is a file of their own, and whose prices follow --prices.

/** The prices come from elsewhere than the other files, so `--sheet` is `--prices-sheet` for them. */
const PRICE_NAMES = Object.keys({ symbol: null, ...tableOptions.shape }).map((name) => ({
  name: name as keyof typeof readOptions.shape,
  flag: name === "symbol" ? name : `prices${name[0]!.toUpperCase()}${name.slice(1)}`,
}));
const PRICE_OPTIONS = z
  .object(Object.fromEntries(PRICE_NAMES.map(({ name, flag }) => [flag, readOptions.shape[name]])))
  .meta(readOptions.meta()!);

function withPriceFlags(message: string): string {
  return message.replace(
    /--(?=encoding|separator|sheet|header-row|decimal|date-format|columns)/g,
    "--prices-",
  );
}

async function loadPrices(paths: readonly string[], flags: Flags): Promise<LoadedInput> {
  const own = Object.fromEntries(PRICE_NAMES.map(({ name, flag }) => [name, flags[flag]]));
  const loaded = await loadPriceFiles(paths, own).catch((error) => {
    if (error instanceof InputError) error.message = withPriceFlags(error.message);
    throw error;
  });
  return { ...loaded, warnings: loaded.warnings.map(withPriceFlags) };
}

export function declarePrices(command: Command, { required }: { required: boolean }): void {
  const prices = new Option("--prices <files...>", "The daily prices of the underlyings.");
  command.addOption(prices.makeOptionMandatory(required));
  addOptionFlags(command, tableOptions, "Reading files other than prices:");
  addOptionFlags(command, PRICE_OPTIONS, "Reading the prices:");
}

export async function loadUnderlyings(flags: Flags): Promise<LoadedInput> {
  if (Array.isArray(flags.prices)) return loadPrices(flags.prices, flags);
  return { input: { series: [], records: null }, warnings: [], upload: async () => ({}) };
}
