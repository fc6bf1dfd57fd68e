/**
 * Rivals' totals as a paper printed them: a column for each, under its name. Its rows are in the order of the problems,
 * unless a first column names them. A total that is not known is left blank.
 */
import { TableError } from "../../cells/diagnostic";
import { type Area, areaName } from "../../cells/sheet/area";
import { areaOf, type GridView, kindAt, subview, textAt, valueAt } from "../../cells/sheet/grid-view";
import { quote } from "../../cells/values/diagnostics";
import { keyOf } from "../../cells/values/names";
import { parseNumber, provenMark } from "../../cells/values/numbers";
import type { Separators } from "../../cells/sheet/workbook";
import { advantage } from "../../core/compare/benchmark/summary";
import type { Trial } from "../../core/compare/benchmark/trials";
import { listOf } from "../../core/phrases";
import { counted, numberText } from "../../report/words";

export interface PublishedCells {
  readonly view: GridView;
  readonly separators?: Separators;
}

export interface Published {
  readonly columns: readonly { readonly name: string; readonly totals: readonly (number | null)[] }[];
  readonly warnings: readonly string[];
}

const MOST_RIVALS = 50;
/** Papers put a dash where they have no total. */
const NO_TOTAL = /^([-–—]|n\/?a)?$/i;

export function readPublished({ view, separators }: PublishedCells, trials: readonly Trial[]): Published {
  const place = (row: number, column: number): Area => areaOf(subview(view, row, column, 1, 1));
  function refuse(fault: string, area = areaOf(view)): never {
    throw new TableError([{ area, message: `The published totals, at ${areaName(area)}, ${fault}` }]);
  }
  function totalAt(row: number, column: number): number | null | undefined {
    const value = valueAt(view, row, column);
    if (typeof value === "number") return value;
    const text = textAt(view, row, column).replace(/\*$/, "").trim();
    if (kindAt(view, row, column) !== "error" && NO_TOTAL.test(text)) return null;
    const number = parseNumber(text);
    if (!number) return undefined;
    // Text such as 1,234 is read as the workbook writes numbers, unless only the other reading is possible.
    const mark = provenMark(number) ?? (separators?.decimal === "," ? "," : ".");
    return number[mark];
  }
  const all = Array.from({ length: view.columns }, (_, column) => column);
  const isFilled = (row: number): boolean => all.some((column) => kindAt(view, row, column) !== "blank");
  const [top, ...filled] = Array.from({ length: view.rows }, (_, row) => row).filter(isFilled);
  if (filled.length === 0) refuse("hold no totals. Give each rival's name, with its totals below it.");
  const places = new Map(trials.map(({ name }, at) => [keyOf(name), at]));
  const problemAt = (row: number): number | undefined => places.get(keyOf(textAt(view, row, 0)));
  const isNamed =
    view.columns > 1 && filled.some((row) => totalAt(row, 0) === undefined || problemAt(row) !== undefined);
  const columns = all
    .slice(isNamed ? 1 : 0)
    .filter((column) => [top, ...filled].some((row) => kindAt(view, row, column) !== "blank"));
  if (columns.length > MOST_RIVALS) refuse(`have more than ${MOST_RIVALS} columns. Give only those of the rivals.`);

  const warnings: string[] = [];
  let rowOf: (problem: number) => number | undefined = (problem) => top + 1 + problem;
  if (isNamed) {
    const rows = new Map<number | undefined, number>();
    for (const row of filled.filter((each) => problemAt(each) !== undefined)) {
      if (rows.has(problemAt(row)))
        refuse(`name ${quote(textAt(view, row, 0))} a second time. Keep one row.`, place(row, 0));
      rows.set(problemAt(row), row);
    }
    const unknown = filled.filter((row) => problemAt(row) === undefined).map((row) => textAt(view, row, 0));
    const names = listOf(trials, ({ name }) => quote(name));
    if (rows.size === 0) refuse(`name none of the problems in their first column. Those are ${names}.`);
    if (unknown.length > 0)
      warnings.push(
        `The published totals for ${listOf(unknown, quote)} were not used, since no problem that ran has such a name.`,
      );
    rowOf = (problem) => rows.get(problem);
  } else {
    const count = Math.max(filled.at(-1)! - top, Math.min(view.rows - 1 - top, trials.length));
    const remedy = "Give a row for each, or put the problems' names in a first column.";
    if (count !== trials.length)
      refuse(`have ${counted(count, "row")}, and ${counted(trials.length, "problem")} ran. ${remedy}`);
  }

  const rivals = columns.map((column) => {
    if (kindAt(view, top, column) !== "text")
      refuse("have no heading. Put the rival's name above its totals.", place(top, column));
    const name = textAt(view, top, column);
    const totals = trials.map((trial, problem) => {
      const row = rowOf(problem);
      const total = row === undefined ? null : totalAt(row, column);
      if (total === undefined)
        refuse(`hold ${quote(textAt(view, row!, column))}. Give a number, or leave it blank.`, place(row!, column));
      if (total === null || advantage(trial, total, trial.optimum) <= 0) return total;
      const figures = `${numberText(total)}, beats the proven optimum, ${numberText(trial.optimum)}`;
      warnings.push(
        `The published total of ${name} for "${trial.name}", ${figures}, so it was left out. Check that total, and the table.`,
      );
      return null;
    });
    return { name, totals };
  });
  return { columns: rivals, warnings };
}
