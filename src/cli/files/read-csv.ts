/**
 * Delimited text as a sheet, whose row n is row n of the file opened in Excel. One pass surveys the fields, so that a
 * file past a limit is refused before any is stored, and a second stores them.
 */
import { countText } from "../../core/format";
import { type Box, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/sheet/area";
import type { SheetCells } from "../../cells/sheet/memory";
import { parseNumber } from "../../cells/values/numbers";
import { AMOUNTS, mentions, saysOnly } from "../../cells/values/words";
import { CommandError } from "../errors";
import { forEachField, isSpace } from "./csv-fields";
import { DenseCells } from "./dense-cells";
import { checkCellCount, MAX_CELLS, tooLarge } from "./limits";
import { plainNumber } from "./plain-number";
import { SparseCells } from "./sparse-cells";

/** The first wins a tie: a comma is the likeliest to be part of a number. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_LENGTH = 200_000;
const NUMBER_LIKE = /^[\s\p{Sc}(+\-−]*[.,]?\d[\d\s.,'’]*(e[+-]?\d+)?[\p{Sc})%]*$/iu;
/** What a program writes for a number in full precision. It is too long to be a name, or to have thousands in it. */
const LONG_DECIMAL = /^-?\d{1,20}\.\d{12,30}(e[+-]?\d{1,2})?$/i;
/** Among tabs, numbers with a run of spaces between them are several fields. An editor has spelt their tab that way. */
const SPACED_NUMBERS = /(?<=^|\t)-?[\d.,]+(?: {2,}-?[\d.,]+)+(?=\t|$)/gm;
/** A number such as 1.234, whose point could also mark thousands. */
const AMBIGUOUS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Returns how much of the text falls into numbers under a delimiter, in rows that it splits. */
function scoreOf(sample: string, delimiter: string): number {
  let score = 0;
  let ofFirstField = 0;
  forEachField(sample, delimiter, (_, column, source, start, end) => {
    const field = source.slice(start, end).trim();
    const own = NUMBER_LIKE.test(field) ? field.length + 1 : 0;
    if (column === 0) ofFirstField = own;
    else score += column === 1 ? ofFirstField + own : own;
  });
  return score;
}

function likeliestDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  if (present.every((delimiter) => delimiter === ",")) return ",";
  const scores = present.map((delimiter) => scoreOf(sample, delimiter));
  const best = Math.max(...scores);
  return best > 0 ? present[scores.indexOf(best)] : ",";
}

/** Returns where a field ends without its trailing spaces. That is `start` for a blank field. */
function trimmedEnd(source: string, start: number, end: number): number {
  while (end > start && isSpace(source.charCodeAt(end - 1))) end--;
  return end;
}

export interface Survey {
  readonly text: string;
  readonly delimiter: string;
  /** The smallest box around the fields that are not blank, and how many those are. */
  readonly used: Box | null;
  readonly filled: number;
  /** True where commas part the fields and any comma in a number can mark thousands, so that 1.234 is a decimal. */
  readonly decimalPoint: boolean;
  /** True where the first line has no field over the names of the rows, so that it belongs one column further right. */
  readonly lacksCorner: boolean;
}

/** R writes no corner. Only a last heading such as "Supply" shows that the field is not missing at the other end. */
function lacksCorner(text: string, delimiter: string, columns: number): boolean {
  const headings: string[] = [];
  forEachField(text.slice(0, text.search(/[\r\n]|$/)), delimiter, (_row, _column, source, start, end) => {
    headings.push(source.slice(start, end).trim());
  });
  if (headings.length !== columns - 1 || columns < 4) return false;
  const hasCorner = headings[0] === "" || saysOnly(headings[0], "source", "destination", "cost", "place");
  return !hasCorner && mentions(headings.at(-1)!, ...AMOUNTS);
}

/** Finds a file's delimiter and extent, and refuses a file that is past a limit. */
export function surveyDelimited(padded: string, statedDelimiter?: string): Survey {
  // Tools that add a byte-order mark to marked text leave a second, and old ones end a file with Ctrl-Z or zeros.
  let last = padded.length;
  while (last > 0 && "\0\x1a".includes(padded[last - 1])) last--;
  const whole = padded.slice(0, last).replace(/^\ufeff+/, "");
  // Excel takes a first line of `sep=;` as the delimiter, and does not show it.
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n|\n|\r)/i.exec(whole);
  const body = whole.slice(declared?.[0].length ?? 0);
  const delimiter = statedDelimiter ?? declared?.[1] ?? likeliestDelimiter(body);
  const text = delimiter === "\t" ? body.replace(SPACED_NUMBERS, (field) => field.replace(/ +/g, "\t")) : body;
  const seen = { top: -1, bottom: -1, left: SHEET_COLUMNS, right: -1, filled: 0, decimalPoint: delimiter === "," };
  const openRow = forEachField(text, delimiter, (row, column, source, start, end) => {
    if (row >= SHEET_ROWS) throw tooLarge(`The file has more lines than the ${countText(SHEET_ROWS)} rows of a sheet`);
    if (trimmedEnd(source, start, end) === start) return;
    if (seen.filled++ === 0) seen.top = row;
    if (seen.filled > MAX_CELLS) checkCellCount(seen.filled);
    seen.bottom = row;
    if (column < seen.left) seen.left = column;
    if (column > seen.right) seen.right = column;
    // Only a quoted field, which comes as a string of its own, can hold the delimiter.
    const mayHoldComma = seen.decimalPoint && source.length < text.length;
    if (mayHoldComma && source.includes(",") && NUMBER_LIKE.test(source.trim())) {
      seen.decimalPoint = !Number.isNaN(parseNumber(source)?.["."] ?? NaN);
    }
  });
  if (openRow >= 0) {
    throw new CommandError(`A quotation mark in row ${openRow + 1} is never closed. Close it or remove it.`);
  }
  const { top, bottom, left, right, filled, decimalPoint } = seen;
  if (right >= SHEET_COLUMNS) {
    throw tooLarge(`The file is wider than the ${countText(SHEET_COLUMNS)} columns of a sheet`);
  }
  const used = filled > 0 ? { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 } : null;
  return { text, delimiter, used, filled, decimalPoint, lacksCorner: lacksCorner(text, delimiter, right + 1) };
}

/** Which numbers with a decimal point are stored as numbers. The rest stay text, for the table reader to judge. */
type Decimals = "all" | "unambiguous" | "none";

function storeFields(survey: Survey, decimals: Decimals): { cells: DenseCells | SparseCells; hasDecimals: boolean } {
  const { used, filled } = survey;
  const cells = used && used.rows * used.columns <= 2 * filled ? new DenseCells(used) : new SparseCells(filled);
  let hasDecimals = false;
  forEachField(survey.text, survey.delimiter, (row, field, source, start, end) => {
    const column = row === 0 && survey.lacksCorner ? field + 1 : field;
    const last = trimmedEnd(source, start, end);
    if (last === start) return;
    let number = plainNumber(source, start, last);
    if (Number.isInteger(number)) return cells.setNumber(row, column, number);
    if (Number.isNaN(number) && last - start > 15 && LONG_DECIMAL.test(source.slice(start, last))) {
      number = Number(source.slice(start, last));
    }
    const isText =
      Number.isNaN(number) ||
      decimals === "none" ||
      (decimals === "unambiguous" && AMBIGUOUS.test(source.slice(start, last)));
    if (isText) return cells.setOther(row, column, cells.others.placeOf(source.slice(start, end)));
    cells.setNumber(row, column, number);
    hasDecimals = true;
  });
  return { cells, hasDecimals };
}

/** Whether a text's meaning may depend on which decimal mark the rest of its table uses, or may bear on that. */
function raisesDoubt(text: string, markIsPoint: boolean): boolean {
  if (!/[.,]/.test(text) || (markIsPoint && /^-?\d+\.\d+$/.test(text))) return false;
  const number = parseNumber(text);
  return number !== null && !Number.isNaN(number[","]) && number[","] !== number["."];
}

/**
 * Stores plain numbers as numbers, and all else as text. The table reader settles a doubtful `1,234` by the decimals
 * around it, and it can see their marks only in text. So in a file with any such doubt, the decimals stay text.
 */
export function readDelimited(survey: Survey, markIsPoint: boolean): SheetCells {
  const { cells, hasDecimals } = storeFields(survey, markIsPoint ? "all" : "unambiguous");
  const inDoubt = hasDecimals && cells.others.values.some((text) => raisesDoubt(String(text), markIsPoint));
  return inDoubt ? storeFields(survey, "none").cells : cells;
}
