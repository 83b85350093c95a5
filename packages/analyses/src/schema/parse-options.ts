import { InputError, quote } from "@tailmark/market-data";
import type * as z from "zod";

function shown(value: unknown): string {
  return typeof value === "string" ? quote(value) : String(JSON.stringify(value)).slice(0, 60);
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: "a whole number",
  array: "a list",
  object: "an object",
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const name = issue.path?.findLast((step) => typeof step === "string") ?? "the options";
  const must = (rule: string): string => `${name} must be ${rule}, not ${shown(issue.input)}`;
  switch (issue.code) {
    case "too_small":
      if (issue.origin === "array") return `${name} needs at least ${issue.minimum} value(s)`;
      return must(`${issue.inclusive ? "at least" : "above"} ${issue.minimum}`);
    case "too_big":
      if (issue.origin === "array") return `${name} takes at most ${issue.maximum} values`;
      return must(`${issue.inclusive ? "at most" : "below"} ${issue.maximum}`);
    case "invalid_value":
      return must(`one of ${issue.values.join(", ")}`);
    case "invalid_type":
      if (issue.input === undefined) return `${name} is required`;
      return must(TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`);
    case "unrecognized_keys":
      return `there is no option named ${quote(issue.keys[0]!)}`;
    default:
      return undefined;
  }
}

/** GraphQL clients write null for "not given". */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== "object" || value === null) return value;
  const given = Object.entries(value).filter(([, each]) => each !== null);
  return Object.fromEntries(given.map(([key, each]) => [key, withoutNulls(each)]));
}

/** Fills in the defaults, or throws one sentence about the first option at fault. */
export function parseOptions<Options>(schema: z.ZodType<Options>, given: unknown): Options {
  const parsed = schema.safeParse(withoutNulls(given ?? {}), { error: explain });
  if (parsed.success) return parsed.data;
  const issue = parsed.error.issues[0]!;
  throw new InputError("BAD_INPUT", String(issue.path[0] ?? "options"), issue.message);
}
