import type { Workbook } from "../../cells/sheet/workbook";

export interface OpenFile {
  readonly book: Workbook;
  readonly notices: readonly string[];
}
