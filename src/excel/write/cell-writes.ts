/** Turns a sheet's blocks into few writes of a safe size. */
import { type Block, cellText, type Content } from "../../report/sheet/sheet";
import { type Box, cellCount } from "../../cells/sheet/area";
import { around, tiles } from "../ranges";

/** One assignment to `Range.formulas`. `null` leaves a cell alone, so writes may overlap. */
export interface CellWrite {
  readonly box: Box;
  readonly entries: (string | number | null)[][];
  /** The approximate size of the write in a request. */
  readonly bytes: number;
}

/** Office.js would cut up anything larger itself, at the price of several more calls a piece. */
const WRITE_CELLS = 1500;
const WRITE_BYTES = 500_000;
/** A call weighs about as much as this many nulls, so a smaller gap between two blocks is cheaper to pad. */
const PADDING_CELLS = 60;

/** A block with its extent on the sheet. */
interface PlacedBlock extends Box {
  readonly block: Block;
}

export function* cellWrites(blocks: readonly Block[]): Generator<CellWrite> {
  const parts = blocks
    .map((block) => ({ row: block.row, column: block.column, ...shape(block), block }))
    .filter((part) => cellCount(part) > 0)
    .sort((a, b) => a.row - b.row || a.column - b.column);
  let group: PlacedBlock[] = [];
  let box: Box | undefined;
  for (const part of parts) {
    if (box && !worthJoining(box, part)) {
      yield* splitToSize(box, group, WRITE_CELLS);
      [group, box] = [[], undefined];
    }
    group.push(part);
    box = around(box ?? part, part);
  }
  if (box) yield* splitToSize(box, group, WRITE_CELLS);
}

function shape({ cells }: Block): Pick<Box, "rows" | "columns"> {
  return { rows: cells.length, columns: cells[0]?.length ?? 0 };
}

function worthJoining(box: Box, part: Box): boolean {
  const joined = cellCount(around(box, part));
  return joined <= WRITE_CELLS && joined <= cellCount(box) + cellCount(part) + PADDING_CELLS;
}

function* splitToSize(box: Box, parts: readonly PlacedBlock[], cells: number): Generator<CellWrite> {
  for (const tile of tiles(box, cells)) {
    const write = fill(tile, parts);
    if (write.bytes <= WRITE_BYTES || cellCount(tile) === 1) yield write;
    else yield* splitToSize(tile, parts, Math.ceil(cellCount(tile) / 4));
  }
}

function fill(box: Box, parts: readonly PlacedBlock[]): CellWrite {
  const entries = Array.from({ length: box.rows }, () => new Array<string | number | null>(box.columns).fill(null));
  let bytes = 5 * cellCount(box);
  for (const { row, column, rows, columns, block } of parts) {
    const bottom = Math.min(row + rows, box.row + box.rows);
    const right = Math.min(column + columns, box.column + box.columns);
    for (let r = Math.max(row, box.row); r < bottom; r++) {
      for (let c = Math.max(column, box.column); c < right; c++) {
        const entry = entryOf(block.cells[r - row][c - column]);
        entries[r - box.row][c - box.column] = entry;
        if (entry !== null) bytes += typeof entry === "string" ? 3 * entry.length : 20;
      }
    }
  }
  return { box, entries, bytes };
}

/** Excel reads a string as if it were typed. An apostrophe, which it drops, keeps `=1+1`, `007` and `1-2` as text. */
function entryOf(content: Content): string | number | null {
  if (typeof content === "string") return content === "" ? null : `'${cellText(content)}`;
  // JSON has no infinity: it would arrive as null, and leave a blank where a figure belongs.
  if (typeof content === "number") return Number.isFinite(content) ? content : "#NUM!";
  return content?.formula ?? null;
}
