/** Workbooks that are made of others: several as one, or one without some of its cells. */

import { type Area, contains, intersect } from "./area";
import type { Grid } from "./grid";
import { sheetNamed } from "./load";
import type { Workbook } from "./workbook";

/** `nameFor` gives a sheet its name in the joined workbook, beside the names that are taken. */
export async function joinWorkbooks(
  books: readonly Workbook[],
  nameFor: (sheet: string, book: number, taken: readonly string[]) => string,
): Promise<Workbook> {
  const outlines = await Promise.all(books.map((book) => book.outline()));
  const homes = new Map<string, { readonly book: Workbook; readonly sheet: string }>();
  const sheets = outlines.flatMap((own, at) =>
    own.sheets.map((sheet) => {
      const name = nameFor(sheet.name, at, [...homes.keys()]);
      homes.set(name, { book: books[at], sheet: sheet.name });
      return { ...sheet, name };
    }),
  );
  // How numbers are written is known only where every file that shows it agrees.
  const shown = outlines.flatMap(({ separators }) => separators ?? []);
  const outline = {
    sheets,
    names: [],
    separators: shown.every(({ decimal }) => decimal === shown[0].decimal) ? shown[0] : undefined,
  };
  const atHome = <T extends Area, R>(area: T, use: (book: Workbook, own: T) => R): R => {
    const { book, sheet } = homes.get(sheetNamed(outline, area.sheet).name)!;
    return use(book, { ...area, sheet });
  };
  return {
    outline: async () => outline,
    read: async (areas) =>
      (await Promise.all(areas.map((area) => atHome(area, (book, own) => book.read([own]))))).flat(),
    appearance: async (areas) =>
      (await Promise.all(areas.map((area) => atHome(area, (book, own) => book.appearance([own]))))).flat(),
    formulas: (area) => atHome(area, (book, own) => book.formulas(own)),
  };
}

/** A workbook as if some of its cells were empty. */
export async function withoutAreas(book: Workbook, gone: readonly Area[]): Promise<Workbook> {
  const whole = await book.outline();
  const sheets = whole.sheets.map((sheet) =>
    sheet.used && gone.some((area) => contains(area, { ...sheet.used!, sheet: sheet.name }))
      ? { ...sheet, used: null }
      : sheet,
  );
  const cleared = (grid: Grid, area: Area): Grid => {
    const boxes = gone.flatMap((own) => (own.sheet === area.sheet && intersect(own, area)) || []);
    if (boxes.length === 0) return grid;
    const copy = { ...grid, numbers: grid.numbers.slice(), otherIndex: grid.otherIndex.slice() };
    for (const box of boxes)
      for (let row = box.row; row < box.row + box.rows; row++) {
        const start = (row - area.row) * area.columns + box.column - area.column;
        copy.numbers.fill(NaN, start, start + box.columns);
        copy.otherIndex.fill(0, start, start + box.columns);
      }
    return copy;
  };
  return {
    outline: async () => ({ ...whole, sheets }),
    read: async (areas) => (await book.read(areas)).map((grid, at) => cleared(grid, areas[at])),
    appearance: (areas) => book.appearance(areas),
    formulas: (area) => book.formulas(area),
  };
}
