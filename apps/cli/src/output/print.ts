import { quote, type SeriesSummary } from "@tailmark/market-data";
import type { Kind } from "../kinds/kind.ts";
import { isCautionIn } from "./verdict.ts";

/** Text from a file or a server cannot move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, "\uFFFD");
}

export function printBlocks(blocks: readonly string[]): void {
  process.stdout.write(`${printable(blocks.join("\n\n"))}\n`);
}

/** Lists at the top are written item by item, since a universe's result is too long for one string. */
export function printJson(value: unknown): void {
  const write = (text: string): boolean => process.stdout.write(text);
  const fields = Object.entries(value ?? {}).filter(([, field]) => field !== undefined);
  const isLong = (field: unknown): field is unknown[] =>
    Array.isArray(field) && field.length > 20 && typeof field[0] === "object";
  if (Array.isArray(value) || !fields.some(([, field]) => isLong(field))) {
    write(`${JSON.stringify(value)}\n`);
    return;
  }
  for (const [place, [name, field]] of fields.entries()) {
    write(`${place === 0 ? "{" : ","}${JSON.stringify(name)}:`);
    if (!isLong(field)) write(JSON.stringify(field));
    else {
      for (const [i, item] of field.entries())
        write(`${i === 0 ? "[" : ","}${JSON.stringify(item)}`);
      write("]");
    }
  }
  write("}\n");
}

const warned = new Set<string>();

/** Each only once: those of a file are printed when it is read, and come again with the result. */
export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) {
    if (!warned.has(warning)) process.stderr.write(`warning: ${printable(warning)}\n`);
    warned.add(warning);
  }
}

function detailOf(kind: Kind, result: unknown, wanted = false): string[] {
  if (!kind.detail) return [];
  return wanted ? kind.detail(result) : ["--detail prints more tables."];
}

export function printResult(
  kind: Kind,
  result: unknown,
  flags: { readonly json?: boolean; readonly detail?: boolean },
): void {
  const blocks = flags.json ? [] : kind.render(result);
  if (flags.json) printJson(kind.json?.(result) ?? result);
  else printBlocks([...blocks, ...detailOf(kind, result, flags.detail)]);
  const [verdict = ""] = blocks;
  printWarnings(kind.warnings(result).filter((warning) => !isCautionIn(verdict, warning)));
}

/** Says where the prices came from, unless from a column that is simply headed close. */
export function printPriceColumns(inputs: readonly SeriesSummary[]): void {
  const columns = inputs.flatMap(({ priceColumn, symbol }) =>
    priceColumn && priceColumn !== symbol ? quote(priceColumn) : [],
  );
  if (columns.every((column) => /^"close"$/i.test(column))) return;
  printBlocks([
    `\nReturns come from the column ${[...new Set(columns)].slice(0, 5).join(" or ")}.`,
  ]);
}
