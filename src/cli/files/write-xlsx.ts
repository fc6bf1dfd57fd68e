/** Result sheets as an .xlsx file. The library writes everything but the cells, which are compressed as they are made. */
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from "fflate";
import type { NamedRange, SheetImage } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import type { Cell, CellStyle, ColumnDef, ConditionalRule, SheetChart, WriteSheet } from "hucre/xlsx";
import { type PlacedPicture, PNG_SCALE } from "../../report/sheet/picture";
import { freeSheetName, PAGE } from "../../report/sheet/sheet";
import type { Chart, Content, Highlight, PrintSetup, Sheet, Style } from "../../report/sheet/sheet";
import { boxName, cellName, columnName, quoteSheet } from "../../cells/sheet/area";
import type { Box } from "../../cells/sheet/area";
import { escapeText, SheetCells } from "./sheet-xml";

/** Rows are handed to the compressor in pieces of about this many characters. */
const PIECE = 1_000_000;
const FONT = { name: "Calibri", size: 11 };

const hex = (color: string): string => color.slice(1);
const rgb = (color: string | undefined): { rgb: string } | undefined => (color ? { rgb: hex(color) } : undefined);

function cellStyle(style: Style): CellStyle {
  const { bold, italic, size = FONT.size, color, fill, align, wrap, numberFormat, gridLines } = style;
  const [top, bottom, side] = [style.lineAbove ?? gridLines, style.lineBelow ?? gridLines, gridLines].map((line) =>
    line ? { style: "thin" as const, color: rgb(line) } : undefined,
  );
  return {
    font: { name: FONT.name, size, bold, italic, color: rgb(color) },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: rgb(fill) } : undefined,
    border: top || bottom ? { top, bottom, left: side, right: side } : undefined,
    alignment: align || wrap ? { horizontal: align, wrapText: wrap, vertical: wrap ? "top" : undefined } : undefined,
    numFmt: numberFormat === "General" ? undefined : numberFormat,
  };
}

export function contentCell(content: Exclude<Content, null>): Partial<Cell> {
  if (typeof content === "number") return { value: content };
  if (typeof content === "string") {
    const text = escapeText(content);
    // Given as a value, "#N/A" would be written as that error.
    return text.startsWith("#") ? { richText: [{ text }] } : { value: text };
  }
  const { formula, value } = content;
  return { formula: formula.slice(1), formulaResult: typeof value === "string" ? escapeText(value) : value };
}

function highlightRule({ box, fill, color, rule }: Highlight, index: number): ConditionalRule {
  const first = cellName(box.row, box.column);
  return {
    type: "expression",
    priority: index + 1,
    range: boxName(box),
    formula: rule ?? `AND(ISNUMBER(${first}),${first}>0)`,
    style: {
      font: { color: rgb(color) },
      fill: { type: "pattern", pattern: "solid", fgColor: rgb(fill), bgColor: rgb(fill) },
    },
  };
}

export function fileChart(chart: Chart, sheetName: string): SheetChart {
  const reference = ({ row, column, rows }: Box): string =>
    `${quoteSheet(sheetName)}!$${columnName(column)}$${row + 1}:$${columnName(column)}$${row + rows}`;
  const { row, column, rows, columns } = chart.position;
  const numberFormat = { formatCode: chart.numberFormat, sourceLinked: false };
  const color = hex(chart.color);
  const series = { name: chart.name, values: reference(chart.values), categories: reference(chart.categories), color };
  const common = {
    title: chart.title,
    altText: chart.title,
    titleFontSize: 12,
    anchor: { from: { row, col: column }, to: { row: row + rows, col: column + columns } },
    legend: chart.name === undefined ? (false as const) : ("bottom" as const),
  };
  if (chart.kind === "line") {
    const dots = (fill: string, size: number): Pick<SheetChart["series"][number], "color" | "marker"> => ({
      color: fill,
      marker: { symbol: "circle", size, fill, line: fill },
    });
    const marks = (chart.more ?? []).map(({ name, values, color: own, markSize = 6 }) => ({
      ...series,
      name,
      values: reference(values),
      ...dots(hex(own), markSize),
    }));
    return {
      ...common,
      type: "line",
      series: [{ ...series, ...dots(color, 6) }, ...marks],
      axes: { y: { numberFormat } },
    };
  }
  const categoryAxis = { reverse: true, tickLblPos: "low", majorTickMark: "none", minorTickMark: "none" } as const;
  if (chart.kind === "stacked") {
    const parts = (chart.more ?? []).map(({ name, values, color: own }) => ({
      ...series,
      name,
      values: reference(values),
      color: hex(own),
    }));
    return {
      ...common,
      type: "bar",
      barGrouping: "stacked",
      overlap: 100,
      gapWidth: 50,
      series: [series, ...parts].map((each) => ({ ...each, invertIfNegative: false })),
      axes: { x: categoryAxis, y: { numberFormat } },
    };
  }
  return {
    ...common,
    type: "bar",
    series: [{ ...series, invertIfNegative: false }],
    gapWidth: 50,
    dataLabels: { showValue: true, position: "outEnd", numberFormat },
    axes: { x: categoryAxis, y: { hidden: true } },
  };
}

const PIXELS_PER_POINT = 4 / 3;

async function fileImage({ svg, description, position, points }: PlacedPicture): Promise<SheetImage> {
  const { Resvg } = await import("@resvg/resvg-js");
  const data = new Resvg(svg, { fitTo: { mode: "zoom", value: PNG_SCALE } }).render().asPng();
  const size = {
    width: Math.round(points.width * PIXELS_PER_POINT),
    height: Math.round(points.height * PIXELS_PER_POINT),
  };
  // In a file, a picture fills the cells between its two anchors, whatever its own size.
  const { row, rows, columns } = position;
  const anchor = { from: { row, col: 0 }, to: { row: row + rows, col: columns } };
  return { data, type: "png", altText: description, anchor, ...size };
}

function columnWidths(widths: Sheet["widths"]): ColumnDef[] {
  const columns: ColumnDef[] = [];
  for (const run of widths) {
    for (let offset = 0; offset < run.columns; offset++) columns[run.column + offset] = { width: run.width };
  }
  return Array.from(columns, (column) => column ?? {});
}

const POINTS_PER_INCH = 72;

export function filePage(print: PrintSetup): Pick<WriteSheet, "pageSetup" | "headerFooter" | "rowBreaks"> {
  const margins = Object.entries(PAGE.margins).map(([side, points]) => [side, points / POINTS_PER_INCH]);
  return {
    pageSetup: {
      orientation: print.landscape ? "landscape" : "portrait",
      scale: Math.round(100 * print.scale),
      margins: Object.fromEntries(margins),
    },
    headerFooter: { oddFooter: `&C${PAGE.footer}` },
    // The library takes the last row before each break.
    rowBreaks: print.breaks.map((row) => row - 1),
  };
}

/** The library's own options for these leave the sheet's name unquoted, which breaks any name that has a space. */
export function printNames(print: PrintSetup | undefined, scope: string): NamedRange[] {
  if (!print) return [];
  const named = (name: string, addresses: readonly string[]): NamedRange[] =>
    addresses.length > 0 ? [{ name, scope, range: addresses.map((at) => `${quoteSheet(scope)}!${at}`).join(",") }] : [];
  const rows = print.titleRow === undefined ? [] : [`$${print.titleRow + 1}:$${print.titleRow + 1}`];
  const areas = print.areas.map((area) => boxName(area).replace(/[A-Z]+|\d+/g, "$$$&"));
  return [
    ...named("_xlnm.Print_Titles", [...(print.titleColumn ? ["$A:$A"] : []), ...rows]),
    ...named("_xlnm.Print_Area", areas),
  ];
}

/** In place of the sheet's cells it has one of each style, down column A, so that the library numbers the styles. */
function fileSheet(sheet: Sheet, name: string, styles: readonly Style[], images: SheetImage[]): WriteSheet {
  const { frozen } = sheet;
  return {
    name,
    columns: columnWidths(sheet.widths),
    cells: new Map(styles.map((style, row) => [`${row},0`, { value: 0, style: cellStyle(style) }])),
    merges: sheet.merges.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    conditionalRules: sheet.highlights.map(highlightRule),
    charts: sheet.charts.map((chart) => fileChart(chart, name)),
    images,
    autoFilter: sheet.filter && { range: boxName(sheet.filter) },
    view: { showGridLines: false },
    freezePane: frozen && frozen.rows + frozen.columns > 0 ? frozen : undefined,
    ...(sheet.print && filePage(sheet.print)),
  };
}

/** The library's XML for a sheet, with the real cells in place of its samples of the styles. */
function* withCells(
  draft: string,
  cells: SheetCells,
  { styles, extent }: ReturnType<SheetCells["survey"]>,
): Generator<string> {
  const [before, samples, after] = draft.split(/(<sheetData>.*<\/sheetData>|<sheetData\/>)/s);
  const ids = Array.from(samples.matchAll(/<c [^>]*>/g), ([tag]) => / s="(\d+)"/.exec(tag)?.[1]);
  let piece = `${before.replace(/(?<=<dimension ref=")[^"]+/, boxName(extent))}<sheetData>`;
  for (const row of cells.xml(new Map(styles.map((style, at) => [style, ids[at]])))) {
    piece += row;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}</sheetData>${after}`;
}

/** The bytes of a workbook that holds the sheets, in order. */
export async function xlsxBytes(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const names: string[] = [];
  for (const sheet of sheets) names.push(freeSheetName(sheet.name, names));
  const cells = sheets.map((sheet) => new SheetCells(sheet));
  const surveys = cells.map((own) => own.survey());
  const images = await Promise.all(sheets.map(({ pictures = [] }) => Promise.all(pictures.map(fileImage))));
  const draft = await writeXlsx({
    sheets: sheets.map((sheet, index) => fileSheet(sheet, names[index], surveys[index].styles, images[index])),
    namedRanges: sheets.flatMap((sheet, index) => printNames(sheet.print, names[index])),
    defaultFont: FONT,
  });

  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, bytes] of Object.entries(unzipSync(draft))) {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    const index = sheets.findIndex((_, at) => path === `xl/worksheets/sheet${at + 1}.xml`);
    if (index < 0) part.push(bytes);
    else for (const xml of withCells(strFromU8(bytes), cells[index], surveys[index])) part.push(strToU8(xml));
    part.push(new Uint8Array(), true);
  }
  zip.end();
  return new Uint8Array(await new Blob(chunks as Uint8Array<ArrayBuffer>[]).arrayBuffer());
}
