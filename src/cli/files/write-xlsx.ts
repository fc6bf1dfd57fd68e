/** Result sheets as an .xlsx file. */
import type { NamedRange } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import type { Cell, CellStyle, ColumnDef, ConditionalRule, SheetChart, WriteSheet } from "hucre/xlsx";
import { freeSheetName, MARK_SIZE, PAGE } from "../../report/sheet/sheet";
import type { Chart, Content, Highlight, PrintSetup, Sheet, Style, StyledBox } from "../../report/sheet/sheet";
import { boxName, cellName, columnName, quoteSheet, SHEET_COLUMNS } from "../../cells/sheet/area";
import type { Box } from "../../cells/sheet/area";

const FONT = { name: "Calibri", size: 11 };
/** A file spells out each styled cell, so in boxes larger than this the empty ones are left plain. */
const STYLED_BLANKS = 100_000;

const hex = (color: string): string => color.slice(1);
const rgb = (color: string | undefined): { rgb: string } | undefined => (color ? { rgb: hex(color) } : undefined);
const rowOf = (place: number): number => Math.floor(place / SHEET_COLUMNS);

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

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

/** In a file, `_x0041_` stands for "A". Text that really reads so needs escaping, as do two characters that XML bars. */
function escapeText(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(/_(?=x[0-9a-f]{4}_)|[\ufffe\uffff]/gi, (character) => `_x${code(character)}_`);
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

/** The places in `box` that get its style, as `row * SHEET_COLUMNS + column`. */
function* placesIn(box: Box, filled: Iterable<number>): Generator<number> {
  const [bottom, right] = [box.row + box.rows, box.column + box.columns];
  if (box.rows * box.columns <= STYLED_BLANKS) {
    for (let row = box.row; row < bottom; row++) {
      for (let column = box.column; column < right; column++) yield row * SHEET_COLUMNS + column;
    }
    return;
  }
  for (const place of filled) {
    const [row, column] = [rowOf(place), place % SHEET_COLUMNS];
    if (row >= box.row && row < bottom && column >= box.column && column < right) yield place;
  }
}

/** The same styles, with each line above or below a box given to the one row that it touches. */
function withEdges({ box, style: { lineAbove, lineBelow, ...style } }: StyledBox): StyledBox[] {
  return [
    { box, style },
    ...(lineAbove ? [{ box: { ...box, rows: 1 }, style: { lineAbove } }] : []),
    ...(lineBelow ? [{ box: { ...box, row: box.row + box.rows - 1, rows: 1 }, style: { lineBelow } }] : []),
  ];
}

function sheetCells(sheet: Sheet): Map<string, Partial<Cell>> {
  const contents = new Map<number, Partial<Cell>>();
  for (const block of sheet.blocks) {
    block.cells.forEach((line, row) =>
      line.forEach((content, column) => {
        const place = (block.row + row) * SHEET_COLUMNS + block.column + column;
        if (content !== null && content !== "") contents.set(place, contentCell(content));
      }),
    );
  }
  // Cells that lie in the same boxes share one style object.
  const styles = new Map<number, Style>();
  for (const { box, style } of sheet.styles.flatMap(withEdges)) {
    const stated = Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
    const overlay = remembered((below: Style | undefined): Style => ({ ...below, ...stated }));
    for (const place of placesIn(box, contents.keys())) styles.set(place, overlay(styles.get(place)));
  }
  const convert = remembered(cellStyle);
  for (const [place, style] of styles) contents.set(place, { ...contents.get(place), style: convert(style) });
  return new Map(Array.from(contents, ([place, cell]) => [`${rowOf(place)},${place % SHEET_COLUMNS}`, cell]));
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
  const series = { values: reference(chart.values), categories: reference(chart.categories), color };
  const common = {
    title: chart.title,
    altText: chart.title,
    titleFontSize: 12,
    anchor: { from: { row, col: column }, to: { row: row + rows, col: column + columns } },
    legend: false as const,
  };
  if (chart.kind === "line") {
    const dots = (fill: string, size: number) => ({
      color: fill,
      marker: { symbol: "circle" as const, size, fill, line: fill },
    });
    const marks = (chart.marked ? [chart.marked] : []).map(({ name, values, color: own }) => ({
      ...series,
      name,
      values: reference(values),
      ...dots(hex(own), MARK_SIZE),
    }));
    return {
      ...common,
      type: "line",
      series: [{ ...series, ...dots(color, 6) }, ...marks],
      axes: { y: { numberFormat } },
    };
  }
  return {
    ...common,
    type: "bar",
    series: [{ ...series, invertIfNegative: false }],
    gapWidth: 50,
    dataLabels: { showValue: true, position: "outEnd", numberFormat },
    axes: {
      x: { reverse: true, tickLblPos: "low", majorTickMark: "none", minorTickMark: "none" },
      y: { hidden: true },
    },
  };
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

function fileSheet(sheet: Sheet, name: string): WriteSheet {
  const { frozen } = sheet;
  return {
    name,
    columns: columnWidths(sheet.widths),
    cells: sheetCells(sheet),
    rowDefs: new Map(sheet.heights.map(({ row, height }) => [row, { height }])),
    merges: sheet.merges.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    conditionalRules: sheet.highlights.map(highlightRule),
    charts: sheet.charts.map((chart) => fileChart(chart, name)),
    view: { showGridLines: false },
    freezePane: frozen && frozen.rows + frozen.columns > 0 ? frozen : undefined,
    ...(sheet.print && filePage(sheet.print)),
  };
}

/** The bytes of a workbook that holds the sheets, in order. */
export function xlsxBytes(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const names: string[] = [];
  for (const sheet of sheets) names.push(freeSheetName(sheet.name, names));
  return writeXlsx({
    sheets: sheets.map((sheet, index) => fileSheet(sheet, names[index])),
    namedRanges: sheets.flatMap((sheet, index) => printNames(sheet.print, names[index])),
    defaultFont: FONT,
  });
}
