/** The currencies and the units of measure that people write in a cell, a heading or a number format. */

import { mentions, termsOf } from "./words";

export const CURRENCY = String.raw`(?:(?:US|AU?|CA?|NZ|HK|MX|R|S)?\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|BRL|CAD|AUD|MXN|PLN|SEK|NOK|DKK|Rs\.?|Rp\.?|kr\.?|zł|Kč)`;

/** The units that goods are counted in. Each is a topic, and also the unit's name in a message. */
// prettier-ignore
export const GOODS_UNITS = [
  "tonnes", "kg", "lb", "cwt", "litres", "hl", "gallons", "barrels", "m³", "units", "pallets", "cases", "bags", "loads",
  "kWh", "MWh", "MW",
] as const;
export const DISTANCE_UNITS = ["km", "miles"] as const;
export const PERIODS = ["days", "weeks", "months", "years"] as const;

/** The units that may follow a number in a cell. The list is closed, so that "2 Forks" or "3 A" stays a name. */
export const MEASURES = [...GOODS_UNITS, ...DISTANCE_UNITS, "hours", "minutes", "days"] as const;

/** The first of some units that a text names. "min" is minutes here, though it is a minimum in a heading. */
export const measureIn = (text: string): string | undefined =>
  MEASURES.find((unit) => mentions(text, unit)) ?? (/(^|\d) ?min\.?$/i.test(text) ? "minutes" : undefined);

const CURRENCY_PATTERN = new RegExp(String.raw`(?<!\p{L})${CURRENCY}(?!\p{L})`, "u");
const SIGNS: Record<string, string> = { USD: "$", US$: "$", EUR: "€", GBP: "£", JPY: "¥", INR: "₹", Rs: "₹" };

export function currencyIn(text: string): string | undefined {
  const sign = CURRENCY_PATTERN.exec(text)?.[0].replace(/\.$/, "");
  return sign && (SIGNS[sign] ?? sign);
}

/** The unit or the currency that a text is, and nothing more, as in a column headed "UoM" or "Currency". */
export const unitNamedBy = (text: string): string | undefined =>
  /\d/.test(text.replace(/^m3$/i, "")) || termsOf(text).length > 1 ? undefined : (currencyIn(text) ?? measureIn(text));

/** The text that a number format shows beside a number, as `€` in `#,##0 [$€-407]` or `kg` in `0 "kg"`. */
export function literalsOf(format: string): string {
  const [positive] = format.split(";");
  const parts = positive.matchAll(/_.|\*.|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|"([^"]*)"|\\(.)|(\p{Sc})/gu);
  return [...parts].map((part) => part.slice(1).join("")).join("");
}

/** Whether a number format shows a day, a month or a year. A time such as `h:mm` may well be a cost. */
export function isDateFormat(format: string): boolean {
  const codes = format.replace(/_.|\*.|\\.|"[^"]*"|\[[^\]]*\]|general/gi, "");
  return /[dy]|mmm/i.test(codes);
}
