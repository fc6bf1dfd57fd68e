/** The formulas and the defined names of an .xlsx file. */
import type { Workbook as FileWorkbook } from "hucre/xlsx";
import { parseBox } from "../../cells/sheet/area";
import type { CellFormula, DefinedName } from "../../cells/sheet/formulas";
import type { StoredFormula } from "./xlsx-cells";
import { attribute, decodeXml } from "./xml-text";

const [typeOf, rangeOf, sharedIndexOf] = ["t", "ref", "si"].map(attribute);

export function definedNamesOf({ namedRanges = [] }: FileWorkbook): DefinedName[] {
  return namedRanges.map(({ name, range, scope }) => ({ name, sheet: scope, formula: range.replace(/^=/, "") }));
}

export function formulasOf(stored: readonly StoredFormula[]): CellFormula[] {
  const shared = new Map<string | undefined, Pick<CellFormula, "text" | "writtenFor">>();
  const formulas: CellFormula[] = [];
  for (const { row, column, attributes, content } of stored) {
    const [text, type] = [decodeXml(content), typeOf(attributes)];
    if (text === "" && type !== "shared") continue;
    const cell = { row, column, rows: 1, columns: 1, text, isOrdinary: type !== "array" };
    if (type === "array") formulas.push({ ...cell, ...parseBox(rangeOf(attributes) ?? ""), isArray: true });
    else if (type !== "shared") formulas.push(cell);
    else {
      // The first cell of a shared formula holds its text.
      if (text) shared.set(sharedIndexOf(attributes), { text, writtenFor: { row, column } });
      formulas.push({ ...cell, ...shared.get(sharedIndexOf(attributes)) });
    }
  }
  return formulas;
}
