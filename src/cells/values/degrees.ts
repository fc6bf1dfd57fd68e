/** Latitudes and longitudes that are written as text. */

import { tidy } from "./numbers";

export interface Degrees {
  readonly value: number;
  /** Set where a letter such as N or W shows which of the two it is. */
  readonly axis?: "latitude" | "longitude";
}

/** "O" is left out, since it is east in German and west in French and Spanish. */
const COMPASS: Readonly<Record<string, Required<Degrees>>> = {
  N: { axis: "latitude", value: 1 },
  S: { axis: "latitude", value: -1 },
  E: { axis: "longitude", value: 1 },
  W: { axis: "longitude", value: -1 },
};

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const DEGREES = new RegExp(
  String.raw`^([NSEW])? ?([-+])? ?${PART}(?:(?: ?[°º˚:D] ?| )(?:${PART}(?:(?: ?['′’´:M] ?| )(?:${PART} ?(?:["″”]|['′’]{2})?)?)?)?)? ?([NSEW])?$`,
);
const LONGEST = 60;

/** Reads `52,52`, `-0.42°`, `13.4 E`, `N 52° 31.2'`, `52°31'12"N` and `52:31:12`. A comma is always a decimal mark. */
export function parseDegrees(text: string): Degrees | null {
  const match = text.length <= LONGEST && DEGREES.exec(tidy(text).toUpperCase().replace(/[−–]/, "-"));
  if (!match) return null;
  const [, before, sign, ...rest] = match;
  const after = rest.pop();
  const parts = rest.filter(Boolean).map((part) => Number(part.replace(",", ".")));
  const isSound = parts.every((part, at) => (at === 0 || part < 60) && (at === parts.length - 1 || part % 1 === 0));
  const compass = COMPASS[before ?? after] as Degrees | undefined;
  if (!isSound || (before && after) || (compass && sign === "-")) return null;
  const size = parts.reduce((sum, part, at) => sum + part / 60 ** at, 0);
  return { ...compass, value: size * (compass?.value ?? (sign === "-" ? -1 : 1)) };
}

/** Reads both in one text, as a map's "copy" gives them: `52.52, 13.4`. The latitude is first unless letters say not. */
export function parsePosition(text: string): [latitude: Degrees, longitude: Degrees] | null {
  const plain = tidy(text).replace(/^[([](.*)[)\]]$/, "$1");
  if (plain.length > 2 * LONGEST) return null;
  for (const gaps of [/ ?[;/] ?/g, /, /g, / /g, /,/g]) {
    const pairs = [...plain.matchAll(gaps)].flatMap(({ index, 0: gap }): [Degrees, Degrees][] => {
      const first = parseDegrees(plain.slice(0, index));
      const second = parseDegrees(plain.slice(index + gap.length));
      return first && second && Boolean(first.axis) === Boolean(second.axis) ? [[first, second]] : [];
    });
    // "52,52" is one number, and "52 31 13 24" could be parted in several ways.
    if (pairs.length !== 1 || /^-?\d+,\d+$/.test(plain)) continue;
    const [first, second] = pairs[0];
    return first.axis === "longitude" ? [second, first] : [first, second];
  }
  return null;
}
