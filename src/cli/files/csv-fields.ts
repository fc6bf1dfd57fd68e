/**
 * Splits delimited text into fields, without making a string of each. General parsers do make one, and that alone takes
 * several times as long as all the rest of a solve. The tests hold this to the same fields as `csv-parse` gives.
 *
 * The dialect is RFC 4180, relaxed as spreadsheets relax it. Rows may differ in length and end in any kind of line
 * break. Spaces before a field are dropped, so that `1, "Leeds, UK"` has two fields. A quotation mark is an ordinary
 * character unless it opens a field.
 */

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const NO_BREAK_SPACE = 0xa0;

/** The field's text is `source.slice(start, end)`. */
export type FieldVisitor = (row: number, column: number, source: string, start: number, end: number) => void;

export function isSpace(code: number): boolean {
  if (code > SPACE && code < NO_BREAK_SPACE) return false;
  return code === SPACE || /\s/.test(String.fromCharCode(code));
}

/** Returns where the unquoted text that starts at `at` ends. */
function endOfField(text: string, at: number, delimiter: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === LINE_FEED || code === RETURN) break;
  }
  return at;
}

/** Returns the place of the mark that closes the one at `open`, or -1. A doubled mark stands for itself. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.startsWith('"', at + 1)) at = text.indexOf('"', at + 2);
  return at;
}

function lineBreakLength(text: string, at: number): number {
  if (text.charCodeAt(at) === LINE_FEED) return 1;
  // The longest is what Python's csv module writes on Windows, unless it is told not to.
  return text.startsWith("\r\n", at) ? 2 : text.startsWith("\r\r\n", at) ? 3 : 1;
}

/** Visits every field in order. Returns the row of a quotation mark that is never closed, or -1 if there is none. */
export function forEachField(text: string, delimiterText: string, visit: FieldVisitor): number {
  const delimiter = delimiterText.charCodeAt(0);
  const dropsSpaces = !isSpace(delimiter);
  let row = 0;
  let column = 0;
  for (let at = 0; at < text.length || column > 0;) {
    let start = at;
    // Nearly every field starts with a letter or a digit and ends at a delimiter, and then needs no second look.
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter) {
        visit(row, column++, text, start, at);
        start = at + 1;
      } else if (code <= QUOTE || code >= NO_BREAK_SPACE) break;
    }
    at = endOfField(text, at, delimiter);
    while (dropsSpaces && start < at && isSpace(text.charCodeAt(start))) start++;
    if (start < at && text.charCodeAt(start) === QUOTE) {
      const close = closingQuote(text, start);
      if (close < 0) return row;
      at = endOfField(text, close + 1, delimiter);
      const inner = text.slice(start + 1, close).replaceAll('""', '"');
      // Text after the closing mark shows that the marks were part of the field, as in `"A" grade`.
      const field = at === close + 1 ? inner : `"${inner}${text.slice(close, at)}`;
      visit(row, column, field, 0, field.length);
    } else visit(row, column, text, start, at);
    if (at >= text.length) break;
    if (text.charCodeAt(at) === delimiter) {
      at++;
      column++;
    } else {
      at += lineBreakLength(text, at);
      row++;
      column = 0;
    }
  }
  return -1;
}
