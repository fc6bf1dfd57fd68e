/** The passes that spare the finder work on a large sheet must give what the finder itself would. */
import { loneTableau } from "../../src/input/find/lone-tableau";
import { findProblemsIn } from "../../src/input/find/problems";
import { areaName, parseArea } from "../../src/cells/sheet/area";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { tablesAt, tablesIn } from "./support/sheets";
import { candidatesInWorkbook, toReadings } from "../../src/input/find/find";
import { randomTable, textbook } from "../support/tables";

const bookOf = (rows, name = "Data") => memoryWorkbook([{ name, rows }]);

describe("a lone tableau", () => {
  const tableau = () => textbook(randomTable(330, 320));

  test.each(["Data", "Profit"])("on a sheet called %s is read from its edges as the finder reads it", async (name) => {
    const book = bookOf([[], ...tableau().map((row) => [null, ...row])], name);
    expect([await loneTableau(book, await book.outline())]).toEqual(toReadings(await candidatesInWorkbook(book)));
  });

  test.each<[string, (rows) => unknown]>([
    ["a fixed cost", (rows) => (rows[0][320] = "Fixed cost")],
    ["a subtotal", (rows) => (rows[100][0] = "Total")],
    ["words in its corner", (rows) => (rows[0][0] = "Margin")],
    ["a name on both sides", (rows) => (rows[5][0] = rows[0][7])],
    ["a missing supply", (rows) => (rows[200][321] = null)],
    ["a note under it", (rows) => rows.push([], ["Draft"])],
  ])("with %s is left to the finder", async (_, change) => {
    const rows = tableau();
    change(rows);
    const book = bookOf(rows);
    expect(await loneTableau(book, await book.outline())).toBeNull();
  });
});

describe("a long list", () => {
  const [SOURCES, DESTINATIONS] = [120, 110];

  function longList(name: (prefix: string, index: number) => unknown) {
    const { costs, supply, demand } = randomTable(SOURCES, DESTINATIONS);
    const rows: unknown[][] = [["From", "To", "Cost", null, "Source", "Supply", null, "Destination", "Demand"]];
    costs.forEach((line, i) => line.forEach((cost, j) => rows.push([name("S", i), name("D", j), cost])));
    supply.forEach((amount, i) => rows[i + 1].push(null, name("S", i), amount));
    demand.forEach((amount, j) => rows[j + 1].push(null, name("D", j), amount));
    return rows;
  }

  test.each([
    ["words", (prefix, index) => prefix + (index + 1)],
    ["numbers", (prefix, index) => (prefix === "S" ? 1001 : 5001) + index],
  ])("whose places are named by %s is found whole, from any row", async (_, name) => {
    const book = bookOf(longList(name));
    const clicks = ["A2", "B7000", "C13201"].map((cell) => tablesAt(book, parseArea(cell, "Data")!));
    for (const found of await Promise.all([findProblemsIn(book), ...clicks])) {
      expect(found.map(({ ranges }) => Object.values(ranges).map(areaName))).toEqual([
        ["Data!C2:C13201", "Data!F2:F121", "Data!I2:I111"],
      ]);
    }
  });

  test("is found whole over empty rows deep inside it, and without the total at its end", async () => {
    const rows = longList((prefix, index) => prefix + (index + 1));
    rows.splice(9000, 0, [], []);
    rows.push(["Total", null, 123456]);
    const [{ ranges }] = await tablesIn(bookOf(rows));
    expect(areaName(ranges.costs)).toBe("Data!C2:C13203");
  });
});
