import { typeNameOf } from "../format/words.ts";
import { MUTATIONS } from "../generated/mutations.ts";
import type { Kind } from "../kinds/kind.ts";
import { type Input, inFormOrder, type Mutation, named, without } from "./input.ts";

/** Arguments for programs, not people. */
const NOT_ASKED = ["options", "snapshots", "idempotencyKey", "rows"];

const RANGE = ["from", "to"];

interface RunInputs {
  readonly mutation: Mutation;
  /** What the run is about, such as its instruments. */
  readonly subjects: Input[];
  readonly main: Input[];
  readonly more: Input[];
}

/** What a form asks for to queue a kind of run. */
export function runInputs({ kind, mainOptions }: Kind): RunInputs {
  const mutation = (MUTATIONS as Record<string, Mutation>)[`queue${typeNameOf(kind)}`]!;
  const options = named(mutation.args, ["options"])[0]!.fields!;
  return {
    mutation,
    subjects: inFormOrder(without(mutation.args, NOT_ASKED)),
    main: named(options, [...mainOptions, ...RANGE]),
    more: without(options, [...mainOptions, ...RANGE]),
  };
}
