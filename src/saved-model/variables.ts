/** The variable cells, numbered block by block and row by row. */

import { type Area, cellCount, SHEET_ROWS } from "../cells/sheet/area";
import { cellOf } from "./cells";
import { LIMITS, PastLimit } from "./declined";

export class Variables {
  readonly cells: Area[] = [];
  /** For each variable, the block that first names it. Blocks may overlap. */
  readonly blockOf: number[] = [];
  private readonly indices = new Map<string, Map<number, number>>();

  constructor(readonly blocks: readonly Area[]) {
    const count = blocks.reduce((sum, block) => sum + cellCount(block), 0);
    if (count > LIMITS.variables) throw new PastLimit(LIMITS.variables, "variable cells");
    blocks.forEach((block, number) => {
      const indices = this.indices.get(block.sheet) ?? new Map<number, number>();
      this.indices.set(block.sheet, indices);
      for (let index = 0; index < cellCount(block); index++) {
        const cell = cellOf(block, index);
        if (this.at(cell) >= 0) continue;
        indices.set(cell.column * SHEET_ROWS + cell.row, this.cells.push(cell) - 1);
        this.blockOf.push(number);
      }
    });
  }

  /** The variable in an area's first cell, or in one at a distance from it, or -1. */
  at({ sheet, row, column }: Area, down = 0, across = 0): number {
    return this.indices.get(sheet)?.get((column + across) * SHEET_ROWS + row + down) ?? -1;
  }
}
