import { InputError } from "@tailmark/market-data";
import type { Analysis, Input } from "../analysis.ts";
import { pricedFile, type RecordNeeds } from "../needs/needs.ts";
import { parseOptions } from "../schema/parse-options.ts";
import { rowsAsFile } from "./rows.ts";
import { toPrices } from "./series.ts";

/** What the first parameter is called. The command's name for it will not do where that is "file". */
export function rowsName({ files: [{ name }] }: RecordNeeds): string {
  return name === "file" ? "rows" : name;
}

/** The readers count lines, which here are rows. A user's own text, in quotes, stays as it is. */
function byRows({ code, field, message }: InputError, needs: RecordNeeds): InputError {
  return new InputError(
    code,
    field === needs.files[0].name ? rowsName(needs) : field,
    message.replace(/("(?:[^"\\]|\\.)*")|\bline(?= \d)/g, (_, quoted?: string) => quoted ?? "row"),
  );
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0);
}

/**
 * The parameters follow the command: the rows of its first file, then the prices if those rows call
 * for them, and then its flags as one object, in which each other file is a list of rows.
 */
export async function recordInput(
  analysis: Analysis,
  needs: RecordNeeds,
  [rows, ...rest]: readonly unknown[],
): Promise<{ input: Input; options: unknown }> {
  const [first, ...others] = needs.files;
  const priced = pricedFile(needs);
  const flags = rest[priced === first ? 1 : 0] ?? {};
  if (typeof flags !== "object" || Array.isArray(flags)) {
    throw new InputError("BAD_INPUT", "options", "the options must be an object");
  }
  const options: Record<string, unknown> = { ...flags };
  function take(name: string): unknown {
    const value = options[name];
    delete options[name];
    return value;
  }
  const files = { [first.name]: rowsAsFile(rowsName(needs), first.holds, rows) };
  for (const { name, holds } of others) {
    const value = take(name);
    if (isGiven(value)) files[name] = rowsAsFile(name, holds, value);
  }
  const prices = priced === first ? rest[0] : priced && take("prices");
  if (priced && priced !== first && Object.hasOwn(files, priced.name) !== isGiven(prices)) {
    throw new InputError("BAD_INPUT", "prices", `give ${priced.name} and prices together`);
  }
  const series = isGiven(prices) ? toPrices(prices) : [];
  const parsed = parseOptions(analysis.options, options);
  const records = await needs
    .read({ files, pricesOf: async () => series }, parsed)
    .catch((error) => {
      throw error instanceof InputError ? byRows(error, needs) : error;
    });
  return { input: { series, records }, options };
}
