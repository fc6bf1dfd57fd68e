/** A formula's values that know where on a sheet they come from. */

import type { Area } from "../cells/sheet/area";
import { type FormulaError, Matrix, type Value } from "../formula/values";

export class Reference extends Matrix {
  constructor(
    readonly area: Area,
    at: Matrix["at"],
  ) {
    super(area.rows, area.columns, at);
  }

  override part(down: number, across: number, rows: number, columns: number): Reference {
    const { sheet, row, column } = this.area;
    const area = { sheet, row: row + down, column: column + across, rows, columns };
    return new Reference(area, super.part(down, across, rows, columns).at);
  }
}

export const areaOf = (value?: Value): Area | undefined => (value instanceof Reference ? value.area : undefined);

/** An error value, with the cell that it was read from if it did not arise in the formula. */
export type TracedError = FormulaError & { readonly source?: Area };
