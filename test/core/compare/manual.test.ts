/** The figures and rules in docs/methods.md are the ones that the code gives. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tieRange } from "../../../src/core/compare/tie-range";
import { EXAMPLES } from "../../../src/core/examples";
import { STARTING_METHODS } from "../../../src/core/methods/registry";
import { solve } from "../../../src/core/solve";

const page = readFileSync(join(__dirname, "../../../docs/methods.md"), "utf8").replace(/ +/g, " ");
const expectRow = (...cells: unknown[]) => expect(page).toContain(`| ${cells.join(" | ")} |`);

test.each(STARTING_METHODS)("the rule of $id", ({ id, name, rule, tieRule }) => {
  expectRow(`\`${id}\``, name, rule, tieRule);
});

test("the paper's examples", () => {
  EXAMPLES.forEach((example, index) => {
    const totals = ["ldvam", "vam", "optimal"].map((method) => solve(example, { method }).total);
    const ranges = ["ldvam", "vam"].map((method) => tieRange(example, { method }).totals.join(", "));
    expectRow(index + 1, `${example.supply.length} × ${example.demand.length}`, ...totals, ...ranges);
  });
});

test("the studies", () => {
  const printed = execFileSync(process.execPath, ["--import", "tsx", join(__dirname, "studies.ts")], {
    encoding: "utf8",
  });
  const rows = printed.trim().split("\n");
  expect(rows).toHaveLength(3 + STARTING_METHODS.length);
  for (const row of rows) expect(page).toContain(row);
});
