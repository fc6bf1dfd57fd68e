/** Text for a terminal. Labels and file names come from other people, so none of their control characters gets through. */
import type { Signal } from "../core/sites/search";

/** Results go to `out`, and notices and errors to `err`. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Shows how long work is going, until the next status or output replaces it. Only a live terminal has this. */
  status?(lines: readonly string[]): void;
  /** Runs `work` with a signal that Ctrl+C aborts. Only a process of its own has this. */
  stoppable?<T>(work: (signal: Signal) => Promise<T>): Promise<T>;
}

/** Nearly all text is printable ASCII, which needs none of the slower patterns. */
const PLAIN = /^[ -~]*$/;
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** `text` on one line, with each control character spelled out. */
function harmless(text: string): string {
  if (PLAIN.test(text)) return text;
  const spelled = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[\t\r\n]+/g, " ").replace(CONTROL, spelled);
}

export function printed(lines: readonly string[]): string {
  return lines.map((line) => `${harmless(line)}\n`).join("");
}

function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  return text.replace(/\p{Mn}/gu, "").replace(WIDE, "..").length;
}

/** Lines in which the cells of `rows` stand in columns. `sides` has an `l` or an `r` for each column's alignment. */
export function aligned(rows: readonly (readonly string[])[], sides: string): string[] {
  return alignedCells(rows.length, sides, (row, column) => rows[row][column]);
}

/** As `aligned`, for a long list, whose cells are asked for twice so that they need not be kept. */
export function alignedCells(count: number, sides: string, cellAt: (row: number, column: number) => string): string[] {
  const widths = [...sides].map(() => 0);
  for (let row = 0; row < count; row++) {
    widths.forEach((width, column) => (widths[column] = Math.max(width, widthOf(harmless(cellAt(row, column))))));
  }
  const padded = (cell: string, column: number): string => {
    const gap = " ".repeat(widths[column] - widthOf(cell));
    return sides[column] === "r" ? gap + cell : cell + gap;
  };
  const lineOf = (row: number): string[] => widths.map((_, column) => padded(harmless(cellAt(row, column)), column));
  return Array.from({ length: count }, (_, row) => lineOf(row).join("  ").trimEnd());
}

/** `word` as this platform's shell needs it typed. */
export function shellWord(word: string): string {
  if (/^[\w:./-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
