/** The preview's document as the bytes of a new file. */
import AdmZip from "adm-zip";
import { type Cell, type ColumnDef, type ConditionalRule, type WriteSheet, writeXlsx } from "hucre/xlsx";
import { contentCell, fileChart, filePage, printNames } from "../../src/cli/files/write-xlsx";
import { COLORS } from "../../src/report/sheet/theme";
import { boxName } from "../../src/cells/sheet/area";
import { parseNumber } from "../../src/cells/values/numbers";
import type { Highlight, Picture, Value } from "../../test/host/book";
import { type Document, type DocumentCell, type DocumentSheet, isHiddenName } from "./document";

function fileCell({ value, formula, array, style }: DocumentCell): Partial<Cell> {
  const plain = value instanceof Object ? value.error : value;
  if (!formula) return { ...(typeof value === "string" ? contentCell(value) : { value: plain }), style };
  return { formula, formulaResult: plain, style, ...(array && { formulaType: "array", formulaRef: boxName(array) }) };
}

function conditionalRule({ place, rule, fill, color }: Highlight, index: number): ConditionalRule {
  const [back, fore] = [fill, color].map((colour) => (colour ? { rgb: colour.slice(1) } : undefined));
  return {
    type: "expression",
    priority: index + 1,
    range: boxName(place),
    formula: rule.slice(1),
    style: { font: { color: fore }, fill: back && { type: "pattern", pattern: "solid", fgColor: back, bgColor: back } },
  };
}

const STANDARD_HEIGHT = 15;
const PIXELS_PER_POINT = 4 / 3;

/** A file anchors a picture to a cell, and the add-in puts each at the start of a row. */
function fileImage({ png, description, top, width, height }: Picture, rows: NonNullable<DocumentSheet["rows"]>) {
  const heights = new Map(rows.map(({ index, size }) => [index, size]));
  let row = 0;
  for (let edge = STANDARD_HEIGHT / 2; edge < top; row++) edge += heights.get(row) ?? STANDARD_HEIGHT;
  const size = { width: width * PIXELS_PER_POINT, height: height * PIXELS_PER_POINT };
  return {
    data: Buffer.from(png, "base64"),
    type: "png" as const,
    altText: description,
    anchor: { from: { row, col: 0 } },
    ...size,
  };
}

function fileSheet(sheet: DocumentSheet): WriteSheet {
  const { name, cells, hidden, merges, rows = [], charts = [], highlights = [], pictures = [] } = sheet;
  const columns: ColumnDef[] = [];
  for (const line of sheet.columns ?? []) columns[line.index] = { width: line.size, hidden: line.hidden };
  return {
    ...{ name, hidden, merges, freezePane: sheet.frozen, view: { showGridLines: !sheet.hideGridlines } },
    ...(sheet.print && filePage(sheet.print)),
    cells: new Map(cells.map((cell) => [`${cell.row},${cell.column}`, fileCell(cell)])),
    columns: Array.from(columns, (column) => column ?? {}),
    rowDefs: new Map(rows.map((line) => [line.index, { height: line.size, hidden: line.hidden }])),
    conditionalRules: highlights.map(conditionalRule),
    images: pictures.map((picture) => fileImage(picture, rows)),
    charts: charts.map(({ categories, position, color = COLORS.bar, numberFormat = "General", ...chart }) =>
      fileChart({ ...chart, categories: categories!, position: position!, color, numberFormat }, name),
    ),
  };
}

export async function workbookBytes({ sheets, names, active }: Document): Promise<Buffer> {
  const activeSheet = sheets.findIndex(({ name, hidden }) => (active ? name === active : !hidden));
  const namedRanges = [...names, ...sheets.flatMap(({ print, name }) => printNames(print, name))];
  const bytes = await writeXlsx({ sheets: sheets.map(fileSheet), namedRanges, activeSheet });
  // The library cannot hide a name.
  const zip = new AdmZip(Buffer.from(bytes));
  const hide = (tag: string, name: string): string => (isHiddenName(name) ? `${tag} hidden="1"` : tag);
  const xml = zip.readAsText("xl/workbook.xml").replace(/<definedName name="([^"]*)"/g, hide);
  zip.updateFile("xl/workbook.xml", Buffer.from(xml));
  return zip.toBuffer();
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
function csvField(value: Value | undefined): string {
  if (value instanceof Object) return value.error;
  if (typeof value !== "string") return String(value ?? "").toUpperCase();
  const text = /^[=+\-@\t\r]./s.test(value) && !parseNumber(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The values of one sheet, with the byte-order mark by which Excel knows UTF-8. */
export function csvBytes({ cells }: DocumentSheet): Buffer {
  const rows: Value[][] = [];
  for (const { row, column, value } of cells) if (value !== null) (rows[row] ??= [])[column] = value;
  return Buffer.from(`\ufeff${Array.from(rows, (row = []) => `${Array.from(row, csvField).join(",")}\r\n`).join("")}`);
}
