import { type Analysis, functionName } from "../analysis.ts";
import { KIND_NAMES, loadAnalysis } from "../catalogue.ts";
import { type FileNeed, pricedFile } from "../needs/needs.ts";
import { describeObject, type Field, type FieldType, type ObjectType } from "../schema/describe.ts";
import * as library from "./index.ts";
import { rowsName } from "./records.ts";
import { ROW_KINDS } from "./rows.ts";
import { librarySeries, PRICE_FIELDS } from "./series.ts";

const INPUT_ERROR = `/** Thrown on bad input. Its message is one sentence for a person. */
export declare class InputError extends Error {
  private constructor();
  readonly code: string;
  /** The input at fault. */
  readonly field: string;
}`;

/** The TypeScript interfaces of some object types and of all that they hold. */
function interfaces(roots: readonly ObjectType[], side: "input" | "output"): string[] {
  const pending = new Map(roots.map((type) => [type.name, type]));
  function typeOf(type: FieldType): string {
    if (type.is === "object") return pending.set(type.name, type) && type.name;
    if (type.is === "string")
      return type.choices && side === "input"
        ? type.choices.map((each) => `"${each}"`).join(" | ")
        : "string";
    if (type.is !== "list") return type.is === "boolean" ? "boolean" : "number";
    const item = typeOf(type.item.type) + (type.item.optional ? " | null" : "");
    if (side === "output") return `Array<${item}>`;
    return `ReadonlyArray<${item}>${type.item.type.is === "number" && roots[0] === SERIES ? " | Float64Array" : ""}`;
  }
  function member([name, { type, description, optional, defaultValue }]: [string, Field]): string {
    const usual = defaultValue === undefined ? "" : ` Default: ${JSON.stringify(defaultValue)}.`;
    const [mark, orNull] = !optional ? ["", ""] : side === "input" ? ["?", ""] : ["", " | null"];
    return `  /** ${description}${usual} */\n  ${name}${mark}: ${typeOf(type)}${orNull};\n`;
  }
  // A map's iterator also visits the entries that `typeOf` adds on the way.
  return Array.from(pending.values(), ({ name, description, fields }) => {
    const others = Object.values(ROW_KINDS).find(({ type }) => type.name === name)?.others;
    const rest = others ? `  /** ${others} */\n  [name: string]: unknown;\n` : "";
    return `/** ${description} */\nexport interface ${name} {\n${Object.entries(fields).map(member).join("")}${rest}}`;
  });
}

const SERIES = describeObject(librarySeries);

const PRICES = `/** A series that positions can be valued on. */
export type Prices = Series & Required<Pick<Series, ${PRICE_FIELDS.map((name) => `"${name}"`).join(" | ")}>>;`;

function parameters({ needs, options }: Analysis): string[] {
  const own = describeObject(options).name;
  if (needs.reads === "prices") return ["series: Series | readonly Series[]", `options?: ${own}`];
  const rows = ({ holds }: FileNeed): string => `readonly ${ROW_KINDS[holds].type.name}[]`;
  const prices = "Prices | readonly Prices[]";
  const [first, ...others] = needs.files;
  const priced = pricedFile(needs);
  const more = others.map((file) => `${file.name}?: ${rows(file)}`);
  if (priced && priced !== first) more.push(`prices?: ${prices}`);
  return [
    `${rowsName(needs)}: ${rows(first)}`,
    ...(priced === first ? [`prices: ${prices}`] : []),
    `options?: ${own}${more.length > 0 ? ` & { ${more.join("; ")} }` : ""}`,
  ];
}

/** The text of the package's .d.ts file. @public The CLI's build calls it. */
export async function libraryDeclarations(): Promise<string> {
  const kinds = KIND_NAMES.filter((kind) => Object.keys(library).includes(functionName(kind)));
  const analyses = await Promise.all(kinds.map(loadAnalysis));
  const options = analyses.map((analysis) => describeObject(analysis.options));
  const results = analyses.map((analysis) => describeObject(analysis.result));
  const functions = analyses.map(
    (analysis, i) =>
      `/** ${analysis.description}. */\nexport declare function ${functionName(analysis.kind)}(${parameters(analysis).join(", ")}): Promise<${results[i]!.name}>;`,
  );
  const types = [
    interfaces([SERIES], "input"),
    interfaces([...Object.values(ROW_KINDS).map(({ type }) => type), ...options], "input"),
    interfaces(results, "output"),
  ];
  return `${[...functions, INPUT_ERROR, PRICES, ...types.flat()].join("\n\n")}\n`;
}
