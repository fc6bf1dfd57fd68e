import { onSolveCommand } from "../excel/commands";
import { onEdits } from "../excel/edits";
import { loadProblems, saveProblem } from "../excel/saved/problems";
import { activeSheetName, onSelectionChange, selectedArea } from "../excel/selection";
import { takeSnapshot } from "../excel/read/snapshot";
import { writeSheets } from "../excel/write/write";
import { writeResults } from "../excel/write/write-results";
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
    writeResults,
    writeSheets,
  },
});

onSolveCommand(() => void store.solveAtSelection());
