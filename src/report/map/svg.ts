/** A picture as a tree of SVG elements, which the pane hands to React and a file writes out. */
import type { Picture } from "../sheet/picture";

export interface SvgElement {
  readonly tag: string;
  /** They are named as React names them, such as `strokeWidth`. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  /** A string is always text. */
  readonly children: readonly (SvgElement | string)[];
}

export function element(
  tag: string,
  attributes: SvgElement["attributes"],
  ...children: SvgElement["children"]
): SvgElement {
  const rounded = Object.entries(attributes).map(([name, value]) => [
    name,
    typeof value === "number" ? Math.round(100 * value) / 100 : value,
  ]);
  return { tag, attributes: Object.fromEntries(rounded), children };
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function svgText(node: SvgElement | string): string {
  if (typeof node === "string") return escaped(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => {
    const spelt = name === "viewBox" ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return value === undefined ? "" : ` ${spelt}="${escaped(String(value))}"`;
  });
  return `<${node.tag}${attributes.join("")}>${node.children.map(svgText).join("")}</${node.tag}>`;
}

const FONTS = "'Segoe UI', Calibri, Carlito, Helvetica, Arial, 'DejaVu Sans', sans-serif";

/** A file's worth of SVG, on white paper. */
export function svgPicture(about: Omit<Picture, "svg">, ...children: SvgElement[]): Picture {
  const { description, width, height } = about;
  const root = element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      fontFamily: FONTS,
      role: "img",
    },
    element("title", {}, description),
    element("rect", { width, height, fill: "#FFFFFF" }),
    ...children,
  );
  return { ...about, svg: svgText(root) };
}
