/** Small workbooks with a saved model, each with one trap. Their totals are from recalculation or enumeration. */
import { join } from "node:path";
import { attempt } from "../../scripts/attempt";

const solved = (name: string) => attempt(join(__dirname, "files"), { file: `${name}.xlsx` });

test.each([
  ["big-m-switch", 1212],
  ["large-quantities", 12120000000],
  ["big-m-infeasible", 2026.678],
  ["coefficient-1e16", 1074],
  ["symbol-heading", 2026.678],
  ["big-m-1e8", 900],
  ["big-m-1e6", 900],
  ["sites-m-99999999", 1460],
  ["sites-m-1e9", 1460],
  ["open-column-in-block", 1460],
  ["subtotal-nested", 480],
  ["intersection-in-max", 540],
  ["relative-name", 480],
  ["sumif-date", 640],
  ["sumif-thousands", 640],
  ["sumif-short-sum-range", 640],
  ["search-wildcard", 640],
  ["search-start", 480],
  ["empty-text", 640],
  ["tiny-costs", 4.8e-6],
  ["big-m-1e30", 900],
  ["table-beside-1e30", 710],
  ["table-without-header", 480],
  ["table-heading-line-break", 480],
  ["own-workbook-name", 480],
  ["bound-by-formula", 480],
  ["bound-reversed", 480],
  ["libreoffice-integer", 486],
  ["libreoffice-value-of-cell", 600],
  ["product-of-blank", 480],
  ["constant-indirect", 480],
  ["names-used-twice", 300],
])("%s comes to %d", async (name, right) => {
  const { total, err } = await solved(name);
  expect(total! / right).toBeCloseTo(1, 11);
  expect(err).not.toContain("in place of the Solver model");
});

test.each([
  ["subtotal-hidden", /S!B7 uses SUBTOTAL over S!E2:E4, of which some cells are hidden/],
  ["vlookup-unsorted", /S!E2 uses VLOOKUP for a near match in keys that are not sorted/],
])("%s is declined, with its cell", async (name, message) => {
  expect(await solved(name)).toMatchObject({ total: undefined, err: expect.stringMatching(message) });
});
