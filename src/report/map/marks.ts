/**
 * What a map shows in one view: a mark for each place and a line for each flow. Where there are too many, the places of
 * one kind and one server that share a square of the view become one mark, so the work of drawing does not grow with the plan.
 */
import type { Keys } from "../../core/chain/chain";
import { counted, numberText } from "../words";
import { laneKey, type PlanMap, type Point, type Role } from "./plan-map";

/** A part of the frame, `width` by `height` pixels large. A point of the frame is drawn at point x scale + shift. */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly shift: Point;
}

export interface Mark {
  readonly role: Role;
  /** The first of the `count` places that it stands for. */
  readonly place: number;
  readonly count: number;
  readonly at: Point;
  /** What a customer receives, or any other place sends. */
  readonly quantity: number;
  readonly unmet: number;
  /** The place whose colour it has: a customer's main supplier, or else itself. */
  readonly server: number;
}

export interface Line {
  readonly from: Mark;
  readonly to: Mark;
  readonly quantity: number;
  /** A path in the frame's coordinates, for a line that is not straight. */
  readonly curve?: string;
}

export interface Marks {
  readonly marks: readonly Mark[];
  /** The widest come first. */
  readonly lines: readonly Line[];
  readonly notes: readonly string[];
}

/** A plan's sums for one product, one period, or all. They do not change with the view. */
export interface Totals {
  readonly lanes: readonly { readonly from: number; readonly to: number; readonly quantity: number }[];
  readonly places: readonly Pick<Mark, "quantity" | "unmet" | "server">[];
}

/** A view shows at most one mark for this many of its pixels. */
const PIXELS_PER_MARK = 220;
const LEAST_SQUARE = 4;
/** Places outside the view only end lines, so they are grouped in larger squares. */
const OUTSIDE = 8;

export function totalsOf({ places, shipments, unmet }: PlanMap, { product, period }: Keys = {}): Totals {
  const isShown = (keys: Keys): boolean =>
    (product ?? keys.product) === keys.product && (period ?? keys.period) === keys.period;
  const lanes = new Map<number, { from: number; to: number; quantity: number }>();
  for (const { from, to, quantity } of shipments.filter(isShown)) {
    const key = from * places.length + to;
    lanes.set(key, { from, to, quantity: quantity + (lanes.get(key)?.quantity ?? 0) });
  }
  const totals = places.map((_, place) => ({ quantity: 0, unmet: 0, server: place, largest: 0 }));
  for (const { from, to, quantity } of lanes.values()) {
    if (places[from].role !== "customer") totals[from].quantity += quantity;
    if (places[to].role !== "customer") continue;
    totals[to].quantity += quantity;
    if (quantity > totals[to].largest) Object.assign(totals[to], { server: from, largest: quantity });
  }
  for (const { place, quantity } of unmet.filter(isShown)) totals[place].unmet += quantity;
  return { lanes: [...lanes.values()], places: totals };
}

export const isInView = ([x, y]: Point, { width, height }: View): boolean =>
  x >= 0 && y >= 0 && x <= width && y <= height;

/** For each place, its mark. With a `square` of 0, each place has its own. */
function grouped(
  map: PlanMap,
  totals: Totals,
  view: View,
  pixels: readonly (Point | null)[],
  square: number,
): (Mark | undefined)[] {
  const groups = new Map<string | number, { -readonly [Key in keyof Mark]: Mark[Key] }>();
  const sites = map.places.filter(({ role }) => role !== "customer").length;
  const keepsSites = sites * PIXELS_PER_MARK * 4 < view.width * view.height;
  return pixels.map((at, place) => {
    if (!at) return undefined;
    const { role } = map.places[place];
    const { quantity, unmet, server } = totals.places[place];
    const isCustomer = role === "customer";
    const size = isInView(at, view) ? square : Math.max(square, LEAST_SQUARE) * OUTSIDE;
    const colour = isCustomer && keepsSites ? (server === place ? -1 : server) : 0;
    const isAlone = size === 0 || (!isCustomer && keepsSites);
    const key = isAlone
      ? place
      : `${role} ${Math.floor(at[0] / size)} ${Math.floor(at[1] / size)} ${colour} ${unmet > 0}`;
    const mark = groups.get(key) ?? { role, place, count: 0, at, quantity: 0, unmet: 0, server };
    groups.set(key, mark);
    mark.count++;
    mark.at = [mark.at[0] + (at[0] - mark.at[0]) / mark.count, mark.at[1] + (at[1] - mark.at[1]) / mark.count];
    mark.quantity += quantity;
    mark.unmet += unmet;
    return mark;
  });
}

export function marksIn(map: PlanMap, totals: Totals, view: View): Marks {
  const { scale, shift } = view;
  const most = Math.round((view.width * view.height) / PIXELS_PER_MARK);
  const pixels = map.points.map(
    (point): Point | null => point && [point[0] * scale + shift[0], point[1] * scale + shift[1]],
  );
  const visibleAmong = (all: readonly (Mark | undefined)[]): Mark[] =>
    [...new Set(all)].filter((mark): mark is Mark => mark !== undefined && isInView(mark.at, view));
  let square = pixels.filter((at) => at && isInView(at, view)).length > most ? Math.sqrt(PIXELS_PER_MARK) / 2 : 0;
  let markOf = grouped(map, totals, view, pixels, square);
  while (visibleAmong(markOf).length > most && square < view.width)
    markOf = grouped(map, totals, view, pixels, (square *= 1.5));

  const lines = new Map<string, Line>();
  for (const lane of totals.lanes) {
    const [from, to] = [markOf[lane.from], markOf[lane.to]];
    if (!from || !to || from === to) continue;
    const key = laneKey(from.place, to.place);
    const { quantity = 0, curve = map.curves[laneKey(lane.from, lane.to)] } = lines.get(key) ?? {};
    lines.set(key, { from, to, quantity: quantity + lane.quantity, curve });
  }
  const marks = visibleAmong(markOf);
  const unplaced = pixels.filter((at) => !at).length;
  const notes = [
    marks.some(({ count }) => count > 1) && "Places that lie close together are shown as one.",
    lines.size > 2 * most && `The ${numberText(2 * most)} largest flows are drawn.`,
    unplaced > 0 && `Not shown, for want of coordinates: ${counted(unplaced, "place")}.`,
  ];
  const widest = [...lines.values()].sort((a, b) => b.quantity - a.quantity).slice(0, 2 * most);
  return { marks, lines: widest, notes: notes.filter((note) => note !== false) };
}

const amountText = (quantity: number): string => numberText(Number(quantity.toPrecision(10)));

export function nameOf({ places }: PlanMap, { role, place, count }: Mark): string {
  return count === 1 ? places[place].name : counted(count, role === "shut" ? "shut site" : role);
}

/** What a mark says when it is pointed at. */
export function markText(map: PlanMap, mark: Mark): string {
  const { role, quantity, unmet, server, place } = mark;
  const name = nameOf(map, mark);
  if (role !== "customer") return `${name}: ${role === "shut" ? "shut" : `sends ${amountText(quantity)}`}`;
  const source = server === place ? "" : `, served by ${map.places[server].name}`;
  return `${name}: gets ${amountText(quantity)}${source}${unmet > 0 ? `, ${amountText(unmet)} short` : ""}`;
}

export const lineText = (map: PlanMap, { from, to, quantity }: Line): string =>
  `${nameOf(map, from)} to ${nameOf(map, to)}: ${amountText(quantity)}`;
