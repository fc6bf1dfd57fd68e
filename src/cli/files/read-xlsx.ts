/**
 * An .xlsx file's values as Excel last saved them. No formula is calculated and no macro runs. We scan the cells
 * ourselves, and the library reads all the rest: sheets, names, tables, merges and styles.
 */
import { readXlsx, type Sheet as FileSheet, type Workbook as FileWorkbook } from "hucre/xlsx";
import { type Box, parseArea } from "../../cells/sheet/area";
import { sheetsWithModel } from "../../cells/sheet/formulas";
import { memoryWorkbook, type MemorySheet } from "../../cells/sheet/memory";
import type { NamedArea, Separators } from "../../cells/sheet/workbook";
import { pack, unpack, type Parts } from "./archive";
import type { OpenFile } from "./open-file";
import { type ScannedSheet, SheetScanner, UNCALCULATED } from "./xlsx-cells";
import { attribute, ATTRIBUTES, unescapeText } from "./xml-text";
import { definedNamesOf, formulasOf } from "./xlsx-formulas";

const UNCALCULATED_NOTICE =
  `Some formulas were saved without their results, and read as ${UNCALCULATED.error}. ` +
  "If the table holds any, open the file in Excel and save it again.";

/** The library knows only worksheets. Called one, a chart sheet reads as empty. */
const OTHER_SHEET_TYPE = /\/(?:chartsheet|dialogsheet|xl(?:Intl)?Macrosheet)(?=["'])/g;
const SHEET_DATA = /<((?:\w+:)?sheetData)(?:\s[^<>/]*)?>/;
const TABLE_TAG = new RegExp(`<(?:\\w+:)?table${ATTRIBUTES}>`);
/** Excel allows no more cell styles than this. */
const MOST_STYLES = 65_536;
const MOST_STRUCK = 20;

type CellStyle = NonNullable<ReturnType<NonNullable<FileSheet["cells"]>["get"]>>["style"];

/** Whether a part's root element has this name. Only its start is searched, since a sheet may be very long. */
const hasRoot = (xml: string, name: string): boolean => new RegExp(`<(\\w+:)?${name}[\\s/>]`).test(xml.slice(0, 4096));

interface ScannedBook {
  readonly sheets: readonly ScannedSheet[];
  /** The archive's parts without their cells and strings, for the library to read. */
  readonly shell: readonly (readonly [string, string])[];
}

/**
 * Takes the cells out of each worksheet. In their place, A1 holds the sheet's index in `sheets`, which tells us the name
 * that the library gives it. Column B of the first holds one cell in each style, which tells us what each style means.
 */
function scanBook(parts: Parts): ScannedBook {
  const strings = [...parts.values()].find((xml) => hasRoot(xml, "sst"));
  const scanner = new SheetScanner(strings ?? "");
  const sheets: ScannedSheet[] = [];
  const pieces = [...parts].map(([path, xml]) => {
    if (xml === strings) return { path, head: "<sst/>" };
    const tag = hasRoot(xml, "(worksheet|macrosheet)") && SHEET_DATA.exec(xml);
    if (!tag) return { path, head: path.endsWith(".rels") ? xml.replace(OTHER_SHEET_TYPE, "/worksheet") : xml };
    const [start, end] = [tag.index + tag[0].length, xml.lastIndexOf(`</${tag[1]}`)];
    if (end < start) throw new Error("a sheet's XML is cut short");
    const index = sheets.push(scanner.scan(xml, start, end)) - 1;
    return { path, head: xml.slice(0, start), index, tail: xml.slice(end) };
  });
  const styleCount = Math.min(scanner.lastStyle + 1, MOST_STYLES);
  const samples = Array.from({ length: styleCount }, (_, style) => `<c r="B${style + 1}" s="${style}"><v>1</v></c>`);
  const standIn = (index: number): string =>
    `<row><c r="A1"><v>${index}</v></c>${index === 0 ? samples.join("") : ""}</row>`;
  return {
    sheets,
    shell: pieces.map(({ path, head, index, tail }) => [
      path,
      index === undefined ? head : head + standIn(index) + tail,
    ]),
  };
}

/** Damaged styles are no reason to refuse the values, so a failure is tried again without them. */
function readShell({ shell }: ScannedBook): Promise<FileWorkbook> {
  return readXlsx(pack(shell), { readStyles: true }).catch(() =>
    readXlsx(pack(shell.filter(([, xml]) => !hasRoot(xml, "styleSheet")))),
  );
}

/** Some programs that cannot calculate save 0 for every formula, and ask Excel to calculate on opening. */
function hasMadeUpZeros({ sheets, shell }: ScannedBook): boolean {
  const allZero = sheets.every(({ formulas }) => formulas.every(({ result }) => result === 0));
  return allZero && shell.some(([, xml]) => /\sfullCalcOnLoad=["'](1|true)/.test(xml));
}

function discardResults({ cells, formulas }: ScannedSheet): void {
  const place = cells.others.placeOf(UNCALCULATED);
  for (const { row, column } of formulas) cells.replace({ row, column, rows: 1, columns: 1 }, place);
}

function memorySheet(
  sheet: FileSheet,
  { cells, hiddenRows }: ScannedSheet,
  styleOf: (style: number) => CellStyle,
): MemorySheet {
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
      const [{ numFmt = "General", font } = {}, cell] = [styleOf(style), { row, column, rows: 1, columns: 1 }];
      if (!formats.has(numFmt)) formats.set(numFmt, cell);
      if (font?.strikethrough) struck.push(cell);
      isPlain[style] = !font?.strikethrough || struck.length >= MOST_STRUCK;
    });
    return { formats: [...formats].map(([format, cell]) => ({ format, cell })), struck };
  };
  const numberFormatAt = (row: number, column: number): string => {
    let format: string | undefined;
    cells.forEachStyle({ row, column, rows: 1, columns: 1 }, (style) => (format = styleOf(style)?.numFmt));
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
  const parts = unpack(bytes);
  const scanned = scanBook(parts);
  const file = await readShell(scanned);
  const madeUpZeros = hasMadeUpZeros(scanned);
  if (madeUpZeros) scanned.sheets.forEach(discardResults);
  const indexOf = ({ rows }: FileSheet): number => Number(rows[0]?.[0] ?? -1);
  const styleSamples = file.sheets.find((sheet) => indexOf(sheet) === 0)?.cells;
  const styleOf = (style: number): CellStyle => styleSamples?.get(`${style},1`)?.style;
  const definedNames = definedNamesOf(file);
  const hasModel = sheetsWithModel(definedNames).length > 0;
  const sheets = file.sheets.map((sheet): MemorySheet => {
    const own: ScannedSheet | undefined = scanned.sheets[indexOf(sheet)];
    if (!own) return { name: sheet.name };
    return { ...memorySheet(sheet, own, styleOf), formulas: hasModel ? formulasOf(own.formulas) : [] };
  });
  const uncalculated = scanned.sheets.some(({ formulas }) =>
    formulas.some(({ result }) => madeUpZeros || result === UNCALCULATED),
  );
  const book = memoryWorkbook(sheets, { names: namesOf(file, parts), definedNames, separators });
  return { book, notices: uncalculated ? [UNCALCULATED_NOTICE] : [] };
}
