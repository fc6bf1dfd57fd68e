/** Every formula in the manual, typed into the built add-in beside the table that the manual describes. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mapExample } from "../../src/report/examples/map";
import { MANUAL } from "../support/manual";
import { networkExampleRows } from "../support/networks";
import { example } from "../support/tables";
import { setUpPanes, until } from "./support";
import { DIST } from "../../scripts/build/places";

const open = setUpPanes();
const TODAY = [
  [60, 40, 0, 0, 0],
  [0, 0, 80, 0, 0],
  [0, 0, 20, 50, 0],
  [0, 0, 0, 0, 90],
];
const EXAMPLES = MANUAL.flatMap(({ text }) => [...text.matchAll(/(=LDVAM\.(\w+)\([^()…]*\))(?: → (.+))?/g)]);

test("every formula has an example, and every example gives what the manual says", async () => {
  const { functions } = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));
  const shown = new Set(EXAMPLES.map(([, , name]) => name));
  expect([...shown].sort()).toEqual(functions.map(({ id }: { id: string }) => id).sort());

  const pane = await open({
    sheets: { Data: example(1), Network: networkExampleRows(), Map: networkExampleRows(mapExample().sheet) },
  });
  pane.excel.setCells("B9", TODAY);
  EXAMPLES.forEach(([, formula], at) => pane.excel.type(`J${1 + 30 * at}`, formula));
  for (const [at, [, formula, , expected]] of EXAMPLES.entries()) {
    await until(() => {
      const value = pane.excel.value(`J${1 + 30 * at}`);
      const text =
        typeof value === "object"
          ? value?.error
          : String(value).replace(/^(true|false)$/, (word) => word.toUpperCase());
      expect([formula, text]).toEqual([formula, expected ?? expect.stringMatching(/^[^#]/)]);
    });
  }
});
