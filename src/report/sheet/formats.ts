/** Number formats for results, and how wide they come out. */
import { numberText } from "../../core/format";

const MOST_DECIMALS = 6;
/** Quoted text, bracketed codes and escaped characters, none of which stands for a digit. */
const LITERALS = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;

/** A format that does not show numbers as numbers: a formula under `@` would even appear as its own text. */
function isUnusable(format: string): boolean {
  const codes = format.replace(LITERALS, "");
  return !/[0#?]/.test(codes) || /[ymdhs]/i.test(codes);
}

function decimalsOf(value: number): number {
  let decimals = 0;
  const close = (rounded: number): boolean => Math.abs(rounded - value) <= 1e-12 * Math.abs(value);
  while (decimals <= MOST_DECIMALS && !close(Number(value.toFixed(decimals)))) decimals++;
  // With this many digits, a large number with endless decimals comes close by chance.
  return decimals > 4 && Math.abs(value) * 10 ** decimals >= 1e10 ? MOST_DECIMALS + 1 : decimals;
}

/** The decimals that show all of `values`, or null where they are too large or too small for any fixed number. */
function decimalsFor(values: Iterable<number>): number | null {
  let decimals = 0;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (Math.abs(value) >= 1e15 || (value !== 0 && Math.abs(value) < 1e-4)) return null;
    if (!Number.isInteger(value)) decimals = Math.max(decimals, decimalsOf(value));
  }
  return decimals > MOST_DECIMALS ? 4 : decimals === 1 ? 2 : decimals;
}

/** Replaces what `pattern` matches in a format's codes, and leaves its literal text alone. */
function replaceCodes(format: string, pattern: RegExp, replacement: (codes: string) => string): string {
  const either = new RegExp(`${LITERALS.source}|(${pattern.source})`, "g");
  return format.replace(either, (all, codes?: string) => (codes ? replacement(codes) : all));
}

/**
 * A format for a column of results. It keeps the input's own format and currency. Where that leaves the number of
 * decimals open, as General and 0.## do, it is fixed at what `values` need, so that the decimal points line up.
 */
export function formatFor(inputFormat: string, values: Iterable<number>): string {
  const isGeneral = /^General$/.test(inputFormat.replace(LITERALS, "").trim());
  const format = isGeneral || !isUnusable(inputFormat) ? inputFormat : "General";
  const decimals = decimalsFor(values);
  if (decimals === null) return format;
  const zeros = (count: number): string => (count > 0 ? `.${"0".repeat(count)}` : "");
  return replaceCodes(format, /General|\.0*#+/, (codes) => {
    if (codes === "General") return `#,##0${zeros(decimals)}`;
    return zeros(Math.max(codes.lastIndexOf("0"), Math.min(decimals, codes.length - 1)));
  });
}

/** The input's format with its currency, and without any decimals. */
export function wholeFormatFor(inputFormat: string): string {
  return replaceCodes(formatFor(inputFormat, []), /[#,]*0(?:\.[0#?]+)?/, () => "#,##0");
}

/**
 * A sum of money for a sentence or the pane, with the format's currency and at least its decimals. No digit is ever
 * rounded away, and a format that does more than add a currency and decimals is ignored.
 */
export function moneyText(value: number, format: string): string {
  const literals: string[] = [];
  const codes = format.replace(LITERALS, (literal) => (literals.push(literalText(literal)), "\0")).split(";")[0];
  const [, before, zeros = "", after] = /^([^#0-9?.,%]*)[#,]*0(?:\.(0+))?([^#0-9?.,%]*)$/.exec(codes) ?? [];
  const plain = numberText(Math.abs(value));
  if (before === undefined || /[^\d.,]/.test(plain)) return numberText(value);
  const [whole, fraction = ""] = plain.split(".");
  const digits = zeros || fraction ? `${whole}.${fraction.padEnd(zeros.length, "0")}` : whole;
  const text = `${before}${digits}${after}`.replaceAll("\0", () => literals.shift()!).trim();
  return value < 0 ? numberText(-1).replace("1", () => text) : text;
}

/** What a literal part of a format shows. Padding and colours show nothing, and `[$€-407]` shows its symbol. */
function literalText(literal: string): string {
  if (literal.startsWith('"')) return literal.slice(1, -1);
  if (literal.startsWith("\\")) return literal.slice(1);
  return /^\[\$([^\]-]*)/.exec(literal)?.[1] ?? "";
}

/** For cells whose values will change, where no number of decimals can be chosen in advance. */
export function openFormatFor(inputFormat: string): string {
  return isUnusable(inputFormat) ? "General" : inputFormat;
}

/** For each format: the characters that it adds to a number's whole part, and what it multiplies the number by. */
const trimmings = new Map<string, { readonly added: number; readonly scale: number }>();

/** About how many characters `value` takes under `format`. Excel shows #### in a column that is too narrow. */
export function numberWidth(value: number, format = "General"): number {
  if (format.includes("General")) return Math.min(12, String(value).length) + format.length - "General".length;
  let known = trimmings.get(format);
  if (!known) {
    const [section] = format.replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1").split(";");
    const added = section.replace(/\[[^\]]*\]|["\\_*]/g, "").replace(/[#,]*0/, "").length;
    trimmings.set(format, (known = { added, scale: section.includes("%") ? 100 : 1 }));
  }
  const whole = Math.max(1, Math.floor(Math.log10(Math.abs(value) * known.scale)) + 1);
  return whole + Math.floor((whole - 1) / 3) + known.added + (value < 0 ? 2 : 0);
}
