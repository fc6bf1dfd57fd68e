/** An .xlsx file's values as Excel last saved them. No formula is calculated and no macro runs. */
import type { Sheet as FileSheet, Workbook as FileWorkbook } from "hucre/xlsx";
import { type Box, parseArea } from "../../cells/sheet/area";
import { sheetsWithModel } from "../../cells/sheet/formulas";
import { memoryWorkbook, type MemorySheet } from "../../cells/sheet/memory";
import type { NamedArea, Separators } from "../../cells/sheet/workbook";
import { unpack, type Parts } from "./archive";
import type { OpenFile } from "./open-file";
import { readByLibrary, type StoredBook, type StoredSheet, UNCALCULATED } from "./xlsx-book";
import { definedNamesOf, formulasOf } from "./xlsx-formulas";
import { needsScanning, readByScanning } from "./xlsx-large";
import { attribute, ATTRIBUTES, unescapeText } from "./xml-text";

const UNCALCULATED_NOTICE =
  `Some formulas were saved without their results, and read as ${UNCALCULATED.error}. ` +
  "If the table holds any, open the file in Excel and save it again.";

const TABLE_TAG = new RegExp(`<(?:\\w+:)?table${ATTRIBUTES}>`);
const MOST_STRUCK = 20;

/** Some programs that cannot calculate save 0 for every formula, and ask Excel to calculate on opening. */
function hasMadeUpZeros({ sheets }: StoredBook, parts: Parts): boolean {
  const formulas = sheets.flatMap((sheet) => sheet.formulas);
  const allZero = formulas.length > 0 && formulas.every(({ result }) => result === 0);
  return allZero && [...parts.values()].some((xml) => /\sfullCalcOnLoad=["'](1|true)/.test(xml));
}

function discardResults({ cells, formulas }: StoredSheet): void {
  const place = cells.others.placeOf(UNCALCULATED);
  for (const { row, column } of formulas) cells.replace({ row, column, rows: 1, columns: 1 }, place);
}

function memorySheet(sheet: FileSheet, { cells, hiddenRows }: StoredSheet, styles: StoredBook["styles"]): MemorySheet {
  const merges = (sheet.merges ?? []).map(({ startRow: row, startCol: column, endRow, endCol }) => ({
    row,
    column,
    rows: endRow - row + 1,
    columns: endCol - column + 1,
  }));
  // LibreOffice keeps the values that a merge hides.
  for (const merge of merges) cells.replace(merge, 0, (row, column) => row > merge.row || column > merge.column);
  const stylesIn: MemorySheet["stylesIn"] = (box) => {
    const formats = new Map<string, Box>();
    const struck: Box[] = [];
    const isPlain: boolean[] = [];
    cells.forEachStyle(box, (style, row, column) => {
      if (isPlain[style]) return;
      const { numFmt = "General", font } = styles[style] ?? {};
      const cell = { row, column, rows: 1, columns: 1 };
      if (!formats.has(numFmt)) formats.set(numFmt, cell);
      if (font?.strikethrough) struck.push(cell);
      isPlain[style] = !font?.strikethrough || struck.length >= MOST_STRUCK;
    });
    return { formats: [...formats].map(([format, cell]) => ({ format, cell })), struck };
  };
  const numberFormatAt = (row: number, column: number): string => {
    let format: string | undefined;
    cells.forEachStyle({ row, column, rows: 1, columns: 1 }, (style) => (format = styles[style]?.numFmt));
    return format ?? "General";
  };
  const hiddenColumns = new Set((sheet.columns ?? []).flatMap((column, index) => (column.hidden ? [index] : [])));
  return {
    name: sheet.name,
    cells,
    numberFormatAt,
    stylesIn,
    merges,
    hidden: sheet.hidden || sheet.veryHidden,
    hiddenRows,
    hiddenColumns,
  };
}

/** The library does not tell which tables have their header row turned off. */
function headerlessTables(parts: Parts): (string | undefined)[] {
  const tags = [...parts.values()].flatMap((xml) => TABLE_TAG.exec(xml.slice(0, 4096))?.[1] ?? []);
  return tags.filter((tag) => attribute("headerRowCount")(tag) === "0").map(attribute("displayName"));
}

function namesOf({ sheets, namedRanges = [] }: FileWorkbook, parts: Parts): NamedArea[] {
  const headerless = headerlessTables(parts);
  const ranges = namedRanges.flatMap(({ name, range }): NamedArea[] => {
    // Print areas and filters are Excel's own names, and a name may stand for a formula.
    const area = name.startsWith("_xl") ? null : parseArea(range, "");
    return area && sheets.some((sheet) => sheet.name === area.sheet) ? [{ name, kind: "name", area }] : [];
  });
  const tables = sheets.flatMap(({ name: sheet, tables = [] }) =>
    tables.flatMap(({ name, displayName = name, range = "", showTotalRow, columns }): NamedArea[] => {
      const whole = parseArea(range, sheet);
      if (!whole) return [];
      const area = { ...whole, rows: whole.rows - (showTotalRow ? 1 : 0) };
      const headings = columns.map((column) => unescapeText(column.name));
      const flag = headerless.includes(displayName) && { headerless: true };
      return [{ name: displayName, kind: "table", area, columns: headings, ...flag }];
    }),
  );
  return [...ranges, ...tables];
}

export async function readWorkbook(bytes: Buffer, separators?: Separators): Promise<OpenFile> {
  const archive = unpack(bytes);
  const { parts } = archive;
  const stored = await (needsScanning(archive) ? readByScanning(parts) : readByLibrary(bytes));
  const { file, styles } = stored;
  const madeUpZeros = hasMadeUpZeros(stored, parts);
  if (madeUpZeros) stored.sheets.forEach(discardResults);
  const definedNames = definedNamesOf(file);
  const hasModel = sheetsWithModel(definedNames).length > 0;
  const sheets = stored.sheets.map((own, at) => ({
    ...memorySheet(file.sheets[at], own, styles),
    formulas: hasModel ? formulasOf(own.formulas) : [],
  }));
  const uncalculated = stored.sheets.some(({ formulas }) =>
    formulas.some(({ result }) => madeUpZeros || result === UNCALCULATED),
  );
  const book = memoryWorkbook(sheets, { names: namesOf(file, parts), definedNames, separators });
  return { book, notices: uncalculated ? [UNCALCULATED_NOTICE] : [] };
}
