import * as z from "zod";
import { resultType } from "../schema/named.ts";

export const parameterResult = resultType(
  "Parameter",
  "One estimate of a model, for percent returns.",
  {
    name: z
      .string()
      .describe(
        "The parameter's name, such as mu, omega, alpha, gamma, beta, delta, nu, lambda or a0.",
      ),
    estimate: z.number().describe("The maximum-likelihood estimate, for returns in percent."),
    standardError: z.number().nullable().describe("From the Hessian, in the estimate's unit."),
    robustStandardError: z
      .number()
      .nullable()
      .describe("From the Bollerslev-Wooldridge sandwich, in the estimate's unit."),
    note: z.string().nullable().describe("Why the standard errors are null."),
  },
);

/** How well a model fitted. */
export const qualityFields = {
  converged: z.boolean().describe("Whether the optimality conditions were checked and hold."),
  logLikelihood: z
    .number()
    .nullable()
    .describe("The log-likelihood of the returns in percent. Null for hs, which has none."),
  aic: z
    .number()
    .nullable()
    .describe("Akaike's criterion, for returns in percent; lower is better."),
  bic: z
    .number()
    .nullable()
    .describe("Schwarz's criterion, for returns in percent; lower is better."),
  persistence: z
    .number()
    .nullable()
    .describe("The fraction of a shock to the variance that is left a period later."),
};

export const parametersField = z
  .array(parameterResult)
  .describe("The estimates: mean, volatility, then shape.");
