/**
 * Lays a sheet out from the top down. `finish` fits the columns, wraps long headings and names, freezes the names of
 * a wide sheet and sets up printing. It takes any row that has `STYLES.header` for a row of headings.
 */
import type { Box } from "../../cells/sheet/area";
import { ColumnFitter, MIN_WIDTH, PADDING } from "./columns";
import { numberWidth } from "./formats";
import { frozenOf } from "./frozen";
import { LINE_HEIGHT, measure, pictureRows, STANDARD_SIZE, withPictures } from "./measures";
import type { Picture } from "./picture";
import { printSetupOf } from "./page";
import type { Chart, Block, Content, Formula, Highlight, Sheet, Style, StyledBox } from "./sheet";
import { valueOf } from "./sheet";
import { lineCount, textWidth } from "./text-width";
import { COLORS, STYLES } from "./theme";

export type Rows = readonly (readonly Content[])[];

export interface Column {
  readonly title: string;
  /** A column with a number format is aligned to the right. */
  readonly format?: string;
  readonly align?: Style["align"];
  /** How many of the sheet's columns this one takes. See `spanFor`. */
  readonly span?: number;
}

export interface Fact {
  readonly label: string;
  readonly content: Content;
  readonly format?: string;
  readonly strong?: boolean;
  /** Marks a figure that the reader must not miss, such as unmet demand, for as long as it is above zero. */
  readonly alarming?: boolean;
}

/** Paragraphs are merged across at least this many characters. */
const PARAGRAPH_WIDTH = 78;
const TITLE_HEIGHT = 22;
const MAX_HEIGHT = 409;
/** How much wider the type of a strong fact is. */
const STRONG_SCALE = 1.3;

export function box(row: number, column: number, rows = 1, columns = 1): Box {
  return { row, column, rows, columns };
}

export class SheetBuilder {
  /** The first free row. The methods that add to the flow move it down, and callers may too. */
  row = 0;
  /** See `Sheet.filter`. The row under it must stay empty, or Excel would sort that row with the list. */
  filter?: Box;
  private readonly blocks: Block[] = [];
  private readonly styles: StyledBox[] = [];
  private readonly highlights: Highlight[] = [];
  private readonly merges: Box[] = [];
  private readonly charts: Chart[] = [];
  private readonly pictures: { picture: Picture; row: number }[] = [];
  private readonly lists: Box[] = [];
  private readonly titleRows: number[] = [];
  private readonly paragraphs: { row: number; text: string; lines: number; style: Style }[] = [];
  private readonly figures: { row: number; width: number }[] = [];
  private readonly columns = new ColumnFitter();

  constructor(
    private readonly name: string,
    private readonly paragraphWidth = PARAGRAPH_WIDTH,
  ) {}

  title(text: string | Formula, subtitle: string): void {
    this.titleRows.push(this.row);
    this.place(this.row++, 0, [[text]], STYLES.title);
    this.paragraph(subtitle, STYLES.note);
  }

  /** Starts a section, after one empty row. */
  heading(text: string | Formula): void {
    this.place(this.row + 1, 0, [[text]], STYLES.heading);
    this.row += 2;
  }

  /** Sentences, wrapped across the first few columns. A formula whose text may grow can ask for at least `lines`. */
  paragraph(content: string | Formula, style: Style = {}, lines = 1): void {
    this.place(this.row, 0, [[content]]);
    const text = typeof content === "string" ? content : String(content.value ?? "");
    this.paragraphs.push({ row: this.row++, text, lines, style });
  }

  /** Labels in the first column and values in the second, after one empty row. Gives the box of the values. */
  facts(facts: readonly Fact[]): Box {
    const top = this.row + 1;
    const cells = facts.map(({ label, content }) => [label, content]);
    this.place(top, 0, cells);
    this.style(box(top, 0, facts.length), STYLES.note);
    this.style(box(top, 1, facts.length), { align: "left" });
    facts.forEach(({ label, content, format, strong, alarming }, index) => {
      const [scale, value] = [strong ? STRONG_SCALE : 1, valueOf(content)];
      this.fit(0, label, undefined, scale);
      // Text runs on over the empty cells to its right, so only numbers need the room.
      if (typeof value === "number") this.figures.push({ row: top + index, width: scale * numberWidth(value, format) });
      if (alarming) this.highlight(box(top + index, 0, 1, 2), STYLES.warning, `N($B$${top + index + 1})>0`);
      if (format) this.style(box(top + index, 1), { numberFormat: format });
      if (strong) this.style(box(top + index, 0, 1, 2), { bold: true, size: 13, color: COLORS.text });
    });
    this.row = top + facts.length;
    return box(top, 1, facts.length);
  }

  /** A header row and `rows` under it. Gives the box of `rows`. */
  table(columns: readonly Column[], rows: Rows): Box {
    const spread = (cells: readonly Content[]): Content[] =>
      columns.flatMap(({ span = 1 }, index) => [cells[index], ...new Array<null>(span - 1).fill(null)]);
    const titles = spread(columns.map(({ title }) => title));
    const body = box(this.row + 1, 0, rows.length, titles.length);
    const isPlain = titles.length === columns.length;
    this.put(this.row, 0, [titles], STYLES.header);
    this.place(body.row, 0, isPlain ? rows : rows.map(spread), isPlain ? STYLES.body : undefined);
    if (isPlain) this.lists.push(body);
    let column = 0;
    columns.forEach(({ format, align = format ? "right" : "left", span = 1 }, index) => {
      this.style(box(this.row, column, rows.length + 1), { align });
      if (format) this.style(box(body.row, column, rows.length), { numberFormat: format });
      for (let down = 0; span === 1 && down < rows.length; down++) {
        const value = valueOf(rows[down][index]);
        if (typeof value === "string") this.columns.addBodyText(body.row + down, column, value);
        else this.fit(column, rows[down][index], format);
      }
      column += span;
    });
    // Lines between the columns would cut through the text that runs across them.
    if (!isPlain) rows.forEach((_, down) => this.style(box(body.row + down, 0, 1, column), { lineBelow: COLORS.line }));
    this.row = body.row + rows.length;
    return body;
  }

  /** How many columns a list must give to these texts so that it does not widen a column of a wide matrix above it. */
  spanFor(column: number, texts: readonly string[]): number {
    if (!this.columns.isWide) return 1;
    const widest = texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
    return columnsFor(this.columns.fit().widths, column, widest + PADDING);
  }

  /** Puts cells anywhere and makes their columns wide enough for numbers in `format`. Does not move `row`. */
  put(row: number, column: number, cells: Rows, style?: Style, format = style?.numberFormat): Box {
    cells.forEach((line, down) =>
      line.forEach((cell, across) => this.fitCell(row + down, column + across, cell, format)),
    );
    return this.place(row, column, cells, style);
  }

  /** As `put`, for text that may run on past its column. */
  place(row: number, column: number, cells: Rows, style?: Style): Box {
    const filled = box(row, column, cells.length, cells[0]?.length ?? 0);
    if (filled.columns > 0) this.blocks.push({ row, column, cells });
    if (style) this.style(filled, style);
    return filled;
  }

  /** Makes a column wide enough for `content` on one line. */
  fit(column: number, content: Content, format?: string, scale = 1): void {
    const value = valueOf(content);
    if (value === undefined) return;
    this.columns.need(column, scale * (typeof value === "string" ? textWidth(value) : numberWidth(value, format)));
  }

  /** Makes room for one cell. Long text may be wrapped instead of widening the column. */
  fitCell(row: number, column: number, content: Content, format?: string): void {
    const value = valueOf(content);
    if (typeof value === "string") this.columns.addText(row, column, value);
    else this.fit(column, content, format);
  }

  style(target: Box, style: Style): void {
    if (target.rows === 0 || target.columns === 0) return;
    this.styles.push({ box: target, style });
    if (target.rows === 1 && style.fill === STYLES.header.fill) this.columns.headings.push(target);
  }

  merge(target: Box): void {
    this.merges.push(target);
  }

  /** Marks the cells that hold a number above zero, or that pass `rule`, now or after an edit. */
  highlight(target: Box, { fill, color }: Pick<Highlight, "fill" | "color"> = STYLES.chosen, rule?: string): void {
    this.highlights.push({ box: target, fill, color, ...(rule && { rule }) });
  }

  /** Gives the columns of `target` one width, so that they read as a matrix, where that wastes little room. */
  even(target: Box): void {
    this.columns.even(target);
  }

  chart(chart: Omit<Chart, "color"> & Partial<Pick<Chart, "color">>): void {
    this.charts.push({ color: COLORS.bar, ...chart });
  }

  picture(picture: Picture): void {
    this.pictures.push({ picture, row: this.row });
    this.row += pictureRows(picture);
  }

  finish(): Sheet {
    // On a wide sheet a large figure takes several cells, which leaves the matrix its narrow columns.
    if (!this.columns.isWide) for (const { width } of this.figures) this.columns.need(1, width);
    const { widths, wrapped } = this.columns.fit();
    for (const { row, width } of this.figures) {
      const span = columnsFor(widths, 1, width + PADDING);
      if (span > 1) this.merge(box(row, 1, 1, span));
    }

    const lines = new Map<number, number>();
    for (const cell of wrapped) lines.set(cell.row, Math.max(cell.lines, lines.get(cell.row) ?? 1));
    const headings = this.columns.headings.filter(({ row }) => lines.has(row));
    for (const heading of headings) this.styles.push({ box: heading, style: { wrap: true } });
    const headingRows = new Set(headings.map(({ row }) => row));
    // Wrapped text starts at the top of its cell, so the rest of a list's row is wrapped too, to stay level with it.
    for (const { row, column } of wrapped.filter((cell) => !headingRows.has(cell.row))) {
      const list = this.lists.find((body) => row >= body.row && row < body.row + body.rows);
      this.style(list ? box(row, 0, 1, list.columns) : box(row, column), { wrap: true });
    }

    const span = columnsFor(widths, 0, this.paragraphWidth);
    const room = widths.slice(0, span).reduce((sum, width) => sum + width, -PADDING);
    for (const paragraph of this.paragraphs) {
      if (span > 1) this.merge(box(paragraph.row, 0, 1, span));
      this.style(box(paragraph.row, 0, 1, span), { ...paragraph.style, wrap: true });
      lines.set(
        paragraph.row,
        Math.max(
          paragraph.lines,
          lineCount(paragraph.text, (room * STANDARD_SIZE) / (paragraph.style.size ?? STANDARD_SIZE)),
        ),
      );
    }

    const heights = [...lines].map(([row, count]) => ({ row, height: Math.min(MAX_HEIGHT, LINE_HEIGHT * count + 1) }));
    // Not every spreadsheet fits a row to the type of a formula.
    heights.unshift(...this.titleRows.map((row) => ({ row, height: TITLE_HEIGHT })));
    const { name, blocks, styles, highlights, merges, charts } = this;
    const drawn = withPictures(
      { name, blocks, styles, highlights, merges, widths: runsOf(widths), heights, charts },
      this.pictures,
    );
    const frozen = frozenOf(widths, this.columns.headings, this.row);
    return {
      ...drawn,
      ...(this.filter && { filter: this.filter }),
      frozen,
      print: printSetupOf(measure(drawn, this.columns.headings)),
    };
  }
}

/** How many columns from `first` on make up `needed`. Any that had no width yet are given the least. */
function columnsFor(widths: number[], first: number, needed: number): number {
  let [count, total] = [0, 0];
  while (total < needed) total += widths[first + count++] ??= MIN_WIDTH;
  return count;
}

function runsOf(widths: readonly number[]): Sheet["widths"] {
  const runs: { column: number; columns: number; width: number }[] = [];
  widths.forEach((width, column) => {
    const last = runs.at(-1);
    if (last?.width === width) last.columns++;
    else runs.push({ column, columns: 1, width });
  });
  return runs;
}
