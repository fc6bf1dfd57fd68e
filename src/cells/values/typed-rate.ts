import { TableError } from "../diagnostic";

/** The number that was typed in place of the rate's cell, or undefined where the text is an address or a name. */
export function typedRate(text: string | undefined): number | undefined {
  const typed = text?.trim() ?? "";
  if (!/^[+-]?[.,]?\d[\d.,]*(e[+-]?\d+)?$/i.test(typed)) return undefined;
  // 1,500 is a different number in different countries.
  const rate = /^[1-9]\d{0,2},\d{3}$/.test(typed) ? NaN : Number(typed.replace(",", "."));
  if (rate >= 0 && rate < Infinity) return rate;
  const message = `"${typed.slice(0, 40)}" is not a rate. Give a number of 0 or more without thousands separators, or a cell.`;
  throw new TableError([{ message }]);
}
