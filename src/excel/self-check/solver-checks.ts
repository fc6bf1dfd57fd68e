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

/** The names belong to the scratch sheet, and go with it. They have two areas, a decimal and a function. */
async function checkHiddenName(sheet: string): Promise<string> {
  const given = { solver_adj: `'${sheet}'!$A$1:$B$2,'${sheet}'!$D$4`, solver_rhs1: "100.5", solver_rhs2: "SUM(0.5,2)" };
  await runExcel(async (context) => {
    const { names } = context.workbook.worksheets.getItem(sheet);
    for (const [name, formula] of Object.entries(given)) names.add(name, `=${formula}`).visible = false;
  });
  const { definedNames = [] } = await excelWorkbook.outline();
  // A function's name may come in the user's language, and the model then takes the name's value.
  const expected = { solver_adj: /!\$A\$1:\$B\$2,.*!\$D\$4$/, solver_rhs1: /^100\.5$/, solver_rhs2: /\(0\.5,2\)$/ };
  for (const [name, pattern] of Object.entries(expected)) {
    const formula = definedNames.find((defined) => defined.sheet === sheet && defined.name === name)?.formula;
    if (!pattern.test(formula ?? "")) throw new Error(`A hidden name came back as ${formula ?? "nothing"}.`);
  }
  return "A sheet's hidden names are listed with their formulas.";
}

async function checkFormulaText(sheet: string): Promise<string> {
  const [formula] = await excelWorkbook.formulas(parseArea("D7", sheet)!);
  if (formula?.text !== "SUM(A1:B2,0.5)") throw new Error(`A formula came back as ${formula?.text ?? "nothing"}.`);
  return "A formula is read in English notation.";
}
