/** The formulas and the defined names of an .xlsx file. */
import type { Workbook as FileWorkbook } from "hucre/xlsx";
import { parseBox } from "../../cells/sheet/area";
import type { CellFormula, DefinedName } from "../../cells/sheet/formulas";
import type { StoredFormula } from "./xlsx-book";

export function definedNamesOf({ namedRanges = [] }: FileWorkbook): DefinedName[] {
  return namedRanges.map(({ name, range, scope }) => ({ name, sheet: scope, formula: range.replace(/^=/, "") }));
}

export function formulasOf(stored: readonly StoredFormula[]): CellFormula[] {
  const shared = new Map<number | undefined, Pick<CellFormula, "text" | "writtenFor">>();
  const formulas: CellFormula[] = [];
  for (const { row, column, source } of stored) {
    const { formula: text = "", formulaType: type, formulaRef = "", formulaSharedIndex: index } = source();
    if (text === "" && type !== "shared") continue;
    const cell = { row, column, rows: 1, columns: 1, text, isOrdinary: type !== "array" };
    if (type === "array") formulas.push({ ...cell, ...parseBox(formulaRef), isArray: true });
    else if (type !== "shared") formulas.push(cell);
    else {
      // The first cell of a shared formula holds its text.
      if (text) shared.set(index, { text, writtenFor: { row, column } });
      formulas.push({ ...cell, ...shared.get(index) });
    }
  }
  return formulas;
}
