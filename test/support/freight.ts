import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { parseArea } from "../../src/cells/sheet/area";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { readTable } from "../../src/input/load/read";

/** A planner's table of 8 plants and 25 customers, with long names, as the cells of a sheet. */
export const FREIGHT: (string | number | null)[][] = parse(readFileSync(join(__dirname, "freight.csv")), {
  bom: true,
}).map((row: string[]) => row.map((text) => (text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text))));

export function freightTable() {
  const [costs, supply, demand] = ["B2:Z9", "AA2:AA9", "B10:Z10"].map((address) => parseArea(address, "Freight")!);
  return readTable(memoryWorkbook([{ name: "Freight", rows: FREIGHT }]), { costs, supply, demand });
}
