/** Tries, on a scratch sheet, each thing that the add-in assumes of Excel. */
import { ExcelError, officeCode } from "../errors";
import { formulaChecks } from "./formula-checks";
import { hasExcelApi } from "../host";
import { removeWritten } from "../write/remove";
import { requestChecks } from "./request-checks";
import { runExcel } from "../run";
import { activateSheet, activeSheetName } from "../selection";
import { type Check, SCRATCH, sheetChecks } from "./sheet-checks";
import { solverChecks } from "./solver-checks";
import { writeSheets } from "../write/write";

export interface CheckResult {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
}

/**
 * Runs our checks and then `extra`, each of which returns what it saw or throws. Rejects only when it cannot start,
 * as while a cell is being edited. The scratch sheet is always removed.
 */
export async function checkExcel(extra: readonly Check[] = []): Promise<CheckResult[]> {
  const active = await activeSheetName();
  const results: CheckResult[] = [];
  const attempt = async ({ name, run }: Check): Promise<void> => {
    try {
      results.push({ name, ok: true, detail: await run() });
    } catch (error) {
      results.push({ name, ok: false, detail: describe(error) });
    }
  };

  let scratch: string | undefined;
  await attempt({
    name: "Adding a sheet",
    async run() {
      [scratch] = await writeSheets([SCRATCH]);
      return "A scratch sheet was written.";
    },
  });
  if (scratch !== undefined) {
    const name = scratch;
    const checks = [sheetChecks, formulaChecks, solverChecks, requestChecks].flatMap((list) => list(name));
    for (const check of checks) await attempt(check);
    await attempt({ name: "Removing a sheet", run: () => removeScratch(name, active) });
  }
  for (const check of extra) await attempt(check);
  return results;
}

async function removeScratch(name: string, active: string): Promise<string> {
  await removeWritten([name]);
  await activateSheet(active);
  const gone = await runExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    return sheet.isNullObject;
  });
  if (!gone) throw new Error(`The sheet "${name}" is still there. Delete it.`);
  return "The scratch sheet is gone.";
}

/** Office's own messages, and ours about a sheet, can hold the user's names. So those are left out. */
function describe(error: unknown): string {
  if (!(error instanceof ExcelError)) return error instanceof Error ? error.message : String(error);
  const text = error.code.startsWith("sheet-") ? "A sheet was renamed, hidden or deleted meanwhile." : error.message;
  const call = error.cause instanceof OfficeExtension.Error ? error.cause.debugInfo?.errorLocation : undefined;
  return `${text} [${[officeCode(error) ?? error.code, call].filter(Boolean).join(" at ")}]`;
}

/** Words the results as a report to copy. It describes this Excel and our test values, and nothing of the workbook. */
export function checkReport(results: readonly CheckResult[]): string {
  const { diagnostics, displayLanguage } = Office.context;
  let minor = 0;
  while (minor < 99 && hasExcelApi(`1.${minor + 1}`)) minor++;
  return [
    `LD-VAM self-check: ${results.filter(({ ok }) => ok).length} of ${results.length} passed`,
    `Excel ${diagnostics.version} (${diagnostics.platform}, ${displayLanguage}), ExcelApi 1.${minor}`,
    "",
    ...results.map(({ name, ok, detail }) => `${ok ? "ok    " : "FAILED"} ${name}: ${detail}`),
  ].join("\n");
}
