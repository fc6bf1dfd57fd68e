import { join } from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { ROOT } from "../../scripts/build/places";
import { FIELDS, mapFields, mapRouteLimits } from "../../src/input/fields";

test("every formula on a table takes the released fields, in the registry's order", async () => {
  const { metadataJson } = await generateCustomFunctionsMetadata(join(ROOT, "src/functions/functions.ts"));
  const released = FIELDS.filter(({ since }) => since === 1).map(({ id, required }) => [id, required]);
  const onTables = JSON.parse(metadataJson).functions.filter(({ parameters }) =>
    parameters.some(({ name }) => name === "costs"),
  );
  expect(onTables.length).toBeGreaterThanOrEqual(14);
  for (const { id, parameters } of onTables) {
    const ranges = parameters
      .filter(
        ({ name, dimensionality }) => dimensionality === "matrix" && !["plan", "method", "methods"].includes(name),
      )
      .map(({ name, optional }) => [name, !optional]);
    // A comparison is of starting methods, which cannot keep to route limits.
    expect([id, ranges]).toEqual([id, id === "COMPARE" ? released.filter(([, required]) => required) : released]);
  }
});

test("fields are converted in the registry's order, and those without a value are left out", () => {
  const given = { minimums: "e", demand: "c", supply: "b", costs: "a", capacities: undefined };
  expect(mapFields(given, (text, _id, index) => text + index)).toStrictEqual({
    costs: "a0",
    supply: "b1",
    demand: "c2",
    minimums: "e3",
  });
  expect(mapRouteLimits(given, (_text, { meaning }) => meaning)).toStrictEqual({ minimums: "minimum" });
});
