/** Reads any number of cells in replies that stay under Excel's 5 MB. */
import { type Area, type Box, cellCount } from "../../cells/sheet/area";
import { type Cell, createGrid, fillGrid, type Grid } from "../../cells/sheet/grid";
import { hasCode } from "../errors";
import { queryOnSheets } from "./query";
import { around, rangeOf, tiles } from "../ranges";

/** A number takes at most 25 bytes, so only long texts can push this many cells past the limit. */
const CELLS_PER_SYNC = 150_000;
/** Up to this many cells, asking for every type at once is cheaper than a second round trip for some of them. */
const TYPED_CELLS = 20_000;

/** A part of an area, and the grid that it goes into. */
interface Piece extends Area {
  readonly whole: Area;
  readonly grid: Grid;
}

export async function readAreas(areas: readonly Area[]): Promise<Grid[]> {
  const pieces = areas.map((area) => ({ ...area, whole: area, grid: createGrid(area.rows, area.columns) }));
  await readPieces(pieces, CELLS_PER_SYNC);
  return pieces.map(({ grid }) => grid);
}

/** Nothing tells the size of a reply beforehand, so a batch that Excel refuses is asked for again in smaller ones. */
async function readPieces(pieces: readonly Piece[], cellsPerSync: number): Promise<void> {
  for (const batch of batches(pieces, cellsPerSync)) {
    try {
      await readBatch(batch);
    } catch (error) {
      const cells = cellsIn(batch);
      if (!hasCode(error, "too-large") || cells === 1) throw error;
      await readPieces(batch, Math.ceil(cells / 4));
    }
  }
}

function* batches(pieces: readonly Piece[], cellsPerSync: number): Generator<Piece[]> {
  let batch: Piece[] = [];
  let cells = 0;
  for (const tile of pieces.flatMap((piece) => [...tiles(piece, cellsPerSync)])) {
    if (cells + cellCount(tile) > cellsPerSync) {
      yield batch;
      [batch, cells] = [[], 0];
    }
    batch.push(tile);
    cells += cellCount(tile);
  }
  if (batch.length > 0) yield batch;
}

function cellsIn(boxes: readonly Box[]): number {
  return boxes.reduce((sum, box) => sum + cellCount(box), 0);
}

async function readBatch(batch: readonly Piece[]): Promise<void> {
  const withTypes = cellsIn(batch) <= TYPED_CELLS;
  const ranges = await queryOnSheets(batch, (context) => {
    const loading = batch.map((piece) => rangeOf(context, piece).load(withTypes ? "values,valueTypes" : "values"));
    return () => loading;
  });
  const values = ranges.map((range): Cell[][] => range.values);
  if (withTypes) ranges.forEach((range, i) => markErrors(values[i], range.valueTypes, { row: 0, column: 0 }));
  else await markErrorsNearHashes(batch, values);
  batch.forEach(({ grid, whole, row, column }, i) => fillGrid(grid, values[i], row - whole.row, column - whole.column));
}

/** An error arrives as its text, which starts with # in every language. Only around such cells do we ask for types. */
async function markErrorsNearHashes(batch: readonly Piece[], values: Cell[][][]): Promise<void> {
  await Promise.all(
    batch.map(async ({ sheet, row, column }, i) => {
      const box = boxOfHashes(values[i]);
      if (!box) return;
      const area = { ...box, sheet, row: row + box.row, column: column + box.column };
      const types = await queryOnSheets([area], (context) => {
        const range = rangeOf(context, area).load("valueTypes");
        return () => range.valueTypes;
      });
      markErrors(values[i], types, box);
    }),
  );
}

/** Replaces the texts of error cells by errors. `types` covers a part of `cells` that starts at `corner`. */
function markErrors(cells: Cell[][], types: readonly string[][], corner: Pick<Box, "row" | "column">): void {
  const shared = new Map<string, Cell>();
  types.forEach((typeLine, down) => {
    const line = cells[corner.row + down];
    typeLine.forEach((type, across) => {
      const text = line[corner.column + across];
      if (type === "String" || !startsWithHash(text)) return;
      if (!shared.has(text)) shared.set(text, { error: text });
      line[corner.column + across] = shared.get(text) ?? null;
    });
  });
}

function startsWithHash(cell: Cell): cell is string {
  return typeof cell === "string" && cell.startsWith("#");
}

function boxOfHashes(values: readonly Cell[][]): Box | null {
  let box: Box | null = null;
  for (let row = 0; row < values.length; row++) {
    const line = values[row];
    for (let column = 0; column < line.length; column++) {
      if (typeof line[column] === "number" || !startsWithHash(line[column])) continue;
      const cell = { row, column, rows: 1, columns: 1 };
      box = around(box ?? cell, cell);
    }
  }
  return box;
}
