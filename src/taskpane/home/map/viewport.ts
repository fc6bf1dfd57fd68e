/** Zooming and panning a map, and finding what the pointer is on. */
import type { Line, Mark, Marks, View } from "../../../report/map/marks";
import type { Point } from "../../../report/map/plan-map";

const MOST_ZOOM = 256;
/** How many pixels the pointer may be from a place, and from a flow. */
const REACH = { mark: 10, line: 5 };

/** Moves the view, but never off the frame. `whole` is the view that shows all of it. */
export function panned(view: View, whole: View, [across, down]: Point): View {
  const zoom = view.scale / whole.scale;
  const within = (shift: number, size: number): number => Math.min(0, Math.max(size * (1 - zoom), shift));
  return { ...view, shift: [within(view.shift[0] + across, view.width), within(view.shift[1] + down, view.height)] };
}

/** The pixel `at` stays where it is. */
export function zoomed(view: View, whole: View, factor: number, at: Point = [view.width / 2, view.height / 2]): View {
  const scale = Math.max(whole.scale, Math.min(MOST_ZOOM * whole.scale, view.scale * factor));
  const moved = (axis: 0 | 1): number => at[axis] - ((at[axis] - view.shift[axis]) * scale) / view.scale;
  return panned({ ...view, scale, shift: [moved(0), moved(1)] }, whole, [0, 0]);
}

function distanceToLine([x, y]: Point, { from: { at: a }, to: { at: b } }: Line): number {
  const across = b[0] - a[0];
  const down = b[1] - a[1];
  const along = Math.max(0, Math.min(1, ((x - a[0]) * across + (y - a[1]) * down) / (across ** 2 + down ** 2) || 0));
  return Math.hypot(a[0] + along * across - x, a[1] + along * down - y);
}

function nearest<Item>(items: readonly Item[], distance: (item: Item) => number, reach: number): Item | undefined {
  let best: Item | undefined;
  let least = reach;
  for (const item of items) {
    const own = distance(item);
    if (own >= least) continue;
    best = item;
    least = own;
  }
  return best;
}

/** A place beats a flow, and a site beats the customers around it. */
export function pointedAt({ marks, lines }: Marks, pointer: Point): Mark | Line | undefined {
  const toMark = ({ at, role }: Mark): number =>
    Math.hypot(at[0] - pointer[0], at[1] - pointer[1]) - (role === "customer" ? 0 : 4);
  const straight = lines.filter(({ curve }) => !curve);
  return nearest(marks, toMark, REACH.mark) ?? nearest(straight, (line) => distanceToLine(pointer, line), REACH.line);
}
