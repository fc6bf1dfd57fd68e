/** Everything outside itself that the store uses. The pane passes the real engine and Excel, and tests pass their own. */
import type { Engine } from "../../worker/engine";
import type * as Edits from "../../excel/edits";
import type * as Saved from "../../excel/saved/problems";
import type * as Selection from "../../excel/selection";
import type * as Snapshots from "../../excel/read/snapshot";
import type * as Write from "../../excel/write/write";
import type * as Results from "../../excel/write/write-results";
import type * as Records from "../../excel/write/written-sheets";

export type PaneWorkbook = Pick<typeof Saved, "loadProblems" | "saveProblem"> &
  Pick<typeof Selection, "activeSheetName" | "onSelectionChange" | "selectedArea"> &
  Pick<typeof Edits, "onEdits"> &
  Pick<typeof Snapshots, "takeSnapshot"> &
  Pick<typeof Write, "writeSheets"> &
  Pick<typeof Results, "writeResults"> &
  Pick<typeof Records, "loadWrittenSheets">;

export interface Ports {
  readonly engine: Pick<Engine, "run">;
  readonly workbook: PaneWorkbook;
}
