/** Cuts a sheet into rectangular blocks of numbers, by growing each from its first number. */

import {
  countKinds,
  columnOf,
  transpose,
  indexAt,
  isEmpty,
  type Kind,
  kindAt,
  subview,
  type GridView,
  trim,
} from "../../cells/sheet/grid-view";

/** The most blank lines in a row that a block may have, where each has a label. */
const MOST_BLANK_LINES = 32;

const isData = (kind: Kind): boolean => kind === "number" || kind === "marker" || kind === "error";

export function isMostlyData(line: GridView): boolean {
  const { number, marker, error, text, sign } = countKinds(line);
  const isPairWithBadCell = line.rows === 2 && number === 1 && text === 1;
  return isPairWithBadCell || (number + marker + error > text + sign && (number > 0 || text === 0));
}

/**
 * A long line with numbers at its ends and in its middle is taken for data, which spares counting every cell of a large
 * matrix.
 */
const isLongRun = (line: GridView): boolean =>
  line.rows > 100 && [1, line.rows >> 1, line.rows - 2].every((row) => kindAt(line, row) === "number");

/** Adds columns on one side while they hold data, passing over blanks with a label and dashes without one. */
function widen(block: GridView, step: 1 | -1, claimed: Uint8Array): GridView {
  let added = 0;
  for (let distance = 1; distance <= added + MOST_BLANK_LINES; distance++) {
    const line = columnOf(block, step > 0 ? block.columns - 1 + distance : -distance);
    if (claimed[indexAt(line, 0, 0)] || claimed[indexAt(line, line.rows - 1, 0)]) break;
    const isLabelled = kindAt(line, -1) === "text";
    if (isLongRun(line)) added = distance;
    else if (!isMostlyData(line)) {
      if (!isEmpty(line) || !isLabelled) break;
    } else if (isLabelled || countKinds(line).marker + countKinds(line).blank < line.rows) added = distance;
  }
  return subview(block, 0, step > 0 ? 0 : -added, block.rows, block.columns + added);
}

function growFrom(seed: GridView, claimed: Uint8Array): GridView {
  for (let block = seed; ;) {
    const wider = widen(widen(block, 1, claimed), -1, claimed);
    const taller = transpose(widen(widen(transpose(wider), 1, claimed), -1, claimed));
    if (taller.rows === block.rows && taller.columns === block.columns) return trim(block)!;
    block = taller;
  }
}

/** The blocks of a sheet, in reading order. A block may take in supply, demand, totals and labels that are numbers. */
export function blocksOf(sheet: GridView): GridView[] {
  const claimed = new Uint8Array(sheet.rows * sheet.columns);
  const blocks: GridView[] = [];
  for (let row = 0; row < sheet.rows; row++) {
    for (let column = 0; column < sheet.columns; column++) {
      if (claimed[row * sheet.columns + column] || kindAt(sheet, row, column) !== "number") continue;
      const block = growFrom(subview(sheet, row, column, 1, 1), claimed);
      for (let line = 0; line < block.rows; line++) {
        const start = indexAt(block, line, 0);
        claimed.fill(1, start, start + block.columns);
      }
      blocks.push(block);
    }
  }
  return blocks.filter(({ rows, columns }) => rows * columns > 1);
}

/** Whether a line has data in every cell. */
export function isAllData(line: GridView): boolean {
  for (let row = 0; row < line.rows; row++) if (!isData(kindAt(line, row))) return false;
  return true;
}
