/**
 * A sheet's cells as the XML of an .xlsx file, one row at a time. The workbook library holds several objects for each
 * cell, which for a plan of 500,000 routes comes to more than a gigabyte.
 */
import { type Box, cellName } from "../../cells/sheet/area";
import { cellText, type Content, type Sheet, type Style, type StyledBox } from "../../report/sheet/sheet";

/** A file spells out each styled cell, so in boxes larger than this the empty ones are left plain. */
const STYLED_BLANKS = 100_000;

interface FileRow {
  readonly row: number;
  readonly cells: readonly { readonly column: number; readonly content: Content; readonly style?: Style }[];
}

/** The same styles, with each line above or below a box given to the one row that it touches. */
function withEdges({ box, style: { lineAbove, lineBelow, ...style } }: StyledBox): StyledBox[] {
  return [
    { box, style },
    ...(lineAbove ? [{ box: { ...box, rows: 1 }, style: { lineAbove } }] : []),
    ...(lineBelow ? [{ box: { ...box, row: box.row + box.rows - 1, rows: 1 }, style: { lineBelow } }] : []),
  ];
}

/** Gives the items that cross each row, for rows asked in order. The array is the same for as long as they are. */
function sweep<Item extends { readonly box: Pick<Box, "row" | "rows"> }>(
  items: readonly Item[],
): (row: number) => Item[] {
  const waiting = [...items.keys()].sort((a, b) => items[b].box.row - items[a].box.row);
  let indices: number[] = [];
  let crossing: Item[] = [];
  return (row) => {
    const kept = indices.filter((at) => row < items[at].box.row + items[at].box.rows);
    const ended = kept.length < indices.length;
    while (waiting.length > 0 && items[waiting.at(-1)!].box.row <= row) kept.push(waiting.pop()!);
    if (!ended && kept.length === indices.length) return crossing;
    indices = kept.sort((a, b) => a - b);
    return (crossing = indices.map((at) => items[at]));
  };
}

export class SheetCells {
  /** Cells that look alike share one style object. */
  private readonly styles = new Map<string, Style>();

  constructor(private readonly sheet: Sheet) {}

  /** The distinct styles of the cells, and the box from A1 that holds them all. */
  survey(): { styles: Style[]; extent: Box } {
    let rows = 1;
    let columns = 1;
    for (const { row, cells } of this.rows()) {
      rows = row + 1;
      columns = Math.max(columns, (cells.at(-1)?.column ?? 0) + 1);
    }
    return { styles: [...this.styles.values()], extent: { row: 0, column: 0, rows, columns } };
  }

  /** `ids` has each style's number in the file. */
  *xml(ids: ReadonlyMap<Style | undefined, string | undefined>): Generator<string> {
    const heights = new Map(this.sheet.heights.map(({ row, height }) => [row, height]));
    for (const { row, cells } of this.rows()) {
      const height = heights.has(row) ? ` ht="${heights.get(row)}" customHeight="1"` : "";
      const xml = cells.map(
        ({ column, content, style }) =>
          `<c r="${cellName(row, column)}" s="${ids.get(style) ?? 0}"${contentXml(content)}`,
      );
      if (height || xml.length > 0) yield `<row r="${row + 1}"${height}>${xml.join("")}</row>`;
    }
  }

  private *rows(): Generator<FileRow> {
    const blocks = this.sheet.blocks
      .filter(({ cells }) => cells.length > 0)
      .map((block) => ({ block, box: { row: block.row, rows: block.cells.length } }));
    const boxes = this.sheet.styles.flatMap(withEdges).filter(({ box }) => box.rows > 0);
    const lastSized = this.sheet.heights.reduce((last, { row }) => Math.max(last, row + 1), 0);
    const end = [...blocks, ...boxes].reduce((last, { box }) => Math.max(last, box.row + box.rows), lastSized);
    const blocksAt = sweep(blocks);
    const boxesAt = sweep(boxes);
    let band = this.bandOf([]);
    for (let row = 0; row < end; row++) {
      const crossing = boxesAt(row);
      if (crossing !== band.boxes) band = this.bandOf(crossing);
      const contents = new Map<number, Content>(band.blanks);
      for (const { block } of blocksAt(row)) {
        block.cells[row - block.row].forEach((content, across) => {
          if (content !== null && content !== "") contents.set(block.column + across, content);
        });
      }
      const sorted = [...contents].sort(([a], [b]) => a - b);
      yield {
        row,
        cells: sorted.map(([column, content]) => ({ column, content, style: band.styleAt(column, content === null) })),
      };
    }
  }

  /** What the rows that cross the same boxes share: the empty cells that are styled, and each column's style. */
  private bandOf(boxes: readonly StyledBox[]): {
    boxes: readonly StyledBox[];
    blanks: ReadonlyMap<number, null>;
    styleAt(column: number, isBlank: boolean): Style | undefined;
  } {
    const small = boxes.filter(({ box }) => box.rows * box.columns <= STYLED_BLANKS);
    const blanks = new Map<number, null>();
    for (const { box } of small)
      for (let across = 0; across < box.columns; across++) blanks.set(box.column + across, null);
    const known = new Map<number, Style | undefined>();
    const styleAt = (column: number, isBlank: boolean): Style | undefined => {
      const key = isBlank ? ~column : column;
      if (!known.has(key)) known.set(key, this.overlay(isBlank ? small : boxes, column));
      return known.get(key);
    };
    return { boxes, blanks, styleAt };
  }

  private overlay(boxes: readonly StyledBox[], column: number): Style | undefined {
    const own = boxes.filter(({ box }) => column >= box.column && column < box.column + box.columns);
    if (own.length === 0) return undefined;
    const stated = own.flatMap(({ style }) => Object.entries(style).filter(([, value]) => value !== undefined));
    const style: Style = Object.fromEntries(stated);
    const key = JSON.stringify(style);
    return this.styles.get(key) ?? this.styles.set(key, style).get(key);
  }
}

/** In a file, `_x0041_` stands for "A". Text that really reads so needs escaping, as do the characters that XML bars. */
export function escapeText(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return cellText(text).replace(
    /_(?=x[0-9a-f]{4}_)|[\ufffe\uffff]|(?![\t\n])\p{Cc}/giu,
    (character) => `_x${code(character)}_`,
  );
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const escapeXml = (text: string): string => text.replace(/[&<>]/g, (character) => ENTITIES[character]);

/** The rest of a cell's element, from its type on. */
function contentXml(content: Content): string {
  if (content === null) return "/>";
  if (typeof content === "string") {
    return ` t="inlineStr"><is><t xml:space="preserve">${escapeXml(escapeText(content))}</t></is></c>`;
  }
  const formula = typeof content === "number" ? "" : `<f>${escapeXml(content.formula.slice(1))}</f>`;
  const value = typeof content === "number" ? content : content.value;
  if (value === undefined) return `>${formula}</c>`;
  if (typeof value === "string") return ` t="str">${formula}<v>${escapeXml(escapeText(value))}</v></c>`;
  return Number.isFinite(value) ? `>${formula}<v>${value}</v></c>` : ` t="e">${formula}<v>#NUM!</v></c>`;
}
