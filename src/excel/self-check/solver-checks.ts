/** The self-check's trials of what reading a saved Solver model assumes. */
import { parseArea } from "../../cells/sheet/area";
import { runExcel } from "../run";
import type { Check } from "./sheet-checks";
import { excelWorkbook } from "../read/workbook";

export function solverChecks(sheet: string): Check[] {
  return [
    { name: "Solver's hidden names", run: () => checkHiddenName(sheet) },
    { name: "Reading formulas", run: () => checkFormulaText(sheet) },
  ];
}

/** The name belongs to the scratch sheet, and goes with it. */
async function checkHiddenName(sheet: string): Promise<string> {
  await runExcel(async (context) => {
    context.workbook.worksheets.getItem(sheet).names.add("solver_adj", `='${sheet}'!$A$1:$B$2`).visible = false;
  });
  const { definedNames = [] } = await excelWorkbook.outline();
  const formula = definedNames.find((name) => name.sheet === sheet)?.formula;
  if (!formula?.endsWith("!$A$1:$B$2")) throw new Error(`A hidden name came back as ${formula ?? "nothing"}.`);
  return "A sheet's hidden name is listed with its formula.";
}

async function checkFormulaText(sheet: string): Promise<string> {
  const [formula] = await excelWorkbook.formulas(parseArea("D7", sheet)!);
  if (formula?.text !== "SUM(A1:B2,0.5)") throw new Error(`A formula came back as ${formula?.text ?? "nothing"}.`);
  return "A formula is read in English notation.";
}
