/** The self-check's trials of how Excel treats the add-in's requests, as against its cells. */
import { EMPTY_SHEET } from "../../report/sheet/sheet";
import { drawSteps } from "../write/draw";
import { officeCode } from "../errors";
import { blockedAddresses, hasExcelApi } from "../host";
import { runExcel } from "../run";
import { type Check, expectSame } from "./sheet-checks";

/** The policy blocks Office.js's telemetry on purpose. */
const TELEMETRY = /telemetry|\.(aria|events\.data)\.microsoft\.com/;

export function requestChecks(sheet: string): Check[] {
  return [
    { name: "One undo step", run: () => checkUndoGroup(sheet) },
    { name: "A sheet name that is taken", run: () => checkNameClash(sheet) },
    { name: "Blocked content", run: checkContentPolicy },
  ];
}

/** No call can press Ctrl+Z, so this shows only that Excel accepts a group of several syncs. */
async function checkUndoGroup(sheet: string): Promise<string> {
  if (!hasExcelApi("1.20")) return "This Excel has no undo groups. The pane's Remove link takes a result back.";
  await runExcel(
    async (context, sync) => {
      const target = { worksheet: context.workbook.worksheets.getItem(sheet), separator: null, points: Number };
      for (const column of [0, 1]) {
        const blocks = [{ row: 20, column, cells: [[{ formula: "=A1" }]] }];
        for (const step of drawSteps({ ...EMPTY_SHEET, blocks }, target)) step.queue();
        await sync();
      }
    },
    { undoGroup: true },
  );
  return "Excel accepts several writes as one undo group.";
}

/** The writer relies on this to tell its own new sheets from one that someone else has just given the same name. */
async function checkNameClash(sheet: string): Promise<string> {
  const outcome = await runExcel(async (context) => {
    context.trace("before");
    context.workbook.worksheets.add(sheet);
    context.trace("after");
  }).catch((error) => [officeCode(error), error.cause?.traceMessages]);
  expectSame("The refusal and its traces", outcome, ["ItemAlreadyExists", ["before"]]);
  return "Excel refuses the name, and tells how far the request got.";
}

async function checkContentPolicy(): Promise<string> {
  const blocked = blockedAddresses().filter((address) => !TELEMETRY.test(address));
  if (blocked.length > 0) throw new Error(`The page's security policy blocked ${blocked.join(", ")}.`);
  return "The page's security policy has blocked nothing that the add-in needs.";
}
