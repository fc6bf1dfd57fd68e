/** A user's file as a document for the preview. The command's own reader checks it first, and gives the values. */
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import AdmZip from "adm-zip";
import { type CellStyle, readXlsx, resolveThemeColor, type Sheet, type Workbook as FileWorkbook } from "hucre/xlsx";
import { openFile } from "../../src/cli/files/open";
import { cellName, intersect, parseBox } from "../../src/cells/sheet/area";
import { type Cell, cellAt, type Grid } from "../../src/cells/sheet/grid";
import type { Outline } from "../../src/cells/sheet/workbook";
import { parseNumber, provenMark } from "../../src/cells/values/numbers";
import { type Document, type DocumentCell, type DocumentSheet, MOST_COLUMNS, MOST_ROWS } from "./document";

const CORNER = { row: 0, column: 0, rows: MOST_ROWS, columns: MOST_COLUMNS };
const LAST_CELL = cellName(MOST_ROWS - 1, MOST_COLUMNS - 1);

/** What the preview cannot hold, each with the sign of it in the archive: the path of a part, or a tag in a sheet. */
const UNSUPPORTED: readonly (readonly [string, RegExp])[] = [
  ["charts", /^xl\/charts\//m],
  ["pictures", /^xl\/media\//m],
  ["shapes and controls", /<xdr:sp[ >]|^xl\/ctrlProps\//m],
  ["pivot tables", /^xl\/pivotTables\//m],
  ["macros", /vbaProject\.bin$/m],
  ["comments", /^xl\/(threadedC|c)omments/m],
  ["the styles and filters of tables", /^xl\/tables\/|<autoFilter /m],
  ["links to other files and data", /^xl\/(externalLinks\/|connections\.xml)/m],
  ["the settings of add-ins", /^xl\/webextensions\//m],
  ["conditional formats", /<conditionalFormatting /],
  ["data validation", /<dataValidation /],
  ["hyperlinks", /<hyperlink /],
  ["protection", /<(sheetProtection |workbookProtection \w)/],
  ["print settings", /<pageSetup /],
];

function unsupportedIn(bytes: Buffer): string[] {
  const entries = new AdmZip(bytes).getEntries();
  const searched = entries.filter(({ entryName }) =>
    /^xl\/(workbook|(worksheets|drawings)\/\w+)\.xml$/.test(entryName),
  );
  const texts = [
    entries.map(({ entryName }) => entryName).join("\n"),
    ...searched.map((part) => String(part.getData())),
  ];
  return UNSUPPORTED.filter(([, sign]) => texts.some((text) => sign.test(text))).map(([what]) => what);
}

function cellsOf(grid: Grid, valueOf: (cell: Cell) => Cell = (cell) => cell): DocumentCell[] {
  const cells: DocumentCell[] = [];
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const cell = cellAt(grid, row, column);
      if (cell !== null) cells.push({ row, column, value: valueOf(cell) });
    }
  }
  return cells;
}

/** Plain numbers become numbers, as they do in Excel. Codes such as 007, and amounts with a unit, stay text. */
function textSheet(name: string, grid: Grid, { separators }: Outline): DocumentSheet {
  const numberIn = (cell: Cell) =>
    typeof cell === "string" && /^ *-?(?!0\d)[\d.,]+ *$/.test(cell) ? parseNumber(cell) : null;
  const marks = new Set(grid.others.map(numberIn).map((number) => number && provenMark(number)));
  const mark = separators?.decimal === "." || !marks.has(",") ? "." : ",";
  const valueOf = (cell: Cell): Cell => {
    const number = numberIn(cell)?.[mark] ?? NaN;
    return Number.isNaN(number) ? cell : number;
  };
  return { name, cells: cellsOf(grid, valueOf) };
}

/** The page knows no themes, so each colour is given by its value. */
function withPlainColours(style: CellStyle, { themeColors = [] }: FileWorkbook): CellStyle {
  return JSON.parse(JSON.stringify(style), (_, part) =>
    typeof part?.theme === "number" && themeColors.length > 0
      ? { rgb: resolveThemeColor(themeColors, part.theme, part.tint) }
      : part,
  );
}

function workbookSheet(sheet: Sheet, grid: Grid, file: FileWorkbook): DocumentSheet {
  const cells = new Map(cellsOf(grid).map((cell) => [`${cell.row},${cell.column}`, cell]));
  for (const [key, { formula, formulaType, formulaRef = "", formulaSharedIndex, style }] of sheet.cells ?? []) {
    const [row, column] = key.split(",").map(Number);
    cells.set(key, {
      ...{ row, column, value: cellAt(grid, row, column), formula },
      sharedIndex: formulaType === "shared" ? formulaSharedIndex : undefined,
      array: (formulaType === "array" && parseBox(formulaRef)) || undefined,
      style: style && withPlainColours(style, file),
    });
  }
  return {
    name: sheet.name,
    cells: [...cells.values()],
    hidden: sheet.hidden || sheet.veryHidden,
    hideGridlines: sheet.view?.showGridLines === false,
    frozen: sheet.freezePane,
    merges: sheet.merges,
    rows: [...(sheet.rowDefs ?? [])].map(([index, { height, hidden }]) => ({ index, size: height, hidden })),
    columns: Array.from(sheet.columns?.slice(0, MOST_COLUMNS) ?? [], (line, index) => ({
      index,
      size: line?.width,
      hidden: line?.hidden,
    })),
  };
}

/** Throws the command's own error for a file that cannot be read. */
export async function readDocument(path: string): Promise<Document> {
  const { book, notices } = await openFile(path);
  const outline = await book.outline();
  const grids = await book.read(
    outline.sheets.map(({ name, used }) => {
      const { row, column, rows, columns } = (used && intersect(used, CORNER)) ?? { ...CORNER, rows: 1, columns: 1 };
      return { ...CORNER, sheet: name, rows: row + rows, columns: column + columns };
    }),
  );
  const isCut = outline.sheets.some(
    ({ used }) => used && (used.row + used.rows > MOST_ROWS || used.column + used.columns > MOST_COLUMNS),
  );
  const common = { name: parse(path).name, notices, tables: outline.names.filter(({ kind }) => kind === "table") };
  const cut = isCut ? [`cells beyond ${LAST_CELL}`] : [];
  const bytes = readFileSync(path);
  if (bytes.toString("latin1", 0, 2) !== "PK") {
    return { ...common, sheets: [textSheet(outline.sheets[0].name, grids[0], outline)], names: [], dropped: cut };
  }
  const file = await readXlsx(bytes, { readStyles: true, range: `A1:${LAST_CELL}` });
  const sheets = outline.sheets.map(({ name }, at) => {
    const sheet = file.sheets.find((other) => other.name === name) ?? { name, rows: [] };
    return workbookSheet(sheet, grids[at], file);
  });
  const names = (file.namedRanges ?? []).filter(({ name }) => !name.startsWith("_xl"));
  return { ...common, sheets, names, dropped: [...cut, ...unsupportedIn(bytes)] };
}
