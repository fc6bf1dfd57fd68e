/** A list of rules on a sheet. Its columns may stand in any order, under a title, and with empty rows between the rules. */

import { type Diagnostic, TableError } from "../../../cells/diagnostic";
import { type Area, areaName, cellCount } from "../../../cells/sheet/area";
import {
  areaOf,
  down,
  type GridView,
  isBlankRow,
  kindAt,
  rowOf,
  subview,
  textAt,
  viewOfGrid,
} from "../../../cells/sheet/grid-view";
import { narrow } from "../../../cells/sheet/load";
import { resolveRange } from "../../../cells/sheet/resolve";
import type { Outline, Workbook } from "../../../cells/sheet/workbook";
import { CellReader } from "../../../cells/values/cells";
import { counted, diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions } from "../../../cells/values/words";
import { isListOfRules, type RuleField, ruleFieldOf } from "../../headings/rule-list";
import type { WrittenRule } from "./compile";

const MOST_CELLS = 20_000;
const HEADINGS = "Rule, For each, Where, Measure, At least and At most";

/** A sheet's name stands for all its values. Any other text is a range, a name or a table. */
export function areaOfRules(outline: Outline, text: string, home: string): Area {
  const name = text
    .trim()
    .replace(/^'(.*)'$/, "$1")
    .toLowerCase();
  const sheet = outline.sheets.find((own) => own.name.toLowerCase() === name);
  if (sheet) return { sheet: sheet.name, ...(sheet.used ?? { row: 0, column: 0, rows: 1, columns: 1 }) };
  if (/[!:[]/.test(text) || outline.names.some((own) => own.name.toLowerCase() === name))
    return narrow(outline, resolveRange(outline, text, home));
  const sheets = outline.sheets.map((own) => quote(own.name)).join(", ");
  throw new TableError([
    { message: `There is no sheet called ${quote(text)} for the rules. The sheets are ${sheets}.`, kind: "bad-rule" },
  ]);
}

async function viewAt(book: Workbook, area: Area): Promise<GridView> {
  return viewOfGrid((await book.read([area]))[0], "rules", area);
}

const headingRow = (view: GridView): number =>
  Array.from({ length: view.rows }).findIndex((_, row) => isListOfRules(down(rowOf(view, row), textAt)));

/** `notices` name any column that was passed over. Throws a TableError for cells that are no list of rules. */
export async function readRules(
  book: Workbook,
  area: Area,
): Promise<{ written: WrittenRule[]; notices: Diagnostic[] }> {
  const refusal = (predicate: string): TableError =>
    new TableError([{ message: `${areaName(area)} ${predicate}`, area, kind: "bad-rule" }]);
  if (cellCount(area) > MOST_CELLS)
    throw refusal(
      `has more than ${counted(MOST_CELLS, "cell")}, which is the limit for rules. Give the range of the list alone.`,
    );
  const view = await viewAt(book, area);
  const top = headingRow(view);
  if (top < 0) throw refusal(`is no list of rules. Head its columns ${HEADINGS}.`);
  const headings = down(rowOf(view, top), textAt);
  const fields = headings.map(ruleFieldOf).map((field, at, all) => (all.indexOf(field) === at ? field : undefined));
  const reader = new CellReader([view], { separators: (await book.outline()).separators, blankCosts: "closed" });
  headings.forEach((heading, at) => {
    if (heading && !fields[at] && !mentions(heading, "descriptor", "identifier"))
      reader.question(
        subview(view, top, at, 1, 1),
        `(${quote(heading)}) is no part of a rule, and was not used. The parts are ${HEADINGS}.`,
      );
  });
  const written: WrittenRule[] = [];
  for (let row = top + 1; row < view.rows; row++) {
    const cell = (field: RuleField): GridView | undefined =>
      fields.includes(field) ? subview(view, row, fields.indexOf(field), 1, 1) : undefined;
    const [name, each, where, measure = ""] = (["name", "each", "where", "measure"] as const).map(
      (field) => (cell(field) && textAt(cell(field)!, 0)) || undefined,
    );
    const [atLeast, atMost] = (["atLeast", "atMost"] as const).map((field) => {
      const own = cell(field);
      if (!own || ["number", "blank", "marker"].includes(kindAt(own, 0)))
        return (own && reader.cell("cost", own, 0)) ?? undefined;
      reader.fault(() =>
        diagnosticOn(
          own,
          `holds ${quote(textAt(own, 0))}. Enter the limit as a number, or leave it blank.`,
          "bad-rule",
        ),
      );
      return undefined;
    });
    const line = subview(view, row, 0, 1, view.columns);
    if (!(each ?? where) && !measure && (atLeast ?? atMost) === undefined) {
      if (!isBlankRow(view, row)) reader.notice(line, "has no measure and no limit, so it was not read as a rule.");
      continue;
    }
    const cells = Object.fromEntries(fields.flatMap((field) => (field ? [[field, areaOf(cell(field)!)]] : [])));
    written.push({ text: { name, each, where, measure, atLeast, atMost }, area: areaOf(line), cells });
  }
  reader.throwFaults();
  return { written, notices: reader.notices };
}

/** What to say of a sheet that is named for rules, and that the user has not spoken of. */
export async function noticeOfRules(book: Workbook, area: Area): Promise<Diagnostic> {
  const isList = cellCount(area) <= MOST_CELLS && headingRow(await viewAt(book, area)) >= 0;
  return isList
    ? { kind: "rules", area, message: `${areaName(area)} holds rules, which are not being kept.` }
    : {
        kind: "not-used",
        area,
        message: `Not used: ${areaName(area)}. To be kept, rules need the headings ${HEADINGS}.`,
      };
}
