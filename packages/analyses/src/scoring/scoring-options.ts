import * as z from "zod";

/** How forecasts are judged, wherever they were made. */
export const scoringFields = {
  significance: z
    .number()
    .gt(0)
    .lt(0.5)
    .default(0.05)
    .describe("A test fails when its p-value is below this fraction."),
  costOfCapital: z
    .number()
    .min(0)
    .max(1)
    .default(0.015)
    .describe("The firm loss's charge on the VaR held through a quiet day, as a fraction."),
};
