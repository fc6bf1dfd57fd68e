import type { Cell } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import type { Separators } from "../../src/cells/sheet/workbook";
import { at, plain, read, refusal } from "./support/sheets";

const ENGLISH = { decimal: ".", thousands: "," };
const GERMAN = { decimal: ",", thousands: "." };

/** The cost that a cell gives in B2 of a small table. */
async function costOf(cell: Cell, neighbour: Cell = 1, separators?: Separators) {
  const rows = [
    [1, 1, 5],
    [neighbour, cell, 5],
    [5, 5],
  ];
  return (await read(memoryWorkbook([{ name: "Sheet1", rows }], { separators }), "A1:B2 C1:C2 A3:B3")).problem
    .costs[1][1];
}

test.each([0, -4, 999, 1e32, 0.1])("the number %s is itself", async (number) => {
  expect(await costOf(number)).toBe(number);
});

test.each(["M", "m", "x", "X", "-", "–", "—", "*", "NA", "n/a", "inf", "INF", "∞", " x "])(
  "%s closes a route",
  async (marker) => {
    expect(await costOf(marker)).toBeNull();
  },
);

test.each([
  [" 12 ", 12],
  ["\u00a012\u200b", 12],
  ["$12", 12],
  ["12,5 €", 12.5],
  ["R$ 7,25", 7.25],
  ["12 USD", 12],
  ["-£3", -3],
  ["£-3", -3],
  ["−3", -3],
  ["(12)", -12],
  ["($1,200.50)", -1200.5],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1\u202f234,5", 1234.5],
  ["1 234", 1234],
  ["1'234.5", 1234.5],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["12,34,567", 1234567],
  ["0,125", 0.125],
  ["1234,567", 1234.567],
  [".5", 0.5],
  ["７．５", 7.5],
  ["1e3", 1000],
  ["1,5E-2", 0.015],
])("the text %j is %s", async (text, number) => {
  expect(await costOf(text)).toBe(number);
});

test.each([
  "12 Forks",
  "1-2",
  "1 2",
  "1,2,3",
  "1.234.5",
  "1,234 567",
  "--3",
  "(-3)",
  "5%%",
  "0x10",
  "$",
  ".",
  "1e999",
  "3/4",
])("the text %j is refused", async (text) => {
  expect((await refusal(costOf(text))).diagnostics).toEqual([
    { message: `Sheet1!B2 holds the text "${text}". Enter a number, or x to close the route.`, area: at("B2") },
  ]);
});

describe("a lone separator before three digits", () => {
  test("is settled by the workbook", async () => {
    expect([await costOf("1,234", 1, ENGLISH), await costOf("1,234", 1, GERMAN)]).toEqual([1234, 1.234]);
    expect([await costOf("1.234", 1, ENGLISH), await costOf("1.234", 1, GERMAN)]).toEqual([1.234, 1234]);
  });

  test("is settled by the rest of the table first", async () => {
    expect([await costOf("1,234", "2.5"), await costOf("1,234", "2,5", ENGLISH)]).toEqual([1234, 1.234]);
  });

  test("is otherwise refused", async () => {
    expect((await refusal(costOf("1,234"))).message).toMatch(/^Sheet1!B2 .* thousands or decimals/);
    expect((await refusal(costOf("1.234", 1, { decimal: ",", thousands: " " }))).count).toBe(1);
  });
});

describe("a blank cost", () => {
  const SHEET = "|P|Q; A|1||5; B|' ||5; |5|5";

  test("is named, so that the pane can offer a remedy", async () => {
    const { diagnostics: remarks } = await refusal(read(SHEET, "B2:C3 D2:D3 B4:C4"));
    expect(remarks.map(({ area, kind }) => [area, kind])).toEqual(
      ["C2", "B3", "C3"].map((cell) => [at(cell), "blank-cost"]),
    );
  });

  test.each([
    ["closed", null],
    ["zero", 0],
  ] as const)("is %s when the user says so", async (blankCosts, value) => {
    for (const costs of ["B2:C3", "A1:C3"]) {
      expect(plain(await read(SHEET, `${costs} D2:D3 B4:C4`, { blankCosts })).costs).toEqual([
        [1, value],
        [value, value],
      ]);
    }
  });
});

test("every bad cell is listed at once", async () => {
  const rows = [
    [true, { error: "#REF!" }, 1, "lots"],
    [1, "tbc", Infinity, -5],
    [1, 2, 3, 4],
    [5, "x", null],
  ];
  const error = await refusal(read(memoryWorkbook([{ name: "Sheet1", rows }]), "A1:C3 D1:D3 A4:C4"));
  expect(error.diagnostics.map(({ message }) => message.split(". ")[0])).toEqual([
    "Sheet1!A1 holds TRUE",
    "Sheet1!B1 holds the error #REF!",
    'Sheet1!B2 holds the text "tbc"',
    "Sheet1!C2 holds a number too large to work with",
    'Sheet1!D1 holds the text "lots"',
    "Sheet1!D2 is -5, and a supply cannot be negative",
    'Sheet1!B4 holds the text "x"',
    "Sheet1!C4 is blank",
  ]);
  expect(error.message).toMatch(/\(7 more to fix\.\)$/);
});

test("a long list of bad cells is cut short, and still counted", async () => {
  const rows = [...new Array<Cell[]>(300).fill([1, { error: "#N/A" }, 5]), [5, 5]];
  const { diagnostics: remarks, count } = await refusal(
    read(memoryWorkbook([{ name: "Sheet1", rows }]), "A1:B300 C1:C300 A301:B301"),
  );
  expect([remarks.length, count]).toEqual([200, 300]);
});
