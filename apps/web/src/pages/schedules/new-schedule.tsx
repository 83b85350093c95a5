import type { ReactNode } from "react";
import { named, valuesOf, without } from "../../forms/input.ts";
import { MutationForm } from "../../forms/mutation-form.tsx";
import { runInputs } from "../../forms/run-inputs.ts";
import { MUTATIONS } from "../../generated/mutations.ts";
import { KINDS, kindOf } from "../../kinds/catalogue.ts";
import { Segments, useChoice } from "../../ui/choice.tsx";

const { createSchedule } = MUTATIONS;

const FIRST = ["name", "cron", "timeZone"];
const ON_PRICES = ["watchlist", "instruments"];

export function NewSchedule(): ReactNode {
  const [kind, control] = useChoice({
    name: "kind",
    label: "Kind",
    items: KINDS,
    labelOf: ({ title }) => title,
    initial: kindOf("fit"),
  });
  if (!kind) return null;
  const { subjects, main, more } = runInputs(kind);
  const onPrices = subjects.some(({ name }) => name === "instruments");
  const onBook = subjects.some(({ name }) => name === "book");
  const first = named(createSchedule.args, [...FIRST, ...(onPrices ? ON_PRICES : ["source"])]).map(
    (input) => (onBook && input.name === "source" ? { ...input, suggests: "book" } : input),
  );
  const rest = without(createSchedule.args, [...FIRST, ...ON_PRICES, "source", "kind", "options"]);
  // A schedule always runs up to the newest price.
  const options = without(main, ["to"]);
  return (
    <MutationForm
      name="schedule"
      title="New schedule"
      action="Make the schedule"
      mutation={createSchedule}
      actions={<Segments {...control} />}
      inputs={[...first, ...options]}
      more={[...more, ...rest]}
      initial={{
        cron: "30 18 * * 1-5",
        timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      }}
      variables={(values) => ({
        ...valuesOf([...first, ...rest], values),
        kind: kind.kind,
        options: valuesOf([...options, ...more], values),
      })}
    />
  );
}
