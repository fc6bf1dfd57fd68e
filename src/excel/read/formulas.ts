/** Reads the formulas of an area, with the extents of its array formulas and spills. */
import { type Area, cellCount } from "../../cells/sheet/area";
import type { CellFormula } from "../../cells/sheet/formulas";
import { hasCode } from "../errors";
import { hasExcelApi } from "../host";
import { queryOnSheets, runOnSheets } from "./query";
import { areaOf, rangeOf, tiles } from "../ranges";

const CELLS_PER_SYNC = 50_000;
const SPILLS_PER_SYNC = 1000;
/** What makes the same text mean something else in each cell. */
const OWN_POSITION = /@|#This Row|\b(ROW|COLUMN)\(\)/i;

/** Each formula's text, by row and then column of the sheet. Both levels are sparse. */
type Texts = (string | undefined)[][];

/** Excel gives a text that starts with `=` just as it gives a formula, so such texts are among the results. */
export async function readFormulas(area: Area): Promise<CellFormula[]> {
  const texts: Texts = [];
  const hasSpill = await readTexts(area, CELLS_PER_SYNC, texts);
  const formulas = joinArrays(texts);
  return hasSpill ? withSpills(area.sheet, formulas) : formulas;
}

/** Returns whether anything in the area spills. A tile whose reply is too large is asked for again in parts. */
async function readTexts(area: Area, cellsPerSync: number, texts: Texts): Promise<boolean> {
  const knowsSpills = hasExcelApi("1.12");
  let hasSpill = false;
  for (const tile of tiles(area, cellsPerSync)) {
    try {
      const range = await queryOnSheets([tile], (context) => {
        const loading = rangeOf(context, tile).load(knowsSpills ? "formulas,hasSpill" : "formulas");
        return () => loading;
      });
      range.formulas.forEach((line: unknown[], down) =>
        line.forEach((text, across) => {
          if (typeof text !== "string" || !text.startsWith("=")) return;
          (texts[tile.row + down] ??= [])[tile.column + across] = text.slice(1);
        }),
      );
      // It is null when only some of the cells spill.
      if (knowsSpills && range.hasSpill !== false) hasSpill = true;
    } catch (error) {
      if (!hasCode(error, "too-large") || cellCount(tile) === 1) throw error;
      if (await readTexts(tile, Math.ceil(cellCount(tile) / 4), texts)) hasSpill = true;
    }
  }
  return hasSpill;
}

/**
 * No call at ExcelApi 1.9 tells an old-style array formula, but each of its cells shows the same text. A block of
 * ordinary formulas with one text has one value, so it comes to no harm by being read as an array. Empties `texts`.
 */
function joinArrays(texts: Texts): CellFormula[] {
  const formulas: CellFormula[] = [];
  texts.forEach((line, row) =>
    line.forEach((text, column) => {
      if (text === undefined) return;
      let [rows, columns] = [1, 1];
      const isRepeatedIn = (other: Texts[number] = []): boolean =>
        Array.from({ length: columns }).every((_, across) => other[column + across] === text);
      if (!OWN_POSITION.test(text)) {
        while (line[column + columns] === text) columns++;
        while (isRepeatedIn(texts[row + rows])) rows++;
      }
      for (let down = 0; down < rows; down++) texts[row + down].fill(undefined, column, column + columns);
      formulas.push({ row, column, rows, columns, text, ...(rows * columns > 1 && { isArray: true }) });
    }),
  );
  return formulas;
}

async function withSpills(sheet: string, formulas: CellFormula[]): Promise<CellFormula[]> {
  const taken = new Set(formulas.map(({ row, column }) => `${row} ${column}`));
  const hasRoom = ({ row, column, isArray }: CellFormula): boolean =>
    !isArray && !(taken.has(`${row + 1} ${column}`) && taken.has(`${row} ${column + 1}`));
  const candidates = formulas.flatMap((formula, index) => (hasRoom(formula) ? index : []));
  for (let first = 0; first < candidates.length; first += SPILLS_PER_SYNC) {
    const batch = candidates.slice(first, first + SPILLS_PER_SYNC);
    const spills = await runOnSheets([{ sheet }], async (context) =>
      batch.map((index) => {
        const anchor = rangeOf(context, { ...formulas[index], sheet });
        return anchor.getSpillingToRangeOrNullObject().load("address").untrack();
      }),
    );
    spills.forEach((spill, at) => {
      if (spill.isNullObject) return;
      const { rows, columns } = areaOf(spill);
      formulas[batch[at]] = { ...formulas[batch[at]], rows, columns, isArray: true };
    });
  }
  return formulas;
}
