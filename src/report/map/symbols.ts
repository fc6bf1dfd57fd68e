/** The colours and shapes of the map, which its legend shows too. */
import type { Point, Role } from "./plan-map";
import { element, type SvgElement } from "./svg";

export interface MapTheme {
  readonly paper: string;
  readonly sea: string;
  readonly land: string;
  readonly border: string;
  readonly text: string;
  readonly faint: string;
  /** For plants, and for flows that end at no customer. */
  readonly ink: string;
  readonly unmet: string;
  /** None is red, which is kept for unmet demand. */
  readonly palette: readonly string[];
}

export const LIGHT: MapTheme = {
  paper: "#FFFFFF",
  sea: "#E6EFF5",
  land: "#FAF9F5",
  border: "#BCC1C6",
  text: "#1F1F1F",
  faint: "#858B91",
  ink: "#3C4650",
  unmet: "#D11A2A",
  palette: [
    "#0072B2",
    "#E08A00",
    "#009E73",
    "#B4529B",
    "#6B5BD2",
    "#8C5A2B",
    "#33A7D9",
    "#7A8F00",
    "#E377A8",
    "#1F6F6F",
  ],
};

export const DARK: MapTheme = {
  paper: "#1F1F1F",
  sea: "#17222B",
  land: "#2E3033",
  border: "#5B6167",
  text: "#F3F3F3",
  faint: "#9AA0A6",
  ink: "#C9D1D9",
  unmet: "#FF6B6B",
  palette: [
    "#5AB0F0",
    "#F5B041",
    "#3DD6A5",
    "#E08AD0",
    "#A99CFF",
    "#D2A06B",
    "#8FE0F5",
    "#C3D64A",
    "#FFB3D1",
    "#63BDBD",
  ],
};

export const ROLE_NAMES: Readonly<Record<Role, string>> = {
  plant: "Plant",
  site: "Open site",
  shut: "Shut site",
  customer: "Customer",
};

/** A plant is a square, a site a diamond, which is hollow and crossed when shut, and a customer a dot. */
export function symbol(role: Role, [x, y]: Point, size: number, fill: string, theme: MapTheme): SvgElement {
  if (role === "customer")
    return element("circle", { cx: x, cy: y, r: size, fill, stroke: theme.land, strokeWidth: 0.6 });
  const at = `M${x.toFixed(1)},${y.toFixed(1)}`;
  const half = 1.35 * size;
  const diamond = `${at}m0,${-half}l${half},${half}l${-half},${half}l${-half},${-half}z`;
  const cross = `${at}m${-half / 2},${-half / 2}l${half},${half}m0,${-half}l${-half},${half}`;
  if (role === "shut")
    return element("path", { d: diamond + cross, fill: theme.land, stroke: theme.faint, strokeWidth: 1.2 });
  const d = role === "site" ? diamond : `${at}m${-size},${-size}h${2 * size}v${2 * size}h${-2 * size}z`;
  return element("path", { d, fill, stroke: theme.paper, strokeWidth: 1.5 });
}

export const unmetRing = ([cx, cy]: Point, size: number, theme: MapTheme): SvgElement =>
  element("circle", { cx, cy, r: size + 2.2, fill: "none", stroke: theme.unmet, strokeWidth: 1.6 });
