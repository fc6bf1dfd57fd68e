import {
  areaName,
  columnName,
  intersect,
  parseArea,
  parseBox,
  quoteSheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../src/cells/sheet/area";
import { resolveRange } from "../../src/cells/sheet/resolve";
import type { Outline } from "../../src/cells/sheet/workbook";
import { at, refusal } from "./support/sheets";

describe("an address", () => {
  test("has columns from A to XFD", () => {
    expect([0, 25, 26, 701, 702, SHEET_COLUMNS - 1].map(columnName)).toEqual(["A", "Z", "AA", "ZZ", "AAA", "XFD"]);
  });

  test.each([
    ["b2", [1, 1, 1, 1]],
    ["$F$5:$B$2", [1, 1, 4, 5]],
    ["B:C", [0, 1, SHEET_ROWS, 2]],
    ["2:3", [1, 0, 2, SHEET_COLUMNS]],
  ])("%s is read", (text, [row, column, rows, columns]) => {
    expect(parseBox(text)).toEqual({ row, column, rows, columns });
  });

  test.each(["", "B", "2", "A0", "XFE1", "A1048577", "A1:B", "A1:B2:C3", "A1,B2"])("%j is not one", (text) => {
    expect(parseBox(text)).toBeNull();
  });

  test.each(["Costs", "My costs", "It's", "A1", "R1C1", "2031", "a!b"])("survives the sheet name %s", (sheet) => {
    const area = { ...at("B2:F5"), sheet };
    expect(parseArea(`=${areaName(area)}`, "Other")).toEqual(area);
    expect(quoteSheet(sheet).startsWith("'")).toBe(sheet !== "Costs");
  });

  test("meets another only where they share cells", () => {
    expect([intersect(at("B2:D4"), at("C3:F9")), intersect(at("B2:D4"), at("E2:E4"))]).toEqual([at("C3:D4"), null]);
  });
});

describe("a typed range", () => {
  const outline: Outline = {
    sheets: ["Sheet1", "Data", "North, South"].map((name) => ({ name, used: null })),
    names: [
      { name: "Costs", kind: "name", area: at("Data!B2:C3") },
      { name: "Stock", kind: "name", area: at("Data!D2:D3") },
      { name: "Stock", kind: "name", area: at("E2:E3") },
      { name: "Lanes", kind: "table", area: at("Data!F1:H9"), columns: ["From", "To", "Cost [£]"] },
    ],
  };

  test.each([
    [" =$b$2:c3 ", "B2:C3"],
    ["data!A:A", "Data!A:A"],
    ["'North, South'!A1", "'North, South'!A1"],
    ["costs", "Data!B2:C3"],
    ["Stock", "E2:E3"],
    ["Data!Stock", "Data!D2:D3"],
    ["Lanes", "Data!F1:H9"],
    ["Lanes[#All]", "Data!F1:H9"],
    ["lanes[to]", "Data!G2:G9"],
    ["Lanes[Cost '[£']]", "Data!H2:H9"],
    ["Lanes[[From]:[To]]", "Data!F2:G9"],
    ["Lanes[[#Data],[To]]", "Data!G2:G9"],
  ])("%s is %s", (text, address) => {
    expect(resolveRange(outline, text, "Sheet1")).toEqual(at(address));
  });

  test.each([
    ["", /No range was given/],
    ["Gone!A1", /no sheet called "Gone"/],
    ["A1:B2,D1:D2", /several areas/],
    ["Data!A1;Data!B2", /several areas/],
    ["Lanes[Price]", /no column called "Price"/],
    ["Prices", /not an address, a named range or a table/],
    ["[Book2]Data!A1", /not an address/],
  ])("%j is refused", async (text, message) => {
    expect((await refusal(() => resolveRange(outline, text, "Sheet1"))).message).toMatch(message);
  });
});
