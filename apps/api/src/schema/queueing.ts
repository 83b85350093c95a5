import { type Analysis, queueMutationName } from "@tailmark/analyses";
import { submitRun } from "@tailmark/jobs";
import { inputType } from "../bridge/input-types.ts";
import { builder } from "../builder.ts";
import { exposeResult } from "./results.ts";
import { inputArguments } from "./run-inputs.ts";
import { Run } from "./runs.ts";

/** For every mutation that queues a run. */
const IDEMPOTENCY_ARGUMENT = builder.args((t) => ({
  idempotencyKey: t.string({
    description:
      "Text of your choice, up to 200 characters. A retry with the same text returns the first run.",
  }),
}));

/** Gives a kind of run its `queue…` mutation, its options and its result type. */
export function exposeKind(analysis: Analysis): void {
  const input = inputArguments(analysis);
  exposeResult(analysis);
  const optionsType = inputType(analysis.options);
  builder.mutationField(queueMutationName(analysis), (t) =>
    t.field({
      type: Run,
      description: `${analysis.description}. Bad input is refused at once, and queues nothing.`,
      args: {
        ...input.args,
        options: t.arg({ type: optionsType, description: "What is left out takes its default." }),
        ...IDEMPOTENCY_ARGUMENT,
      },
      async resolve(_root, args, context) {
        const inputs = await input.resolve(args, context.services.database);
        return submitRun(context.services, {
          analysis,
          options: args.options,
          ...inputs,
          queuedBy: context.caller.name,
          idempotencyKey: args.idempotencyKey,
        });
      },
    }),
  );
}
