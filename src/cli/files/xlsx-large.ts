/**
 * The fast path for a workbook with a large sheet. The library has no way to pass over a sheet's cells, so they are
 * scanned and taken out, and it reads what is left: sheets, names, tables, merges and styles.
 */
import { readXlsx } from "hucre/xlsx";
import { type Archive, pack, type Parts } from "./archive";
import { SparseCells } from "./sparse-cells";
import type { StoredBook, StoredSheet } from "./xlsx-book";
import { SheetScanner } from "./xlsx-cells";

/** The library takes a tenth of a second for so many bytes of XML. */
const LARGE = 500_000;
/** The library has a slot for every cell from A1 to the last, so one in row 1,000 or column AAA makes a sheet large. */
const FAR_CELL = /\sr\s*=\s*["']([a-z]{3}|[a-z]*\d{4})/i;
/** The library knows only worksheets. Called one, a chart sheet reads as empty. */
const OTHER_SHEET_TYPE = /\/(?:chartsheet|dialogsheet|xl(?:Intl)?Macrosheet)(?=["'])/g;
/** The library takes the reading of a Japanese name for a part of the name. */
const PHONETIC_GUIDE = /<(\w+:)?rPh[\s>]/;
const SHEET_DATA = /<((?:\w+:)?sheetData)(?:\s[^<>/]*)?>/;
/** Excel allows no more cell styles than this. */
const MOST_STYLES = 65_536;

/** Whether a part's root element has this name. Only its start is searched, since a sheet may be very long. */
const hasRoot = (xml: string, name: string): boolean => new RegExp(`<(\\w+:)?${name}[\\s/>]`).test(xml.slice(0, 4096));

/** Whether a workbook is large, or has something that the library refuses or misreads. */
export const needsScanning = ({ parts, size, isRegular }: Archive): boolean =>
  size > LARGE ||
  !isRegular ||
  [...parts.values()].some((xml) =>
    [FAR_CELL, OTHER_SHEET_TYPE, PHONETIC_GUIDE].some((pattern) => xml.search(pattern) >= 0),
  );

/**
 * In place of a sheet's cells, A1 holds its number among those scanned, which tells us the name that the library gives
 * it. Column B of the first holds one cell in each style, which tells us what each style means.
 */
export async function readByScanning(parts: Parts): Promise<StoredBook> {
  const strings = [...parts.values()].find((xml) => hasRoot(xml, "sst"));
  const scanner = new SheetScanner(strings ?? "");
  const scanned: StoredSheet[] = [];
  const rests = [...parts].map(([path, xml]) => {
    if (xml === strings) return { path, head: "<sst/>" };
    const tag = hasRoot(xml, "(worksheet|macrosheet)") && SHEET_DATA.exec(xml);
    if (!tag) return { path, head: path.endsWith(".rels") ? xml.replace(OTHER_SHEET_TYPE, "/worksheet") : xml };
    const start = tag.index + tag[0].length;
    const end = xml.lastIndexOf(`</${tag[1]}`);
    if (end < start) throw new Error("a sheet's XML is cut short");
    const index = scanned.push(scanner.scan(xml, start, end)) - 1;
    return { path, head: xml.slice(0, start), index, tail: xml.slice(end) };
  });
  const styleNumbers = Array.from({ length: Math.min(scanner.lastStyle + 1, MOST_STYLES) }, (_, style) => style);
  const samples = styleNumbers.map((style) => `<c r="B${style + 1}" s="${style}"><v>1</v></c>`).join("");
  const marks = (index: number): string => `<row><c r="A1"><v>${index}</v></c>${index === 0 ? samples : ""}</row>`;
  const emptied = rests.map(
    ({ path, head, index, tail }) => [path, index === undefined ? head : head + marks(index) + tail] as const,
  );
  const file = await readXlsx(pack(emptied), { readStyles: true });
  const indexes = file.sheets.map(({ rows }) => Number(rows[0]?.[0] ?? -1));
  const sampled = file.sheets[indexes.indexOf(0)]?.cells;
  return {
    file,
    sheets: indexes.map(
      (index) => scanned[index] ?? { cells: new SparseCells(0), formulas: [], hiddenRows: new Set() },
    ),
    styles: styleNumbers.map((style) => sampled?.get(`${style},1`)?.style),
  };
}
