/** What a user types in a range field. */

import { type Area, parseArea } from "./area";
import { TableError } from "../diagnostic";
import { sheetNamed } from "./load";
import { quote } from "../values/diagnostics";
import type { NamedArea, Outline } from "./workbook";

function fail(message: string): never {
  throw new TableError([{ message }]);
}

const isSameName = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** Several sheets may each have a name of their own, so the one on `sheet` comes first. */
function findName({ names }: Outline, name: string, sheet: string): NamedArea | undefined {
  const matches = names.filter((named) => isSameName(named.name, name));
  return matches.find(({ area }) => isSameName(area.sheet, sheet)) ?? matches[0];
}

/** The cells under the headings in `Cost`, `[Cost]` or `[North]:[South]`. */
function tableColumns({ name, area, columns = [] }: NamedArea, reference: string): Area {
  const parts = [...reference.matchAll(/\[((?:'.|[^\]'])*)\]/g)].map((match) => match[1]);
  const headings = (reference.startsWith("[") ? parts : [reference]).filter((part) => !/^(#(all|data))?$/i.test(part));
  if (headings.length === 0) return area;
  const places = headings.map((heading) => {
    const place = columns.findIndex((column) => isSameName(column, heading.replace(/'(.)/g, "$1")));
    return place >= 0 ? place : fail(`The table ${name} has no column called ${quote(heading)}. Check its headings.`);
  });
  const first = Math.min(...places);
  const last = Math.max(...places);
  return { ...area, row: area.row + 1, rows: area.rows - 1, column: area.column + first, columns: last - first + 1 };
}

/** Reads an address on any sheet, a named range, a table's name or `Table[Column]`. Throws a TableError otherwise. */
export function resolveRange(outline: Outline, text: string, defaultSheet: string): Area {
  const typed = text.trim().replace(/^=\s*/, "");
  if (!typed) fail("No range was given. Select the cells, or type an address such as B2:F5.");
  const [, tableName, reference] = /^([^[\]!]+)\[(.*)\]$/.exec(typed) ?? [];
  const table = tableName ? findName(outline, tableName, defaultSheet) : undefined;
  if (table?.kind === "table") return tableColumns(table, reference);

  const bang = typed.lastIndexOf("!");
  const sheet = parseArea(`${typed.slice(0, bang + 1)}A1`, defaultSheet)?.sheet;
  if (/[,;]/.test(typed.replace(/^('(?:[^']|'')+'|[^!:]+)!/, ""))) {
    fail(`${quote(typed)} is several areas. Give one block of cells.`);
  }
  const area = parseArea(typed, defaultSheet);
  if (area) return { ...area, sheet: sheetNamed(outline, area.sheet).name };
  const named = sheet === undefined ? undefined : findName(outline, typed.slice(bang + 1), sheet);
  if (!named && outline.namesUnavailable) {
    fail(
      `Excel did not list its named ranges, so ${quote(typed)} was not found. Click in this workbook, then try again.`,
    );
  }
  return (
    named?.area ?? fail(`${quote(typed)} is not an address, a named range or a table. Type an address such as B2:F5.`)
  );
}
