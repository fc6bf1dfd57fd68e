/** The little of XML that the cells of a workbook need. Element names may carry any namespace prefix. */

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The inside of a start tag. A quoted value may hold a `>`. */
export const ATTRIBUTES = String.raw`((?:\s+[^\s=<>/]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*`;

/** The source of a pattern for a whole element, whose two groups are its attributes and its content. */
export const element = (name: string): string =>
  String.raw`<(?:\w+:)?${name}${ATTRIBUTES}(?:/>|>([^]*?)</(?:\w+:)?${name}\s*>)`;

/** Returns a function that finds one attribute's value among those of a tag. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(String.raw`\s${name}\s*=\s*["']([^"']*)`);
  return (attributes) => pattern.exec(attributes)?.[1];
}

/** Returns the text that an element's content stands for. */
export function decodeXml(content: string): string {
  if (!/[&<\r]/.test(content)) return content;
  return content
    .replace(/\r\n?/g, "\n")
    .replace(/<!\[CDATA\[([^]*?)\]\]>|&#(x[\da-fA-F]+|\d+);|&(\w+);/g, (whole, literal, code, name) => {
      if (code !== undefined) return String.fromCodePoint(Number(`0${code}`));
      return literal ?? (Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole);
    });
}

/** In a cell's text or a table's heading, Excel writes a character that XML forbids as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

export const decodeCellText = (content: string): string => unescapeText(decodeXml(content));

const [TEXT_RUN, PHONETIC_RUN] = ["t", "rPh"].map((name) => new RegExp(element(name), "g"));

/** Returns the text of a string item: all of its runs, without the phonetic guides of Japanese text. */
export function richText(content: string): string {
  let text = "";
  for (const run of content.replace(PHONETIC_RUN, "").matchAll(TEXT_RUN)) text += decodeCellText(run[2] ?? "");
  return text;
}
