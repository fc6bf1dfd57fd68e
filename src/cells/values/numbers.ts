/** Numbers that are stored as text, and the signs that people write for a closed route. */

import { CURRENCY, measureIn, PERIODS } from "./units";
import { mentions, saysOnly, termsOf } from "./words";

export type DecimalMark = "." | ",";

/** What a text is worth with each decimal mark. NaN where it cannot be read that way. */
export type TextNumber = Readonly<Record<DecimalMark, number>>;

const AMOUNT = new RegExp(
  String.raw`^([-+]?) ?(?:${CURRENCY} ?)?([-+]?)([\d.,][\d.,' ]*?)([eE][-+]?\d+)?(?: ?${CURRENCY})?$`,
  "u",
);
/** What may be a unit after a number, as in `40 t`, and one that it is for, as in `4 €/km` or `$4 per pallet`. */
const UNIT = /(?<=[\d\p{Sc}]) ?(\p{L}+[3³]?)\.?$/u;
const PER_UNIT = /(?<=\S) ?(?:\/ ?|per )(\p{L}+[3³]?)\.?$/iu;
/** The accounting format shows 0 as a dash beside its currency sign. */
const ACCOUNTING_ZERO = new RegExp(String.raw`^(?:${CURRENCY} ?-|- ?${CURRENCY})$`, "u");
const LONGEST_NUMBER = 60;

/** Digits with optional groups, western (1,234,567) or Indian (12,34,567), then an optional fraction. */
const digitsWith = (group: string, mark: string): RegExp =>
  new RegExp(String.raw`^(\d*|[1-9]\d{0,2}([${group}' ])(?:(?:\d{3}\2)*|(?:\d{2}\2)+)\d{3})(?:[${mark}](\d*))?$`);
const DIGITS = { ".": digitsWith(",", "."), ",": digitsWith(".", ",") };

/** Makes every kind of space a single plain one, and drops those at the ends and those that cannot be seen. */
export function tidy(text: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  return text
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function withoutUnits(text: string): string {
  const isMeasure = (word: string): boolean => termsOf(word).length === 1 && measureIn(word) !== undefined;
  return text
    .replace(PER_UNIT, (whole, word) => (isMeasure(word) || saysOnly(word, ...PERIODS) ? "" : whole))
    .replace(UNIT, (whole, word) => (isMeasure(word) ? "" : whole));
}

/** Reads ` 12 `, `$1,234.5`, `1.234,5 €`, `(12)`, `40 t`, `4%`, `$ -` and the like. Other text gives null. */
export function parseNumber(text: string): TextNumber | null {
  // A label such as S12 or Depot 12 is the commonest text by far, and no currency is written so.
  if (/^[A-Za-z](?:\d+$|[A-Za-z]{3})/.test(text)) return null;
  const plain = tidy(text)
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'");
  if (plain.length > LONGEST_NUMBER) return null;
  if (ACCOUNTING_ZERO.test(plain)) return { ".": 0, ",": 0 };
  if (!/\d/.test(plain)) return null;
  const isPercent = /\d ?%$/.test(plain);
  const bare = isPercent ? plain.replace(/ ?%$/, "e-2") : withoutUnits(plain);
  const brackets = /^(\p{Sc}? ?)\((.*)\)$/u.exec(bare);
  const match = AMOUNT.exec(brackets ? `-${brackets[1]}${brackets[2].trim()}` : bare);
  if (!match || (match[1] && match[2]) || !/\d/.test(match[3])) return null;
  const readWith = (mark: DecimalMark): number => {
    const parts = DIGITS[mark].exec(match[3]);
    if (!parts) return NaN;
    const value = Number(`${match[1]}${match[2]}0${parts[1].replace(/\D/g, "")}.${parts[3] ?? ""}${match[4] ?? ""}`);
    return Number.isFinite(value) ? value + 0 : NaN;
  };
  const number = { ".": readWith("."), ",": readWith(",") };
  return Number.isNaN(number["."]) && Number.isNaN(number[","]) ? null : number;
}

/** The decimal mark that a text proves, as `1,5` and `1.234,5` do. `12` and `1,234` prove nothing. */
export function provenMark(number: TextNumber): DecimalMark | null {
  if (Number.isNaN(number["."])) return ",";
  return Number.isNaN(number[","]) ? "." : null;
}

/** Whether a text says in words that an amount has no limit. It means nothing as a cost. */
export const isNoLimit = (text: string): boolean =>
  !/\d/.test(text) && termsOf(text).length === 1 && mentions(text, "noLimit");

export const isEndless = (text: string): boolean => /^(m|\+?inf|infinity|\+?∞)$/i.test(tidy(text)) || isNoLimit(text);

export const isClosedMarker = (text: string): boolean => isEndless(text) || /^([-–—−*x×]|n\/?a)$/i.test(tidy(text));
