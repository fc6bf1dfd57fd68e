/** The sheets that were read, indexed for looking up labels and headings. */

import { closeUpIn } from "../../cells/sheet/skipped-lines";
import { keyOf } from "../../cells/values/names";
import { tidy } from "../../cells/values/numbers";
import { transpose, kindAt, otherCellsIn, subview, type GridView, textAt } from "../../cells/sheet/grid-view";
import { AMOUNTS, mentions } from "../../cells/values/words";
import type { NamedArea } from "../../cells/sheet/workbook";
import { isAllData } from "./blocks";

/** A search stops after this many cells, which bounds the work on a sheet that repeats a word thousands of times. */
const MOST_CELLS = 300;

/** The cells of a sheet, up to a limit, that hold a number or a text that passes a test. */
function cellsWith(sheet: GridView, number: number, accepts: (text: string, place: number) => boolean): GridView[] {
  const { grid } = sheet.backing;
  const { numbers, otherIndex, others, columns } = grid;
  const wanted = others.map((cell, place) => typeof cell === "string" && accepts(cell, place));
  const found = Array.from(
    otherCellsIn(grid)
      .filter((index) => wanted[otherIndex[index]])
      .subarray(0, MOST_CELLS),
  );
  let index = Number.isNaN(number) ? -1 : numbers.indexOf(number);
  for (let count = 0; index >= 0 && count < MOST_CELLS; count++, index = numbers.indexOf(number, index + 1))
    found.push(index);
  return found
    .sort((a, b) => a - b)
    .slice(0, MOST_CELLS)
    .map((cell) => subview(sheet, Math.floor(cell / columns), cell % columns, 1, 1));
}

interface TellingLine {
  readonly line: GridView;
  /** This is set when the line is a named range. */
  readonly name?: string;
}

export class SheetIndex {
  private readonly labelCells = new Map<string, GridView[]>();
  private readonly ownIndexes = new Map<GridView["backing"], SheetIndex>();
  private readonly keys: string[][];
  private readonly linesByLength = new Map<number, TellingLine[]>();
  /** Where a line of amounts may start: after a word such as supply or demand, or beside the first of some signs. */
  private readonly starts: readonly GridView[];
  private readonly namedLines: readonly TellingLine[];

  constructor(
    readonly sheets: readonly GridView[],
    private readonly names: readonly NamedArea[],
  ) {
    this.keys = sheets.map(({ backing }) =>
      backing.grid.others.map((cell) => (typeof cell === "string" ? keyOf(tidy(cell)) : "")),
    );
    const bothWays = (accepts: (text: string) => boolean): GridView[] =>
      sheets.flatMap((sheet) => cellsWith(sheet, NaN, accepts)).flatMap((cell) => [cell, transpose(cell)]);
    const signs = bothWays((text) => /[<>=≤≥≦≧⩽⩾]/.test(text));
    const headings = bothWays((text) => mentions(text, ...AMOUNTS));
    this.starts = [
      ...headings.map((cell) => subview(cell, kindAt(cell, 1) === "blank" ? 2 : 1, 0, 1, 1)),
      ...headings
        .filter((cell) => cell.transposed && kindAt(cell, 1) === "blank")
        .map((cell) => subview(cell, 0, 1, 1, 1)),
      ...signs
        .filter((cell) => kindAt(cell, 0) === "sign" && kindAt(cell, -1) !== "sign")
        .map((cell) => subview(cell, 0, 1, 1, 1)),
    ];
    this.namedLines = names.flatMap(({ name, area }) => {
      const sheet = sheets.find(({ backing }) => backing.sheet === area.sheet);
      if (!sheet || Math.min(area.rows, area.columns) > 1 || !mentions(name, ...AMOUNTS)) return [];
      const line = closeUpIn(sheet, area);
      return { name, line: area.columns > 1 ? transpose(line) : line };
    });
  }

  /** The index of a block's own sheet alone. */
  ofSheetWith({ backing }: GridView): SheetIndex {
    const own = this.sheets.filter((sheet) => sheet.backing === backing);
    return this.ownIndexes.get(backing) ?? this.ownIndexes.set(backing, new SheetIndex(own, this.names)).get(backing)!;
  }

  /**
   * Finds the lines of this length that a heading, a sign or a name points to. One more number may follow, as a total.
   */
  linesOfLength(length: number): TellingLine[] {
    let lines = this.linesByLength.get(length);
    if (!lines) {
      const runs = this.starts.map((start) => ({ line: subview(start, 0, 0, length, 1) }));
      const ended = runs.filter(
        ({ line }) => kindAt(line, length + 1) !== "number" || kindAt(line, length) !== "number",
      );
      lines = [...ended, ...this.namedLines].filter(({ line }) => line.rows === length && isAllData(line));
      this.linesByLength.set(length, lines);
    }
    return lines;
  }

  /**
   * Finds every run of cells, down or across, that holds exactly these labels in any order. Each is given as a column.
   */
  runsOf(keys: readonly string[]): GridView[] {
    const wanted = new Set(keys);
    return this.cellsLabelled(keys[0]).flatMap((cell) =>
      [cell, transpose(cell)].flatMap((start) => {
        const seen = new Set([keys[0]]);
        const extend = (step: number): number => {
          for (let length = 0; ; length++) {
            const key = keyOf(textAt(start, step * (length + 1)));
            if (!wanted.has(key) || seen.has(key)) return length;
            seen.add(key);
          }
        };
        const after = extend(1);
        const before = extend(-1);
        return seen.size === keys.length ? subview(start, -before, 0, before + 1 + after, 1) : [];
      }),
    );
  }

  private cellsLabelled(key: string): GridView[] {
    let cells = this.labelCells.get(key);
    if (!cells) {
      const search = (sheet: GridView, index: number): GridView[] =>
        cellsWith(sheet, Number(key), (_, place) => this.keys[index][place] === key);
      this.labelCells.set(key, (cells = key ? this.sheets.flatMap(search) : []));
    }
    return cells;
  }
}
