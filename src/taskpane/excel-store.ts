import { onSolveCommand } from "../excel/commands";
import { onEdits } from "../excel/edits";
import { loadProblems, saveProblem } from "../excel/saved/problems";
import { activeSheetName, onSelectionChange, selectedArea } from "../excel/selection";
import { takeSnapshot } from "../excel/read/snapshot";
import { loadWrittenSheets } from "../excel/write/written-sheets";
import { engine } from "../functions/shared-engine";
import { createPaneStore } from "./store/store";

/** The one store of the page, connected to the shared engine and the open workbook. */
export const store = createPaneStore({
  engine,
  workbook: {
    activeSheetName,
    loadProblems,
    loadWrittenSheets,
    onEdits,
    onSelectionChange,
    saveProblem,
    selectedArea,
    takeSnapshot,
    // Nothing is written before a task has run, so the writer is no part of the first load.
    writeResults: async (...call) =>
      (await import(/* webpackChunkName: "writer" */ "../excel/write/write-results")).writeResults(...call),
    writeSheets: async (...call) =>
      (await import(/* webpackChunkName: "writer" */ "../excel/write/write")).writeSheets(...call),
  },
});

onSolveCommand(() => void store.solveAtSelection());
