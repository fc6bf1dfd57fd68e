/** The legend of a map: only what the drawing shows. */
import { numberText } from "../words";
import { colourOf, type Drawing, lineWidth, roundBelow } from "./drawing";
import type { Totals } from "./marks";
import type { Point, Role } from "./plan-map";
import { element, type SvgElement } from "./svg";
import { ROLE_NAMES, symbol, unmetRing } from "./symbols";

export interface LegendEntry {
  /** It is drawn in a box of `SAMPLE` pixels. */
  readonly sample: SvgElement;
  readonly text: string;
  readonly figure?: string;
}

export const SAMPLE = { width: 24, height: 18 } as const;
const MIDDLE: Point = [SAMPLE.width / 2, SAMPLE.height / 2];

export function symbolEntries(drawing: Drawing): LegendEntry[] {
  const { map, marks, lines, theme } = drawing;
  const roles = (Object.keys(ROLE_NAMES) as Role[]).filter((role) => map.places.some((place) => place.role === role));
  const names = { ...ROLE_NAMES, site: roles.includes("shut") ? ROLE_NAMES.site : "Site" };
  const symbols = roles.map((role) => ({
    sample: symbol(role, MIDDLE, role === "customer" ? 4 : 5.5, theme.ink, theme),
    text: names[role],
  }));
  const unmet = marks.some((mark) => mark.unmet > 0)
    ? [{ sample: unmetRing(MIDDLE, 3, theme), text: "Unmet demand" }]
    : [];
  const largest = lines.length > 0 ? roundBelow(lines[0].quantity) : 0;
  const flows = (largest > 0 ? [largest, Number((largest / 5).toPrecision(1))] : []).map((quantity) => {
    const stroke = { stroke: theme.ink, strokeOpacity: 0.5, strokeWidth: lineWidth(drawing, quantity) };
    const sample = element("line", { x1: 2, x2: SAMPLE.width - 2, y1: MIDDLE[1], y2: MIDDLE[1], ...stroke });
    return { sample, text: `Flow of ${numberText(quantity)}` };
  });
  return [...symbols, ...unmet, ...flows];
}

/** Each place that serves customers, with its colour and all that it sends to them, the largest first. */
export function serverEntries(drawing: Drawing, { lanes }: Totals): LegendEntry[] {
  const { map, theme } = drawing;
  const sent = new Map<number, number>();
  for (const { from, to, quantity } of lanes)
    if (map.places[to].role === "customer") sent.set(from, quantity + (sent.get(from) ?? 0));
  return [...sent]
    .sort((a, b) => b[1] - a[1])
    .map(([server, quantity]) => ({
      sample: symbol("customer", MIDDLE, 5, colourOf(drawing, { role: "site", server }), theme),
      text: map.places[server].name,
      figure: numberText(quantity < 100 ? Number(quantity.toPrecision(3)) : Math.round(quantity)),
    }));
}
