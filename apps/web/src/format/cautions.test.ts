import { expect, test } from "vitest";
import { partVerdict } from "./cautions.ts";

test("a verdict is parted from the warnings that it quotes, whatever words they hold", () => {
  const warnings = ["A is stale", "a side note", "B. Also: C is new"];
  expect(partVerdict("It is 5. Take care: A is stale. Also: B. Also: C is new.", warnings)).toEqual(
    {
      answer: "It is 5.",
      cautions: ["A is stale", "B. Also: C is new"],
      others: ["a side note"],
    },
  );
});

test("a caution that no warning repeats stays in the verdict", () => {
  const verdict = "It is 5. Take care: A is stale.";
  expect(partVerdict(verdict, ["A is"])).toEqual({
    answer: verdict,
    cautions: [],
    others: ["A is"],
  });
});
