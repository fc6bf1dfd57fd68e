import { createEngine } from "../worker/engine";
import { startRunner } from "../worker/runner";
import { spawnWorker } from "../worker/spawn";
import { excelWorkbook } from "../excel/read/workbook";

/** The one engine of the runtime that the formulas and the pane share. */
export const engine = createEngine(excelWorkbook, () => startRunner(spawnWorker));
