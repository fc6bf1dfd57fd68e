/** A workbook as the library reads it from the file, with its cells packed. */
import {
  type Cell as FileCell,
  type CellStyle,
  type CellValue,
  readXlsx,
  type Workbook as FileWorkbook,
} from "hucre/xlsx";
import type { Cell } from "../../cells/sheet/grid";
import { SparseCells } from "./sparse-cells";

export const UNCALCULATED = { error: "#UNCALCULATED" };

/** Its `formula` is empty in each cell of a shared formula but the first. */
export type FormulaSource = Pick<FileCell, "formula" | "formulaType" | "formulaRef" | "formulaSharedIndex">;

export interface StoredFormula {
  readonly row: number;
  readonly column: number;
  readonly result: Cell;
  /** Only a saved Solver model needs this, so it is not worked out before. */
  readonly source: () => FormulaSource;
}

export interface StoredSheet {
  readonly cells: SparseCells;
  readonly formulas: StoredFormula[];
  readonly hiddenRows: Set<number>;
}

export interface StoredBook {
  /** Its sheets' names, merges and tables, and its own names. */
  readonly file: FileWorkbook;
  /** One for each sheet of the `file`. */
  readonly sheets: readonly StoredSheet[];
  /** By the number that a cell has for its style. */
  readonly styles: readonly (CellStyle | undefined)[];
}

/** The library makes a date of any number in a date's format. In the 1904 system, which has no false leap day, that can be undone. */
const EPOCH = Date.UTC(1904, 0, 1);
const DAY = 86_400_000;

function valueOf(value: CellValue, { type, formula }: Partial<FileCell> = {}): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? { error: "#NUM!" } : (value.getTime() - EPOCH) / DAY;
  if (type === "error" && value) return { error: String(value) };
  return formula !== undefined && (value === null || type === "error") ? UNCALCULATED : value;
}

export async function readByLibrary(bytes: Buffer): Promise<StoredBook> {
  const file = await readXlsx(bytes, { readStyles: true, dateSystem: "1904" });
  const styles: (CellStyle | undefined)[] = [undefined];
  const sheets = file.sheets.map(({ rows, cells: details, rowDefs = [] }): StoredSheet => {
    const cells = new SparseCells(rows.length);
    const formulas: StoredFormula[] = [];
    rows.forEach((line, row) =>
      line.forEach((saved, column) => {
        const detail = details?.get(`${row},${column}`);
        const result = valueOf(saved, detail);
        const style = detail?.style ? styles.push(detail.style) - 1 : 0;
        if (typeof result === "number") cells.setNumber(row, column, result, style);
        else cells.setOther(row, column, cells.others.placeOf(result), style);
        if (detail?.formula !== undefined) formulas.push({ row, column, result, source: () => detail });
      }),
    );
    return { cells, formulas, hiddenRows: new Set([...rowDefs].flatMap(([row, { hidden }]) => (hidden ? row : []))) };
  });
  return { file, sheets, styles };
}
