/** The open workbook, as the table reader sees it. Every call asks Excel afresh; snapshot.ts shares the answers. */
import type { Workbook } from "../../cells/sheet/workbook";
import { loadAppearance } from "./appearance";
import { loadContents, loadOutline } from "./outline";
import { readAreas } from "./read";

export const excelWorkbook: Workbook = {
  outline: () => loadContents().then(loadOutline),
  read: readAreas,
  appearance: loadAppearance,
  formulas: async (area) => (await import(/* webpackChunkName: "solver-cells" */ "./formulas")).readFormulas(area),
};
