/** Draws one view of a map: countries, flows, places and names, in that order. */
import { numberText } from "../words";
import { placeLabels, shortened } from "./labels";
import { isInView, type Line, type Mark, type Marks, nameOf, type View } from "./marks";
import type { PlanMap, Point } from "./plan-map";
import { element, type SvgElement } from "./svg";
import { type MapTheme, symbol, unmetRing } from "./symbols";

export interface Drawing extends Marks {
  readonly map: PlanMap;
  readonly view: View;
  readonly theme: MapTheme;
}

/** Customers are named only where there are at most this many in view. */
const MOST_NAMED = 45;
const MOST_SITES_NAMED = 80;
/** Among more marks than this, a name may cover a customer. */
const MOST_OBSTACLES = 200;
const THINNEST = 0.7;

/** Symbols and type are smaller in a narrow pane than on a page. */
const sizing = ({ view }: Drawing): number => Math.max(0.72, Math.min(1, view.width / 600));

export const fitting = ({ width, height }: PlanMap, pixels: number): View => ({
  width: pixels,
  height: (pixels * height) / width,
  scale: pixels / width,
  shift: [0, 0],
});

/** The width of a line is in proportion to its flow. */
export function lineWidth(drawing: Drawing, quantity: number): number {
  const crowding = Math.min(1, Math.sqrt(400 / drawing.lines.length));
  return Math.max(THINNEST, (9 * sizing(drawing) * crowding * quantity) / drawing.lines[0].quantity);
}

export function colourOf(
  { map, theme }: Pick<Drawing, "map" | "theme">,
  { role, server }: Pick<Mark, "role" | "server">,
): string {
  return theme.palette[map.colours[server]] ?? (role === "customer" ? theme.faint : theme.ink);
}

/** The area of a customer's dot is in proportion to its demand, above a least size. */
function radii(drawing: Drawing): (mark: Mark) => number {
  const customers = drawing.marks.filter(({ role }) => role === "customer");
  const largest = customers.reduce((most, { quantity, unmet }) => Math.max(most, quantity + unmet), 0) || 1;
  const widest = sizing(drawing) * (customers.length > 400 ? 4 : customers.length > 60 ? 6 : 7);
  return ({ role, quantity, unmet }) =>
    role === "customer"
      ? Math.max(0.4 * widest, widest * Math.sqrt((quantity + unmet) / largest))
      : sizing(drawing) * (role === "shut" ? 5 : 6.5);
}

const frameTransform = ({ scale, shift }: View): string => `translate(${shift.join(" ")}) scale(${scale})`;

/** It is the same at every zoom but for the transform, so the pane keeps it apart. */
export function countriesOf({ sea, countries, width, height }: PlanMap, theme: MapTheme): SvgElement[] {
  const ground = element("rect", { width, height, fill: sea ? theme.paper : theme.land });
  if (!sea) return [ground];
  const land = countries.map(({ outline }) => element("path", { d: outline, fill: theme.land, stroke: theme.border }));
  return [ground, element("path", { d: sea, fill: theme.sea }), ...land];
}

export const countryStyle = (view: View): SvgElement["attributes"] => ({
  transform: frameTransform(view),
  strokeWidth: String(0.7 / view.scale),
  strokeLinejoin: "round",
});

export function lineElement(drawing: Drawing, { from, to, quantity, curve }: Line, stroke?: string): SvgElement {
  const { view, theme } = drawing;
  const colour = stroke ?? (to.role === "customer" ? colourOf(drawing, from) : theme.ink);
  const width = lineWidth(drawing, quantity);
  if (curve)
    return element("path", {
      d: curve,
      transform: frameTransform(view),
      stroke: colour,
      strokeWidth: String(width / view.scale),
    });
  return element("line", {
    x1: from.at[0],
    y1: from.at[1],
    x2: to.at[0],
    y2: to.at[1],
    stroke: colour,
    strokeWidth: width,
  });
}

function labelsOf(drawing: Drawing, radius: (mark: Mark) => number): SvgElement[] {
  const { map, marks, view, theme } = drawing;
  const size = Math.max(0.85, sizing(drawing));
  const bySize = marks.filter(({ count }) => count === 1).sort((a, b) => b.quantity - a.quantity);
  const sites = bySize.filter(({ role }) => role !== "customer").slice(0, MOST_SITES_NAMED);
  const customers =
    marks.filter(({ role }) => role === "customer").length > MOST_NAMED
      ? []
      : bySize.filter(({ role }) => role === "customer");
  const clearanceOf = (mark: Mark): number => radius(mark) * (mark.role === "customer" ? 1 : 1.3);
  const named = [...sites, ...customers].map((mark) => {
    const isStrong = mark.role === "plant" || mark.role === "site";
    const style = { fill: mark.role === "shut" ? theme.faint : theme.text, fontWeight: isStrong ? "bold" : undefined };
    const text = shortened(nameOf(map, mark));
    return {
      text,
      at: mark.at,
      clearance: clearanceOf(mark),
      insists: mark.role !== "customer",
      fontSize: size * (isStrong ? 11.5 : 10.5),
      style,
    };
  });
  const lands = map.countries.flatMap(({ name, centre, area }) => {
    const at: Point = [centre[0] * view.scale + view.shift[0], centre[1] * view.scale + view.shift[1]];
    const isRoomy = area * view.scale ** 2 > 55 * name.length ** 2 + 1500 && map.countries.length > 1;
    const style = { fill: theme.faint, fontStyle: "italic" };
    return isRoomy && isInView(at, view) ? { text: name, at, clearance: 0, fontSize: size * 10.5, style } : [];
  });
  const obstacles = (marks.length > MOST_OBSTACLES ? sites : marks).map((mark) => ({
    at: mark.at,
    clearance: clearanceOf(mark),
    yields: mark.role === "customer",
  }));
  // Each name is drawn twice, first as a halo, since not every renderer can paint a stroke under its fill.
  return placeLabels([...named, ...lands], obstacles, view).flatMap(({ text, centre, fontSize, style }) => {
    const common = { x: centre[0], y: centre[1] + 0.35 * fontSize, fontSize, textAnchor: "middle", ...style };
    const halo = { fill: theme.land, stroke: theme.land, strokeWidth: 3, strokeLinejoin: "round", opacity: 0.85 };
    return [element("text", { ...common, ...halo }, text), element("text", common, text)];
  });
}

/** The largest of 1, 2 and 5 times a power of ten that is no more than `most`. */
export function roundBelow(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return Number(([5, 2, 1].find((digit) => digit * power <= most)! * power).toPrecision(1));
}

function scaleBar({ map: { kmPerUnit }, view, theme }: Drawing): SvgElement[] {
  if (!kmPerUnit) return [];
  const km = roundBelow(((view.width / 5) * kmPerUnit) / view.scale);
  const d = `M10,${view.height - 14}v4h${((km * view.scale) / kmPerUnit).toFixed(1)}v-4`;
  return [
    element("path", { d, fill: "none", stroke: theme.ink }),
    element("text", { x: 14, y: view.height - 14, fontSize: 10, fill: theme.ink }, `${numberText(km)} km`),
  ];
}

/** Everything but the countries. */
export function planOf(drawing: Drawing): SvgElement[] {
  const { marks, lines, theme } = drawing;
  const radius = radii(drawing);
  const layers = (["customer", "shut", "plant", "site"] as const).flatMap((role) =>
    marks.filter((mark) => mark.role === role).sort((a, b) => radius(b) - radius(a)),
  );
  const flows = { fill: "none", strokeLinecap: "round", strokeOpacity: lines.length > 600 ? 0.25 : 0.5 };
  return [
    element("g", flows, ...lines.map((line) => lineElement(drawing, line))),
    element("g", {}, ...layers.map((mark) => symbol(mark.role, mark.at, radius(mark), colourOf(drawing, mark), theme))),
    element("g", {}, ...marks.filter(({ unmet }) => unmet > 0).map((mark) => unmetRing(mark.at, radius(mark), theme))),
    element("g", {}, ...labelsOf(drawing, radius), ...scaleBar(drawing)),
  ];
}
