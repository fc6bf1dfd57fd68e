/** Excel on the desktop gives a name's formula with the user's own separators, and on the web with English ones. */

const QUOTED = /("[^"]*"|'[^']*'|\[[^\]]*\])/;
/** A comma between digits that are no part of an address or a name. */
const DECIMAL_COMMA = /(?<![\p{L}\d_$.:!])(\d+),(?=\d)/gu;

/**
 * The formula with a point for decimals and commas between its parts. Function names are left as they are.
 * @param decimal Excel's decimal separator, where it tells it.
 * @param value The number that the formula comes to, if any.
 */
export function inEnglishNotation(formula: string, decimal?: string, value?: number): string {
  if (value !== undefined && /^-?[\d.,]+(E[+-]?\d+)?$/i.test(formula)) return String(value);
  const parts = formula.split(QUOTED);
  const code = parts.filter((_, at) => at % 2 === 0).join(" ");
  // English has semicolons only between the rows of an array.
  const hasSemicolons = code.replace(/\{[^}]*\}/g, "").includes(";");
  // Without one, a comma inside a call may just as well part two arguments in English.
  const isLocal = hasSemicolons || (decimal !== "." && !/[\p{L}\d]\(|\{/u.test(code));
  if (!isLocal) return formula;
  const converted = (part: string): string =>
    part.replace(DECIMAL_COMMA, "$1.").replace(/\{[^}]*\}|;/g, (found) => (found === ";" ? "," : found));
  return parts.map((part, at) => (at % 2 ? part : converted(part))).join("");
}
