/**
 * The one rule for stale results: a result is out of date once the cells that it was worked out from have changed.
 * Excel raises no event for a formula that recalculates, so after any edit those cells are read again and compared.
 */
import { type Area, intersect, grow } from "../../cells/sheet/area";
import { cellAt } from "../../cells/sheet/grid";
import type { Workbook } from "../../cells/sheet/workbook";
import { checksumOf } from "../../core/checksum";
import type { Basis } from "./job";
import type { StoreContext } from "./state";

/** The problem in the form as it is now. inspection.ts does the comparing. */
export function problemBasis({ state }: StoreContext): Basis {
  const { edits } = state.get();
  return (onChange) => state.subscribe(() => void (state.get().lastChange > edits && onChange()));
}

/** Some further cells as `book` has them, with their labels and any line that is added at their edges. */
export async function cellsBasis({ state, workbook }: StoreContext, area: Area, book: Workbook): Promise<Basis> {
  const fingerprintIn = async (source: Workbook): Promise<string> => {
    const { sheets } = await source.outline();
    const used = sheets.find(({ name }) => name.toLowerCase() === area.sheet.toLowerCase())?.used;
    const watched = used && intersect(grow(area, 1, 1, 1, 1), used);
    const [grid] = watched ? await source.read([watched]) : [];
    // Blanks are left out, so that the used range may grow for cells elsewhere.
    const cells = grid ? Array.from(grid.numbers, (_, at) => [Math.floor(at / grid.columns), at % grid.columns]) : [];
    const filled = cells.map(([row, column]) => [
      watched!.row + row,
      watched!.column + column,
      cellAt(grid, row, column),
    ]);
    return checksumOf(filled.filter(([, , value]) => value !== null));
  };
  let { edits } = state.get();
  const fingerprint = await fingerprintIn(book);
  return (onChange) => {
    async function compare(): Promise<void> {
      if (state.get().edits === edits) return;
      ({ edits } = state.get());
      if ((await fingerprintIn(workbook.takeSnapshot()).catch(() => null)) !== fingerprint) onChange();
    }
    void compare();
    return state.subscribe(() => void compare());
  };
}
