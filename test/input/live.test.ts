import type { ReadOptions } from "../../src/input/labelled";
import { formulaRanges } from "../../src/input/load/live";
import { addressesOf, bookOf, read } from "./support/sheets";

async function liveRanges(sheet: string, ranges: string, options?: ReadOptions) {
  const found = await formulaRanges(bookOf(sheet), await read(sheet, ranges, options));
  return found && addressesOf(found);
}

const COSTS = "|P|Q; A|4|6; B|5|3; |20|30;;";

test.each([
  ["take in the labels", "|P|Q; A|4|6|50; B|5|3|40; |20|30", "B2:C3 D2:D3 B4:C4", "A1:C3 D2:D3 B4:C4"],
  ["stay bare without labels", "4|6|50; 5|3|40; 20|30", "A1:B2 C1:C2 A3:B3", "A1:B2 C1:C2 A3:B3"],
  ["take in the names of amounts", `${COSTS} B|40; A|50`, "B2:C3 B6:B7 B4:C4", "A1:C3 A6:B7 B4:C4"],
  [
    "take in the names of limits in another order",
    `${COSTS} |Q|P; A|1|2|50; B|3|4|40`,
    "B2:C3 D7:D8 B4:C4 B7:C8",
    "A1:C3 D7:D8 B4:C4 A6:C8",
  ],
  [
    "take in a list's names",
    "A|P|4||A|50; A|Q|6||B|40; B|P|5; ||||P|20; ||||Q|30",
    "C1:C3 F1:F2 F4:F5",
    "A1:C3 E1:F2 E4:F5",
  ],
])("ranges for formulas %s", async (_name, sheet, ranges, expected) => {
  expect(await liveRanges(sheet, ranges)).toBe(expected);
});

test("there are none when a formula would read another problem", async () => {
  expect(await liveRanges(`${COSTS} B|0|0|0|<=|40; A|0|0|0|<=|50`, "B2:C3 F6:F7 B4:C4")).toBeNull();
  expect(await liveRanges("4||50; 5|3|40; 20|30", "A1:B2 C1:C2 A3:B3", { blankCosts: "closed" })).toBeNull();
  expect(await liveRanges("4|6|50; 5|3|40; 20|30", "A1:B2 C1:C2 A3:B3", { sourcesInColumns: true })).toBeNull();
});
