/**
 * Loads a workbook's outline in two syncs: first the lists of its sheets and tables, and then the details of each.
 * A new property belongs in one of those two stages, where it costs no further round trip.
 */
import { type Area, type Box, parseArea } from "../../cells/sheet/area";
import { type DefinedName, namesForModels } from "../../cells/sheet/formulas";
import type { NamedArea, Outline, SheetOutline } from "../../cells/sheet/workbook";
import { fallbackOn } from "../errors";
import { hasExcelApi } from "../host";
import { listSheets, query, type SheetTab } from "./query";
import { inEnglishNotation } from "./notation";
import { areaOf } from "../ranges";

/** What the first sync tells. */
export interface Contents extends Pick<Outline, "separators"> {
  readonly sheets: readonly SheetTab[];
  readonly tables: readonly TableEntry[];
}

interface TableEntry {
  readonly name: string;
  readonly showHeaders: boolean;
  readonly showTotals: boolean;
}

export async function loadContents(): Promise<Contents> {
  const [sheets, rest] = await Promise.all([
    listSheets(),
    query(({ workbook }) => {
      const tables = workbook.tables.load("items/name,items/showHeaders,items/showTotals");
      const marks = hasExcelApi("1.11") ? workbook.application.load("decimalSeparator,thousandsSeparator") : null;
      return () => ({
        tables: tables.items.map(({ name, showHeaders, showTotals }) => ({ name, showHeaders, showTotals })),
        ...(marks && { separators: { decimal: marks.decimalSeparator, thousands: marks.thousandsSeparator } }),
      });
    }),
  ]);
  return { sheets, ...rest };
}

export async function loadOutline({ sheets: tabs, tables: entries, ...separators }: Contents): Promise<Outline> {
  const [sheets, tables, names] = await Promise.all([
    Promise.all(tabs.map(loadSheet)),
    Promise.all(entries.map(loadTable)),
    loadNames(tabs, separators.separators?.decimal),
  ]);
  return { sheets, ...names, names: [...names.names, ...tables], ...separators };
}

/** A chart sheet or a macro sheet refuses to give its cells, and counts as empty. */
function loadSheet({ id, name }: SheetTab): Promise<SheetOutline> {
  return query<SheetOutline>(({ workbook }) => {
    const sheet = workbook.worksheets.getItem(id).load("visibility");
    const used = sheet.getUsedRangeOrNullObject(true).load("address").untrack();
    return () => ({
      name,
      used: used.isNullObject ? null : boxOf(used),
      ...(sheet.visibility !== "Visible" && { hidden: true }),
    });
  }).catch(fallbackOn(["UnsupportedSheet"], { name, used: null }));
}

function boxOf(range: Excel.Range): Box {
  const { row, column, rows, columns } = areaOf(range);
  return { row, column, rows, columns };
}

function loadTable({ name, showHeaders, showTotals }: TableEntry): Promise<NamedArea> {
  return query(({ workbook }) => {
    const table = workbook.tables.getItem(name);
    const range = table.getRange().load("address").untrack();
    const headings = table.columns.load("items/name");
    return () => {
      const whole = areaOf(range);
      const area: Area = { ...whole, rows: whole.rows - (showTotals ? 1 : 0) };
      const columns = headings.items.map((heading) => heading.name);
      return { name, kind: "table", area, columns, ...(!showHeaders && { headerless: true }) };
    };
  });
}

type Names = Pick<Outline, "names" | "definedNames" | "namesUnavailable">;

/**
 * While another workbook is in front, some builds refuse to list names (OfficeDev/office-js, issues 5570 and 6365).
 * Cells can still be read by their addresses, so the outline then goes without the names.
 */
function loadNames(tabs: readonly SheetTab[], decimal?: string): Promise<Names> {
  const sheetNames = tabs.map(({ name }) => name);
  return query<Names>(({ workbook }) => {
    const scopes = [workbook, ...tabs.map(({ id }) => workbook.worksheets.getItem(id))].map(({ names }) =>
      names.load("items/name,items/type,items/value,items/visible,items/formula,items/scope"),
    );
    return () => ({
      names: scopes.flatMap(({ items }) => items.flatMap((item) => namedRange(item, sheetNames))),
      ...namesForModels(scopes.flatMap(({ items }, i) => definedNames(items, sheetNames[i - 1], decimal))),
    });
  }).catch(fallbackOn(["InvalidSelection", "InactiveWorkbook"], { names: [], namesUnavailable: true }));
}

/** Leaves out Excel's hidden names, and names of constants, of several areas or of another workbook's cells. */
function namedRange({ name, type, value, visible }: Excel.NamedItem, sheets: readonly string[]): NamedArea[] {
  const area = visible && type === "Range" ? parseArea(String(value), "") : null;
  return area && sheets.includes(area.sheet) ? [{ name, kind: "name", area }] : [];
}

/** Some builds list the workbook's names under a sheet too (OfficeDev/office-js, issue 1011). */
function definedNames(items: readonly Excel.NamedItem[], sheet: string | undefined, decimal?: string): DefinedName[] {
  return items
    .filter(({ scope }) => (scope === "Workbook") === (sheet === undefined))
    .map(({ name, formula, value }) => {
      const number = typeof value === "number" ? value : undefined;
      return {
        name,
        sheet,
        formula: inEnglishNotation(String(formula).replace(/^=/, ""), decimal, number),
        live: { number },
      };
    });
}
