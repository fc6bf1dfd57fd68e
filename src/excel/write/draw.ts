/** The calls that put one Sheet on an empty worksheet. */
import { type Chart, type Highlight, type Series, type Sheet, type Style } from "../../report/sheet/sheet";
import { type Box, boxName, cellName } from "../../cells/sheet/area";
import { type FormatGroup, groupFormats } from "./format-groups";
import { officeCode } from "../errors";
import { cellWrites } from "./cell-writes";
import { freeze } from "./page-setup";
import { addPicture, pictureBytes } from "./pictures";
import { rangeOn } from "../ranges";

/** A few calls that go to Excel together. */
export interface Step {
  /** The approximate size of the calls in a request. */
  readonly bytes: number;
  queue(): void;
}

/** The worksheet to draw on, and what is known about it. */
export interface Target {
  readonly worksheet: Excel.Worksheet;
  /** The width in points of a column that shows this many digits. */
  readonly points: (characters: number) => number;
  /** The list separator that joins the addresses of several boxes. With null, boxes are formatted one by one. */
  readonly separator: string | null;
}

const CALL_BYTES = 500;
/** Excel cuts an address short at 8,192 characters, and one box takes at most 22. */
const BOXES_PER_ADDRESS = 300;
/** Up to this many boxes, formatting them one by one is quicker than the round trip that finds the list separator. */
const FEW_BOXES = 250;
const MAX_CHARACTERS = 250;
const MAX_ROW_POINTS = 409;
const ALIGNMENT = { left: "Left", center: "Center", right: "Right" } as const;

/** Cells come first: a formula put into a cell that is already formatted as text would stay text. */
export function* drawSteps(sheet: Sheet, target: Target): Generator<Step> {
  const { worksheet, points } = target;
  const step = (box: Box, use: (range: Excel.Range) => unknown, bytes = 0): Step => ({
    bytes: CALL_BYTES + bytes,
    queue: () => void use(rangeOn(worksheet, box)),
  });
  for (const { box, entries, bytes } of cellWrites(sheet.blocks)) yield step(box, (r) => (r.formulas = entries), bytes);
  for (const box of sheet.merges) yield step(box, (range) => range.merge(false));
  for (const group of groupFormats(sheet.styles)) {
    const { numberFormat } = group.style;
    if (numberFormat === undefined) yield* formatSteps(group, target);
    else for (const box of group.boxes) yield step(box, (range) => (range.numberFormat = [[numberFormat]]));
  }
  for (const { column, columns, width } of sheet.widths) {
    const size = points(Math.min(width, MAX_CHARACTERS));
    yield step({ row: 0, column, rows: 1, columns }, (range) => (range.format.columnWidth = size));
  }
  for (const { row, height } of sheet.heights) {
    const size = Math.min(height, MAX_ROW_POINTS);
    yield step({ row, column: 0, rows: 1, columns: 1 }, (range) => (range.format.rowHeight = size));
  }
  const { frozen } = sheet;
  if (frozen) yield { bytes: CALL_BYTES, queue: () => freeze(worksheet, frozen) };
  if (sheet.filter) yield step(sheet.filter, (range) => worksheet.autoFilter.apply(range));
  for (const mark of sheet.highlights) yield step(mark.box, (range) => addHighlight(range, mark), 3 * CALL_BYTES);
  for (const [index, picture] of (sheet.pictures ?? []).entries())
    yield { bytes: pictureBytes(picture), queue: () => addPicture(worksheet, picture, index) };
  for (const chart of sheet.charts) yield step(chart.values, (r) => addChart(worksheet, r, chart), 12 * CALL_BYTES);
}

/** Whether the sheets have so many formatted boxes that they should be formatted several at a time, or print in parts. */
export function needsSeparator(sheets: readonly Sheet[]): boolean {
  if (sheets.some(({ print }) => print && print.areas.length > 1)) return true;
  const groups = sheets.flatMap(({ styles }) => groupFormats(styles));
  return groups.reduce((sum, { style, boxes }) => sum + (style.numberFormat ? 0 : boxes.length), 0) > FEW_BOXES;
}

/**
 * Desktop Excel wants the user's own list separator between addresses, and no call tells which that is.
 * Returns null if neither of the usual two works.
 */
export async function findSeparator(worksheet: Excel.Worksheet, sync: () => Promise<void>): Promise<string | null> {
  for (const separator of [",", ";"]) {
    try {
      const probe = worksheet.getRanges(`A1${separator}C1`).load("areaCount").untrack();
      await sync();
      if (probe.areaCount === 2) return separator;
    } catch (error) {
      if (officeCode(error) !== "InvalidArgument") throw error;
    }
  }
  return null;
}

function* formatSteps({ style, boxes }: FormatGroup, { worksheet, separator }: Target): Generator<Step> {
  const size = separator === null ? 1 : BOXES_PER_ADDRESS;
  for (let start = 0; start < boxes.length; start += size) {
    const some = boxes.slice(start, start + size);
    const address = some.map(boxName).join(separator ?? "");
    const ranges = (): Excel.Range | Excel.RangeAreas =>
      some.length === 1 ? rangeOn(worksheet, some[0]) : worksheet.getRanges(address).untrack();
    const bytes = address.length + CALL_BYTES * (style.gridLines ? 6 : 2);
    yield { bytes, queue: () => applyStyle(ranges().format, style) };
  }
}

function applyStyle(format: Excel.RangeFormat, style: Style): void {
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size !== undefined) format.font.size = style.size;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENT[style.align];
  if (style.wrap !== undefined) format.set({ wrapText: style.wrap, verticalAlignment: style.wrap ? "Top" : "Bottom" });
  if (style.lineAbove) drawLines(format, ["EdgeTop"], style.lineAbove);
  if (style.lineBelow) drawLines(format, ["EdgeBottom"], style.lineBelow);
  if (style.gridLines) drawLines(format, ALL_LINES, style.gridLines);
}

const ALL_LINES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideHorizontal", "InsideVertical"] as const;

function drawLines(format: Excel.RangeFormat, lines: readonly (typeof ALL_LINES)[number][], color: string): void {
  for (const line of lines) {
    const border = format.borders.getItem(line);
    border.style = "Continuous";
    border.color = color;
  }
}

/** To Excel any text is greater than 0, hence N(). The rule has no list separator, so no locale can misread it. */
function addHighlight(range: Excel.Range, { box, fill, color, rule: condition }: Highlight): void {
  const { rule, format } = range.conditionalFormats.add("Custom").custom;
  rule.formula = `=${condition ?? `N(${cellName(box.row, box.column)})>0`}`;
  format.fill.color = fill;
  format.font.color = color;
}

function addLine(worksheet: Excel.Worksheet, chart: Excel.Chart, { name, values, color, markSize }: Series): void {
  const series = chart.series.add(name);
  series.setValues(rangeOn(worksheet, values));
  series.format.line.color = color;
  series.markerBackgroundColor = color;
  series.markerForegroundColor = color;
  if (markSize) series.markerSize = markSize;
}

const CHART_TYPES = { bars: "BarClustered", stacked: "BarStacked", line: "LineMarkers" } as const;

function addChart(worksheet: Excel.Worksheet, values: Excel.Range, wanted: Chart): void {
  const { kind, color, numberFormat } = wanted;
  const chart = worksheet.charts.add(CHART_TYPES[kind ?? "bars"], values, "Columns");
  const series = chart.series.getItemAt(0);
  // Excel takes a first cell that holds no number for a heading.
  series.setValues(values);
  series.setXAxisValues(rangeOn(worksheet, wanted.categories));
  chart.title.text = wanted.title;
  chart.legend.visible = wanted.name !== undefined;
  if (wanted.name !== undefined) {
    series.name = wanted.name;
    chart.legend.position = "Bottom";
  }
  chart.axes.valueAxis.numberFormat = numberFormat;
  if (kind === "line") {
    series.format.line.color = color;
    series.markerBackgroundColor = color;
    series.markerForegroundColor = color;
    for (const line of wanted.more ?? []) addLine(worksheet, chart, line);
  } else {
    series.format.fill.setSolidColor(color);
    chart.axes.categoryAxis.reversePlotOrder = true;
    for (const part of wanted.more ?? []) {
      const added = chart.series.add(part.name);
      added.setValues(rangeOn(worksheet, part.values));
      added.format.fill.setSolidColor(part.color);
    }
  }
  if (kind === undefined) {
    chart.dataLabels.showValue = true;
    chart.dataLabels.numberFormat = numberFormat;
  }
  const { row, column, rows, columns } = wanted.position;
  chart.setPosition(cellName(row, column), cellName(row + rows - 1, column + columns - 1));
}
