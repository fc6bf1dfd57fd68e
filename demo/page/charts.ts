/** Univer's open edition has no charts, so the preview paints the add-in's charts on the sheet's canvas. */
import { SheetExtension, type SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import { numfmt } from "@univerjs/presets";
import type { Book, Chart, Place } from "../../test/host/book";

interface Bar {
  readonly label: string;
  readonly value: number;
  readonly text: string;
}

interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const MARGIN = 14;
const TITLE_HEIGHT = 42;
const GAP = 6;
const FONT = "Arial, sans-serif";

function barsOf(chart: Chart, book: Book): Bar[] {
  const labels = chart.categories ? book.read(chart.categories).flat() : [];
  const bars = book
    .read(chart.values)
    .flat()
    .map((value, index) => ({
      label: String(labels[index] ?? index + 1),
      value: typeof value === "number" ? value : 0,
      text: typeof value === "number" && chart.dataLabels ? numfmt.format(chart.numberFormat ?? "General", value) : "",
    }));
  return chart.firstAtTop ? bars : bars.reverse();
}

function frameOf({ row, column, rows, columns }: Place, skeleton: SpreadsheetSkeleton): Frame {
  const first = skeleton.getNoMergeCellWithCoordByIndex(row, column, false);
  const last = skeleton.getNoMergeCellWithCoordByIndex(row + rows - 1, column + columns - 1, false);
  return { left: first.startX, top: first.startY, width: last.endX - first.startX, height: last.endY - first.startY };
}

function paintFrame(canvas: CanvasRenderingContext2D, chart: Chart, frame: Frame): void {
  const { width, height } = frame;
  canvas.translate(frame.left, frame.top);
  canvas.fillStyle = "#FFFFFF";
  canvas.fillRect(0, 0, width, height);
  canvas.strokeStyle = "#D9D9D9";
  canvas.strokeRect(0.5, 0.5, width - 1, height - 1);
  canvas.fillStyle = "#404040";
  canvas.textAlign = "center";
  canvas.textBaseline = "middle";
  canvas.font = `16px ${FONT}`;
  canvas.fillText(chart.title, width / 2, TITLE_HEIGHT / 2 + 2, width - 2 * MARGIN);
  canvas.font = `12px ${FONT}`;
}

function paintLine(canvas: CanvasRenderingContext2D, chart: Chart, book: Book, { width, height }: Frame): void {
  const [labels, values] = [chart.categories, chart.values].map((place) => (place ? book.read(place).flat() : []));
  const lines = [
    { name: chart.name, values: chart.values, color: chart.color ?? "#4472C4", markSize: 6 },
    ...(chart.more ?? []),
  ];
  const numbers = lines.flatMap((line) => book.read(line.values).flat()).filter((value) => typeof value === "number");
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const ticks = [low, (low + high) / 2, high].map((value) => ({
    value,
    text: numfmt.format(chart.numberFormat ?? "General", value),
  }));
  const left = MARGIN + GAP + Math.max(...ticks.map(({ text }) => canvas.measureText(text).width));
  const [pitch, bottom] = [(width - left - MARGIN) / values.length, height - (chart.legend ? 4.5 : 3) * MARGIN];
  const y = (value: number) => bottom - ((value - low) / (high - low || 1)) * (bottom - TITLE_HEIGHT - GAP);
  canvas.textAlign = "right";
  for (const { value, text } of ticks) {
    canvas.fillText(text, left - GAP, y(value));
    canvas.strokeRect(left, y(value), width - left - MARGIN, 0);
  }
  canvas.textAlign = "center";
  const x = (index: number) => left + (index + 0.5) * pitch;
  const every = Math.ceil(50 / pitch);
  labels.forEach((label, index) => index % every === 0 && canvas.fillText(String(label), x(index), bottom + 20));
  canvas.lineWidth = 2;
  lines.forEach(({ name = "", values: place, color, markSize = 6 }, at) => {
    const points = book.read(place).flat();
    canvas.strokeStyle = canvas.fillStyle = color;
    canvas.beginPath();
    points.forEach((value, index) => {
      if (typeof value !== "number") return;
      canvas[typeof points[index - 1] === "number" ? "lineTo" : "moveTo"](x(index), y(value));
      canvas.fillRect(x(index) - markSize / 2, y(value) - markSize / 2, markSize, markSize);
    });
    canvas.stroke();
    if (chart.legend) canvas.fillText(`■ ${name}`, (width * (at + 1)) / (lines.length + 1), height - MARGIN);
  });
}

function paintBars(canvas: CanvasRenderingContext2D, chart: Chart, book: Book, { width, height }: Frame): void {
  const bars = barsOf(chart, book);
  const widest = (texts: string[]) => Math.max(0, ...texts.map((text) => canvas.measureText(text).width));
  const labelWidth = Math.min(widest(bars.map((bar) => bar.label)), width / 2);
  const plotLeft = MARGIN + labelWidth + GAP;
  const plotWidth = width - plotLeft - GAP - widest(bars.map((bar) => bar.text)) - MARGIN;
  const low = Math.min(0, ...bars.map((bar) => bar.value));
  const high = Math.max(0, ...bars.map((bar) => bar.value));
  const x = (value: number) => plotLeft + ((value - low) / (high - low || 1)) * plotWidth;
  const pitch = (height - TITLE_HEIGHT - MARGIN) / bars.length;

  canvas.fillStyle = "#D9D9D9";
  canvas.fillRect(x(0) - 1, TITLE_HEIGHT, 1, pitch * bars.length);
  for (const [index, { label, value, text }] of bars.entries()) {
    const middle = TITLE_HEIGHT + (index + 0.5) * pitch;
    canvas.fillStyle = chart.color ?? "#4472C4";
    canvas.fillRect(x(0), middle - pitch / 3, x(value) - x(0), (pitch * 2) / 3);
    canvas.fillStyle = "#404040";
    canvas.textAlign = "right";
    canvas.fillText(label, MARGIN + labelWidth, middle, labelWidth);
    canvas.textAlign = "left";
    canvas.fillText(text, x(Math.max(value, 0)) + GAP, middle);
  }
}

function paintStacked(canvas: CanvasRenderingContext2D, chart: Chart, book: Book, { width, height }: Frame): void {
  const labels = chart.categories ? book.read(chart.categories).flat().map(String) : [];
  const parts = [{ name: "", values: chart.values, color: chart.color ?? "#4472C4" }, ...(chart.more ?? [])];
  const lengths = parts.map(({ values }) => book.read(values).flat().map(Number));
  const end = (bar: number, count: number) => lengths.slice(0, count).reduce((sum, part) => sum + (part[bar] || 0), 0);
  const high = Math.max(...labels.map((_, bar) => end(bar, parts.length))) || 1;
  const left = MARGIN + GAP + Math.min(width / 2, Math.max(...labels.map((text) => canvas.measureText(text).width)));
  const x = (value: number) => left + (value / high) * (width - left - 2 * MARGIN);
  const pitch = (height - TITLE_HEIGHT - 3.5 * MARGIN) / labels.length;
  for (const [bar, label] of labels.entries()) {
    const middle = TITLE_HEIGHT + (bar + 0.5) * pitch;
    for (const [at, { color }] of parts.entries()) {
      canvas.fillStyle = color;
      canvas.fillRect(x(end(bar, at)), middle - pitch / 3, x(end(bar, at + 1)) - x(end(bar, at)), (pitch * 2) / 3);
    }
    canvas.fillStyle = "#404040";
    canvas.textAlign = "right";
    canvas.fillText(label, left - GAP, middle, left - GAP - MARGIN);
  }
  canvas.textAlign = "center";
  for (const value of [0, high / 2, high]) {
    canvas.fillText(numfmt.format(chart.numberFormat ?? "General", value), x(value), height - 2.6 * MARGIN);
  }
  for (const [at, { name, color }] of parts.slice(1).entries()) {
    canvas.fillStyle = color;
    canvas.fillText(`■ ${name}`, (width * (at + 1)) / parts.length, height - MARGIN);
  }
}

/** Paints over the cells, from the values that they hold at the time. */
export class ChartLayer extends SheetExtension {
  override uKey = "charts";
  protected override Z_INDEX = 100;

  constructor(
    private readonly book: Book,
    private readonly chartsOn: (sheetId: string) => readonly Chart[],
  ) {
    super();
  }

  override draw(canvas: CanvasRenderingContext2D, _scale: unknown, skeleton: SpreadsheetSkeleton): void {
    for (const chart of this.chartsOn(skeleton.worksheet.getSheetId())) {
      const beside = { ...chart.values, column: chart.values.column + 2, rows: 15, columns: 7 };
      canvas.save();
      const frame = frameOf(chart.position ?? beside, skeleton);
      paintFrame(canvas, chart, frame);
      ({ line: paintLine, stacked: paintStacked, bars: paintBars })[chart.kind ?? "bars"](
        canvas,
        chart,
        this.book,
        frame,
      );
      canvas.restore();
    }
  }
}
