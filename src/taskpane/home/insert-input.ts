import type { Sheet } from "../../report/sheet/sheet";
import { convertRanges, isNetwork, type ProblemRanges } from "../../input/ranges";
import type { Box } from "../../cells/sheet/area";
import type { ProblemForm } from "../store/form";
import { withReading } from "../store/guess";
import type { Control } from "../store/job";
import type { PaneStore } from "../store/store";

/** Writes an input sheet of ours, and points the form at its `boxes`. `then` changes the form further. */
export async function insertInput(
  { workbook, switchTo }: PaneStore,
  { sheet, boxes }: { sheet: Sheet; boxes: ProblemRanges<Box> },
  { signal, onProgress }: Control,
  then: (form: ProblemForm) => ProblemForm,
): Promise<void> {
  const [name] = await workbook.writeSheets([sheet], { signal, onWait: (stage) => onProgress({ stage, fraction: 0 }) });
  const ranges = convertRanges(boxes, (box) => ({ ...box, sheet: name }));
  switchTo((form) => then(withReading(form, { ranges, sourcesInColumns: isNetwork(ranges) ? undefined : false })));
}
