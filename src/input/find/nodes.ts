/**
 * Finds amounts in one list of all the places. A column of types, the signs of the numbers, or a column for each side
 * tells the supplies from the demands.
 */

import { isWordy, nameLine } from "../../cells/values/names";
import { columnOf, isEmpty, kindAt, subview, type GridView, roughNumberAt, wordsAt } from "../../cells/sheet/grid-view";
import { LIST_REACH } from "../../cells/sheet/load";
import { sumOf } from "../../cells/values/sums";
import { AMOUNTS, mentions } from "../../cells/values/words";
import { sourceBiasOf } from "./candidates";
import { type Amounts, supplyBiasOf, PLAIN_SUPPLY_BIAS } from "./score-amounts";
import { type TableAxis, PROXIMITY } from "./amount-candidates";
import { headingOf } from "../headings/locate";
import { isSparse } from "../look-alikes";
import type { SheetIndex } from "./sheet-index";
import { scored } from "./terms";

/** Such a list scores as much as a line with shared labels and a heading that says supply or demand. */
const SCORE = scored({ proximity: PROXIMITY.labels, listOfPlaces: 3 });

/** The lines after a list's names, up to an empty one. */
function fieldsOf(run: GridView): GridView[] {
  const lines = Array.from({ length: LIST_REACH }, (_, offset) => columnOf(run, offset + 1));
  const end = lines.findIndex((line) => isEmpty(line) && kindAt(line, -1) === "blank");
  return end < 0 ? lines : lines.slice(0, end);
}

/**
 * Reads a line of types, such as Supply and Demand or Plant and Store. It gives 1 if the `own` rows are sources, -1 if
 * they are destinations, and otherwise 0.
 *     Cork  Plant  50
 *     Hull  Store  20
 */
function typeBias(line: GridView, own: readonly number[], others: readonly number[]): number {
  const biasAt = (rows: readonly number[]): number => {
    const [type, ...rest] = new Set(rows.map((row) => wordsAt(line, row)));
    return rest.length > 0
      ? 0
      : Math.sign(supplyBiasOf(type) || sourceBiasOf(type) || +(type === "S") - +(type === "D"));
  };
  return Math.sign(biasAt(own) - biasAt(others));
}

function amountsBeside(run: GridView, { opposite }: TableAxis): Amounts[] {
  const { keys } = nameLine(run);
  const [own, others] = [false, true].map((is) =>
    [...keys.keys()].filter((row) => opposite.keys.has(keys[row]) === is),
  );
  const isGrouped = own[own.length - 1] - own[0] < own.length;
  const fields = fieldsOf(run);
  const types = [columnOf(run, -1), ...fields].filter(isWordy);
  const type = types.map((line) => typeBias(line, own, others)).find(Boolean) ?? 0;
  const headed = fields.filter((line) => !isWordy(line) && mentions(headingOf(line), ...AMOUNTS));
  const quantities = fields.filter((line) => mentions(headingOf(line), "plan", "unit"));
  const numeric = fields.filter((line) => kindAt(line, own[0]) === "number");
  const lines = [headed, quantities].find(({ length }) => length > 0) ?? (numeric.length === 1 ? numeric : []);
  return lines.flatMap((line) => {
    const heading = headingOf(line);
    const numbers = own.map((row) => roughNumberAt(line, row));
    const sum = sumOf(numbers);
    const rest = sumOf(others.map((row) => roughNumberAt(line, row)));
    const isOwnColumn = rest === 0 && headed.length > 0;
    const goesOn = [-1, line.rows].some(
      (row) => kindAt(line, row) === "number" && !mentions(wordsAt(run, row), "total"),
    );
    if (sum === 0 || numbers.some((number) => number * sum < 0) || !(type || sum * rest < 0 || isOwnColumn)) return [];
    if (goesOn || mentions(heading, "cost", "actual", "minimum")) return [];
    return {
      line: isGrouped ? subview(line, own[0], 0, own.length, 1) : line,
      proximity: PROXIMITY.labels,
      ...SCORE,
      supplyBias: PLAIN_SUPPLY_BIAS * type || supplyBiasOf(heading) * Math.sign(sum),
      sum: Math.abs(sum),
      confirmed: true,
      mixed: !isGrouped,
    };
  });
}

/**
 * Finds the amounts of an axis in such a list. There are none if the matrix is as empty as a plan, or if a place is on
 * both sides and so passes goods on.
 */
export function amountsInNodeList(sheetIndex: SheetIndex, axis: TableAxis): Amounts[] {
  const [labels] = axis.labels;
  if (!labels || (axis.body && isSparse(axis.body)) || axis.opposite.keys.size !== axis.opposite.count) return [];
  return sheetIndex.runsOf([...labels.keys, ...axis.opposite.keys]).flatMap((run) => amountsBeside(run, axis));
}
