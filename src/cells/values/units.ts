/** The currencies and the units of measure that people write in a cell, a heading or a number format. */

export const CURRENCY = String.raw`(?:(?:US|AU?|CA?|NZ|HK|MX|R|S)?\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|BRL|CAD|AUD|MXN|PLN|SEK|NOK|DKK|Rs\.?|Rp\.?|kr\.?|zł|Kč)`;

/** Each unit with its spellings. The list is closed, so that a name such as "2 Forks" or "3 A" stays a name. */
const MEASURES = {
  tonnes: "t|mt|tons?|tonnes?|tonnen|toneladas?|т",
  kg: "kgs?|kilos?|kilograms?|кг",
  lb: "lbs?",
  cwt: "cwt",
  litres: "l|ltrs?|lit(?:re|er)s?",
  hl: "hl",
  gallons: "gal|gallons?",
  barrels: "bbls?|barrels?",
  "m³": "m3|m³|cbm",
  units: "units?|pcs?|pieces?|ea|items?|stk|stück|unidades|unités|шт",
  pallets: "pallets?|paletten|palettes?|plts?",
  cases: "cases?|box(?:es)?|cartons?|crates?",
  bags: "bags?|sacks?",
  loads: "(?:truck)?loads?|trucks?|containers?|teu",
  kWh: "kwh",
  MWh: "mwh",
  MW: "mw",
  km: "kms?",
  miles: "mi|miles?",
  hours: "h|hrs?|hours?",
  minutes: "mins?|minutes?",
  days: "days?",
};

export const MEASURE = `(?:${Object.values(MEASURES).join("|")})`;

const wholeWord = (pattern: string): RegExp => new RegExp(String.raw`(?<!\p{L})(?:${pattern})(?![\p{L}\d])`, "iu");
const patternsOf = (spellings: Record<string, string>): (readonly [string, RegExp])[] =>
  Object.entries(spellings).map(([name, pattern]) => [name, wholeWord(pattern)]);

const MEASURE_PATTERNS = patternsOf(MEASURES);
const SCALE_PATTERNS = patternsOf({
  thousands: String.raw`(?<![\d.,])(?:['’]?000['’]?s?|1[,.]?000s?)|thousands?|tsd|tausend|miles de|milliers|k`,
  millions: "millions?|mio|mn|millionen|millones",
});
const PERIOD_PATTERNS = patternsOf({
  day: "(?:per |a |/ ?)day|daily",
  week: "(?:per |a |/ ?)(?:week|wk)|weekly",
  month: "(?:per |a |/ ?)month|monthly",
  year: "(?:per |a |/ ?)(?:year|yr|annum)|yearly|annual",
});
const CURRENCY_PATTERN = new RegExp(String.raw`(?<!\p{L})${CURRENCY}(?!\p{L})`, "u");
const SIGNS: Record<string, string> = { USD: "$", US$: "$", EUR: "€", GBP: "£", JPY: "¥", INR: "₹", Rs: "₹" };

const firstIn = (patterns: typeof MEASURE_PATTERNS, text: string): string | undefined =>
  patterns.find(([, pattern]) => pattern.test(text))?.[0];

export const measureIn = (text: string): string | undefined => firstIn(MEASURE_PATTERNS, text);

/** Finds the multiple that a heading such as "Supply (000s)" counts in. */
export const scaleIn = (text: string): string | undefined => firstIn(SCALE_PATTERNS, text);

/** Finds the length of time that a heading such as "Weekly demand" counts over. */
export const periodIn = (text: string): string | undefined => firstIn(PERIOD_PATTERNS, text.replace("/", " /"));

export function currencyIn(text: string): string | undefined {
  const sign = CURRENCY_PATTERN.exec(text)?.[0].replace(/\.$/, "");
  return sign && (SIGNS[sign] ?? sign);
}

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
