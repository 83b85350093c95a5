import { readFileSync } from "node:fs";
import { buildSchema, findBreakingChanges, printSchema } from "graphql";
import { expect, test } from "vitest";
import { RELEASES } from "../../../../test/rig/released.ts";
import { schema } from "./index.ts";

test("schema.graphql is the schema as it is served (npm run schema rewrites it)", async () => {
  await expect(`${printSchema(schema)}\n`).toMatchFileSnapshot("../../../../schema.graphql");
});

test("every type, field, argument and value has a description", () => {
  const bare = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith("__"))
    .flatMap((type) => {
      const members = [...Object.values(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])];
      return [type, ...members, ...members.flatMap(({ args }) => args ?? [])]
        .filter(({ description }) => !description)
        .map(({ name }) => `${type.name}.${name}`);
    });
  expect(bare).toEqual([]);
});

test.for(RELEASES)(
  "nothing that $version served is removed, and no default has changed",
  (release) => {
    const released = buildSchema(readFileSync(release.path("schema.graphql"), "utf8"));
    const now = buildSchema(printSchema(schema));
    const defaults = (each) =>
      Object.values(each.getTypeMap()).flatMap((type) =>
        Object.values(type.getFields?.() ?? {})
          .flatMap((field) => [
            [field.name, field],
            ...(field.args ?? []).map((arg) => [`${field.name}.${arg.name}`, arg]),
          ])
          .filter(([, { defaultValue }]) => defaultValue !== undefined)
          .map(
            ([name, { defaultValue }]) => `${type.name}.${name} = ${JSON.stringify(defaultValue)}`,
          ),
      );
    expect(findBreakingChanges(released, now)).toEqual([]);
    expect(defaults(now)).toEqual(expect.arrayContaining(defaults(released)));
  },
);
