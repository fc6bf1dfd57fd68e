import { parseArea } from "../../../src/cells/sheet/area";
import { viewOfGrid } from "../../../src/cells/sheet/grid-view";
import { memoryWorkbook } from "../../../src/cells/sheet/memory";
import { coordinateMeaning, rateCardMeanings, termMeanings } from "../../../src/input/headings/lanes";
import { placeMeaning } from "../../../src/input/headings/questions";
import { loadMapping } from "../../../src/input/load/network/assemble";
import type { LoadOptions } from "../../../src/input/load/network/types";
import { columnsOf, withoutTopRows } from "../../../src/input/mapping/columns";
import type { ColumnMeaning } from "../../../src/input/mapping/meanings";
import { rowsOf } from "../support/sheets";

function meaningsOn(sheet: string, headings: string[]): ColumnMeaning[] {
  if (sheet === "Routes") return ["from", "to", "cost"];
  if (sheet === "Parameters") return termMeanings(headings).map((meaning) => meaning ?? "unknown");
  const atPlaces = (heading: string, at: number) =>
    at === 0 ? "name" : heading === "Type" ? "type" : (coordinateMeaning(heading) ?? placeMeaning(heading));
  return rateCardMeanings(headings) ?? headings.map(atPlaces);
}

/** Loads sheets that each hold one list under plain headings, so that these tests do not depend on the guesser. */
export async function loadSheets(sheets: Record<string, string>, options: LoadOptions = {}) {
  const given = Object.entries(sheets).map(([name, text]) => ({ name, rows: rowsOf(text) }));
  const areas = given.map(({ name, rows }) => ({
    ...parseArea("A1", name)!,
    rows: rows.length,
    columns: rows[0].length,
  }));
  const grids = await memoryWorkbook(given).read(areas);
  const views = grids.map((grid, at) => viewOfGrid(grid, "lists", areas[at]));
  const lists = views.map((view, at) => {
    const columns = columnsOf(withoutTopRows(view, 1));
    const meanings = meaningsOn(
      given[at].name,
      columns.map(({ heading }) => heading),
    );
    return { columns: columns.map((column, place) => ({ ...column, meaning: meanings[place] })) };
  });
  return loadMapping({ lists }, { routes: [], places: views }, { chains: true, ...options });
}

/** The spherical law of cosines, which shares no step with the product's haversine. */
export function greatCircle([a, b]: readonly number[], [c, d]: readonly number[]) {
  const [p, q, turn] = [a, c, d - b].map((degrees) => (degrees * Math.PI) / 180);
  return 6371 * Math.acos(Math.sin(p) * Math.sin(q) + Math.cos(p) * Math.cos(q) * Math.cos(turn));
}
