import { assemble, type Document } from "../api/document.ts";
import { labelOf } from "../format/words.ts";

/** An argument of a mutation or a field of an input type, as the schema describes it. */
export interface Input {
  readonly name: string;
  readonly description: string;
  /** The name of its type, or of its items' type. */
  readonly type: string;
  /** Its type as a variable declares it, such as `[String!]!`. */
  readonly declared?: string;
  readonly list?: boolean;
  readonly required?: boolean;
  readonly defaultValue?: unknown;
  readonly choices?: readonly string[];
  /** The name under which its suggestions are listed, if not its own. */
  readonly suggests?: string;
  /** Those of an input type. */
  readonly fields?: readonly Input[];
}

export interface Mutation {
  readonly name: string;
  readonly description: string;
  readonly args: readonly Input[];
}

export type Values = Record<string, unknown>;

/** The inputs with these names, in this order. */
export function named(inputs: readonly Input[], names: readonly string[]): Input[] {
  return names.flatMap((name) => inputs.filter((input) => input.name === name));
}

export function without(inputs: readonly Input[], names: readonly string[]): Input[] {
  return inputs.filter(({ name }) => !names.includes(name));
}

/** The values that belong to some of a form's inputs. */
export function valuesOf(inputs: readonly Input[], values: Values): Values {
  return Object.fromEntries(inputs.map(({ name }) => [name, values[name]]));
}

/** Calls a mutation with a variable for each argument. Its answer is `done`. */
export function callOf<Data>(
  { name, args }: Mutation,
  selection: string,
): Document<{ done: Data }, Values> {
  // A variable that may be left out lets its argument fall back to its default.
  const declared = args.map(
    ({ name, declared, required }) =>
      `$${name}: ${required ? declared : declared?.replace(/!$/, "")}`,
  );
  const passed = args.map((arg) => `${arg.name}: $${arg.name}`);
  return assemble(`mutation (${declared}) { done: ${name}(${passed}) { ${selection} } }`);
}

const LEADING = [
  "name",
  "description",
  "underlying",
  "priceShock",
  "withMarket",
  "currencyShock",
  "volatilityShock",
  "rateShock",
];

function rank({ name, required, fields, type }: Input): number {
  if (LEADING.includes(name)) return LEADING.indexOf(name) - LEADING.length;
  return required ? 0 : fields ? 3 : type === "File" ? 2 : 1;
}

/** The schema lists fields by the alphabet. A form has the required first, and objects last. */
export function inFormOrder(inputs: readonly Input[]): Input[] {
  return inputs.toSorted((a, b) => rank(a) - rank(b));
}

/** The schema's descriptions put the names of other fields in code spans. A form has labels. */
export function helpOf({ description }: Input | Mutation): string {
  return description.replace(/`(\w+)`/g, (_, name) => `“${labelOf(name)}”`);
}
