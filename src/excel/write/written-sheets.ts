/**
 * The workbook's record of the result sheets that the add-in has written, and the test of whether one is still as it
 * was left. Any doubt counts as an edit, since the price of that is only one more sheet.
 */
import { Checksum } from "../../core/checksum";
import type { Sheet, Style } from "../../report/sheet/sheet";
import { type Box, cellCount, intersect } from "../../cells/sheet/area";
import { hasExcelApi } from "../host";
import { query } from "../read/query";
import { pictureName } from "./pictures";
import { areaOf, around, rangeOn } from "../ranges";

export interface WrittenSheet {
  /** The name that the sheet got. A sheet that the user renames is theirs from then on. */
  readonly name: string;
  /** The name that was wanted, which tells what kind of result it holds. */
  readonly kind: string;
  /** Tells which problem the result is about. */
  readonly source: string;
  readonly rows: number;
  readonly columns: number;
  readonly charts: number;
  readonly pictures?: number;
  readonly highlights: number;
  readonly filtered?: boolean;
  /** What an update must undo in the page setup. */
  readonly printsInParts?: boolean;
  readonly repeatsRow?: boolean;
  /** A checksum of each cell's content, bold, italic, colour and fill. */
  readonly checksum: string;
}

type Look = Pick<Style, "bold" | "italic" | "color" | "fill">;

const SETTING = "ldvam.sheets";
const VERSION = 1;
const MOST_RECORDS = 50;
/** The looks of more cells than this would not fit in one reply from Excel, so a larger sheet is not recorded. */
const MOST_CELLS = 15_000;

/** The records, latest first. Any that cannot be understood are passed over, which only means that no update is offered. */
export function loadWrittenSheets(): Promise<WrittenSheet[]> {
  return query(({ workbook }) => {
    const setting = workbook.settings.getItemOrNullObject(SETTING).load("value");
    return () => {
      const { version, sheets } = setting.isNullObject ? { version: VERSION, sheets: [] } : JSON.parse(setting.value);
      return version === VERSION ? (sheets as WrittenSheet[]).filter(({ name }) => typeof name === "string") : [];
    };
  }).catch(() => []);
}

/** Queues the saving of the records with `latest` at their head, and returns them. */
export function queueRecords(
  { workbook }: Excel.RequestContext,
  latest: readonly WrittenSheet[],
  earlier: readonly WrittenSheet[],
): WrittenSheet[] {
  const others = earlier.filter(({ name }) => !latest.some((record) => record.name === name));
  const sheets = [...latest, ...others].slice(0, MOST_RECORDS);
  workbook.settings.add(SETTING, JSON.stringify({ version: VERSION, sheets }));
  return sheets;
}

/** Excel respells a formula's numbers, spaces and quoted sheet names, so those are reduced to one form. */
function spelling(entry: unknown): string {
  if (typeof entry === "number") return `#${Number(entry.toPrecision(15))}`;
  const text = String(entry ?? "").replace(/^'+/, "");
  if (!text.startsWith("=")) return text;
  const formula = text.toUpperCase().replace(/[\s'@]/g, "");
  return formula.replace(/(?<![A-Z$\d])\d*\.?\d+(?:E[-+]?\d+)?/g, (number) => String(Number(number)));
}

function checksumOf(entries: readonly (readonly unknown[])[], looks: readonly (readonly Look[])[]): string {
  const checksum = new Checksum();
  entries.forEach((line, row) =>
    line.forEach((entry, column) => {
      const { bold = false, italic = false, color = "", fill = "" } = looks[row][column];
      checksum.addText(`${spelling(entry)} ${bold} ${italic} ${color} ${fill}`);
    }),
  );
  return checksum.toString();
}

/** The cells from A1 to the last that the sheet fills, formats or covers with a chart. */
export function extentOf({ blocks, styles, highlights, charts, pictures = [] }: Sheet): Box {
  const filled = blocks.map(({ row, column, cells }) => ({
    row,
    column,
    rows: cells.length,
    columns: cells[0].length,
  }));
  const marked = [...styles, ...highlights].map(({ box }) => box);
  const boxes: Box[] = [...filled, ...marked, ...[...charts, ...pictures].map(({ position }) => position)];
  return boxes.reduce(around, { row: 0, column: 0, rows: 1, columns: 1 });
}

/** Returns null for a sheet that cannot be checked later: a large one, or a live one, whose formulas spill. */
export function recordOf(sheet: Sheet, name: string, source: string): WrittenSheet | null {
  const { rows, columns } = extentOf(sheet);
  if (rows * columns > MOST_CELLS) return null;

  const entries = Array.from({ length: rows }, () => new Array<unknown>(columns).fill(null));
  for (const { row, column, cells } of sheet.blocks) {
    for (const [down, line] of cells.entries()) {
      for (const [across, cell] of line.entries()) {
        if (typeof cell === "object" && cell?.formula.includes("LDVAM.")) return null;
        entries[row + down][column + across] = typeof cell === "object" ? cell?.formula : cell;
      }
    }
  }
  const looks = entries.map((line) => line.map((): Look => ({})));
  for (const { box, style } of sheet.styles) {
    const stated = Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
    for (const line of looks.slice(box.row, box.row + box.rows)) {
      for (const look of line.slice(box.column, box.column + box.columns)) Object.assign(look, stated);
    }
  }
  const counts = {
    charts: sheet.charts.length,
    pictures: sheet.pictures?.length,
    highlights: sheet.highlights.length,
    filtered: Boolean(sheet.filter),
  };
  const page = { printsInParts: Boolean(sheet.print?.areas.length), repeatsRow: sheet.print?.titleRow !== undefined };
  return { name, kind: sheet.name, source, rows, columns, ...counts, ...page, checksum: checksumOf(entries, looks) };
}

/** Queues what it takes to tell whether the worksheet is still as the record says, and returns the way to tell. */
export function queueUneditedTest(worksheet: Excel.Worksheet, record: WrittenSheet): () => boolean {
  const extent = { row: 0, column: 0, rows: record.rows, columns: record.columns };
  const cells = rangeOn(worksheet, extent).load("formulas");
  const used = worksheet.getUsedRangeOrNullObject(true).load("address").untrack();
  // One more row is read, whose first cell shows what this workbook's plain cells look like.
  const properties = rangeOn(worksheet, { ...extent, rows: extent.rows + 1 }).getCellProperties({
    format: { fill: { color: true }, font: { bold: true, italic: true, color: true } },
  });
  const charts = worksheet.charts.getCount();
  const shapes = worksheet.shapes.load("items/name");
  const highlights = cells.conditionalFormats.getCount();
  const comments = hasExcelApi("1.10") ? worksheet.comments.getCount() : { value: 0 };
  worksheet.load("visibility");
  worksheet.protection.load("protected");

  return () => {
    const plain = properties.value[extent.rows][0].format;
    const lookOf = ({ format }: Excel.CellProperties): Look => ({
      ...format?.font,
      color: format?.font?.color === plain?.font?.color ? "" : format?.font?.color?.toUpperCase(),
      fill: format?.fill?.color === plain?.fill?.color ? "" : format?.fill?.color?.toUpperCase(),
    });
    const pictures = Array.from({ length: record.pictures ?? 0 }, (_, index) => pictureName(index));
    const usedBox = used.isNullObject ? null : areaOf(used);
    const inside = usedBox && intersect(usedBox, extent);
    return (
      !!inside &&
      cellCount(inside) === cellCount(usedBox) &&
      worksheet.visibility === "Visible" &&
      !worksheet.protection.protected &&
      charts.value === record.charts &&
      shapes.items.length <= record.charts + pictures.length &&
      pictures.every((own) => shapes.items.some(({ name }) => name === own)) &&
      highlights.value === record.highlights &&
      comments.value === 0 &&
      checksumOf(
        cells.formulas,
        properties.value.map((line) => line.map(lookOf)),
      ) === record.checksum
    );
  };
}
