import { type GraphQLSchema, isObjectType } from "graphql";
import { builder } from "../builder.ts";
import { meterLists } from "../limits/reply-size.ts";
import "./imports.ts";
import "./preview.ts";
import "./tables.ts";
import "./kinds.ts";
import "./filings.ts";
import "./firms.ts";
import "./scenarios.ts";
import "./models.ts";
import "./keys.ts";
import "./maintenance.ts";
import "./reruns.ts";
import "./schedules.ts";
import "./ledger.ts";
import "./alerts.ts";
import "./prices.ts";

export const schema: GraphQLSchema = builder.toSchema();

meterLists(schema);

// The plugins add these fields to connections, and have no option to describe them.
for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
  const { nodes, totalCount } = type.getFields();
  if (nodes) nodes.description ??= "The page's items.";
  if (totalCount) totalCount.description ??= "The number of items on all pages.";
}
