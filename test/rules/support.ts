import { join } from "node:path";
import { cellAt } from "../../src/cells/sheet/grid";
import { openFile } from "../../src/cli/files/open";

export type Rows = (string | number | null)[][];

export const TENDER = join(__dirname, "tender.xlsx");
export const SHORTAGE = join(__dirname, "shortage-week1.xlsx");

/** The values of each sheet of a file. */
export async function sheetsIn(path: string): Promise<Record<string, Rows>> {
  const { book } = await openFile(path, {});
  const { sheets } = await book.outline();
  const grids = await book.read(sheets.map(({ name, used }) => ({ ...used!, sheet: name })));
  const rowsOf = (grid: (typeof grids)[number]) =>
    Array.from({ length: grid.rows }, (_, row) =>
      Array.from({ length: grid.columns }, (_, at) => cellAt(grid, row, at)),
    );
  return Object.fromEntries(sheets.map(({ name }, at) => [name, rowsOf(grids[at]) as Rows]));
}
