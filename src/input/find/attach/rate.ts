/** The rate that goes with a table of distances, and a fee for each unit that stands beside it. */

import { DISTANCE_UNITS } from "../../../cells/values/units";
import { isRateHeading, saysMoney } from "../../headings/questions";
import { mentions, saysOnly } from "../../../cells/values/words";
import { type GridView, kindAt, subview, wordsAt } from "../../../cells/sheet/grid-view";

/** The one number to the right of a label, past a blank or an equals sign, or else below it. */
function valueBeside(label: GridView): GridView | undefined {
  const skip = +["blank", "sign"].includes(kindAt(label, 0, 1));
  const isLone = (row: number, column: number, down: number, across: number): boolean =>
    kindAt(label, row, column) === "number" && kindAt(label, row + down, column + across) !== "number";
  if (skip === 0 && isLone(0, 1, 0, 1)) return subview(label, 0, 1, 1, 1);
  if (isLone(1, 0, 1, 0)) return subview(label, 1, 0, 1, 1);
  return skip === 1 && isLone(0, 2, 0, 1) ? subview(label, 0, 2, 1, 1) : undefined;
}

function cellsSaying(sheet: GridView, accepts: (text: string) => boolean): GridView[] {
  const { otherIndex, others, columns } = sheet.backing.grid;
  const wanted = Uint8Array.from(others, (cell) => +(typeof cell === "string" && accepts(cell)));
  const cells: GridView[] = [];
  if (!wanted.includes(1)) return cells;
  otherIndex.forEach(
    (place, at) => wanted[place] && cells.push(subview(sheet, Math.floor(at / columns), at % columns, 1, 1)),
  );
  return cells;
}

/** The unit of distance that a text names, with any multiple of it. */
function unitIn(text: string): string {
  const multiple = mentions(text, "thousands", "hundreds") || /\b\d+ ?k?\b/i.test(text) ? "many " : "";
  return multiple + (DISTANCE_UNITS.find((unit) => mentions(text, unit)) ?? "");
}

/**
 * The cell of the rate for figures under this caption, if the sheets have exactly one and its unit agrees. A rate that
 * is not said to be for a distance counts only for figures that are said to be distances.
 */
export function rateCellFor(caption: string, sheets: readonly GridView[]): GridView | undefined {
  const isDistance = mentions(caption, "distance");
  if (saysMoney(caption)) return undefined;
  const isLabel = (text: string): boolean =>
    text.length < 80 &&
    (isRateHeading(text) || (isDistance && mentions(text, "rate", "tariff") && saysOnly(text, "cost", "plan")));
  const rates = sheets
    .flatMap((sheet) => cellsSaying(sheet, isLabel))
    .flatMap((label) => (valueBeside(label) ? { cell: valueBeside(label)!, unit: unitIn(wordsAt(label, 0)) } : []));
  if (rates.length !== 1) return undefined;
  const own = unitIn(caption);
  const { unit, cell } = rates[0];
  return own === unit || ((!own || !unit) && !unit.startsWith("many") && !own.startsWith("many")) ? cell : undefined;
}

/** A charge on each unit that is listed with the rate, such as a loading fee. */
export function feeBeside(rate: GridView): GridView | undefined {
  const fees = [-1, 1].filter((row) => {
    const label = wordsAt(rate, row, -1);
    const isLone = kindAt(rate, row) === "number" && kindAt(rate, row, 1) !== "number";
    return (
      isLone && mentions(label, "extra") && !mentions(label, "fixed", "total", "distance") && !/%|tax/i.test(label)
    );
  });
  return fees.length === 1 ? subview(rate, fees[0], 0, 1, 1) : undefined;
}
