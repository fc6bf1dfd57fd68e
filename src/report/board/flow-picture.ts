/** A plan's flows as bands between places, for a page whose places have no coordinates. */
import { sankey, sankeyLinkHorizontal } from "d3-sankey";
import type { Flow, Flows } from "../flows";
import { shortened } from "../map/labels";
import { element, svgPicture } from "../map/svg";
import type { Picture } from "../sheet/picture";
import { COLORS } from "../sheet/theme";
import { counted, numberText, sum } from "../words";

interface Place {
  readonly name: string;
  readonly tier: number;
}

const WIDTH = 972;
const SIDE = 290;
const TOP = 22;
const NOTE_HEIGHT = 26;
const PLACE_HEIGHT = 34;
const HEIGHTS = { least: 200, most: 340 };
const LONGEST_NAME = 30;
const MOST_IN_TIER = 11;

/** Keeps the largest places of each tier, and makes one of the others, so that every name can be read. */
function abridged({ places, flows, tiers }: Flows): { places: Place[]; flows: Flow[] } {
  const receivers = new Set(flows.map(({ to }) => to));
  const sizes = places.map((_, at) =>
    sum(flows.flatMap(({ from, to, quantity }) => (from === at || to === at ? quantity : []))),
  );
  const all = places.map((name, at) => ({ name, at, tier: tiers?.[at] ?? Number(receivers.has(at)) }));
  const kept: Place[] = [];
  const numberOf = new Map<number, number>();
  for (const tier of new Set(all.map((place) => place.tier))) {
    const own = all.filter((place) => place.tier === tier);
    const isRest = ({ name }: Place): number => +(name === "Others");
    own.sort((a, b) => isRest(a) - isRest(b) || sizes[b.at] - sizes[a.at]);
    const others = own.length > MOST_IN_TIER ? own.splice(MOST_IN_TIER - 1) : [];
    for (const place of own) numberOf.set(place.at, kept.push(place) - 1);
    for (const place of others) numberOf.set(place.at, kept.length);
    if (others.length > 0) kept.push({ name: "Others", tier });
  }
  const merged = new Map<string, Flow>();
  for (const flow of flows) {
    const from = numberOf.get(flow.from)!;
    const to = numberOf.get(flow.to)!;
    const quantity = flow.quantity + (merged.get(`${from} ${to}`)?.quantity ?? 0);
    if (from !== to) merged.set(`${from} ${to}`, { ...flow, from, to, quantity });
  }
  return { places: kept, flows: [...merged.values()] };
}

export function flowPicture(whole: Flows): Picture {
  const { places, flows } = abridged(whole);
  const tierOf = places.map(({ tier }) => tier);
  const last = Math.max(...tierOf);
  const most = Math.max(...tierOf.map((tier) => tierOf.filter((other) => other === tier).length));
  const drawn = Math.min(HEIGHTS.most, Math.max(HEIGHTS.least, PLACE_HEIGHT * most));
  const { nodes, links } = sankey<Place, object>()
    .nodeWidth(8)
    .nodePadding(18)
    .nodeAlign(({ tier }) => tier)
    .extent([
      [SIDE, TOP],
      [WIDTH - SIDE, TOP + drawn],
    ])({
    nodes: places.map(({ name, tier }) => ({ name, tier })),
    links: flows.map(({ from, to, quantity }) => ({ source: from, target: to, value: quantity })),
  });
  const bands = links.map((link) =>
    element("path", { d: sankeyLinkHorizontal()(link) ?? "", strokeWidth: Math.max(1.5, link.width ?? 0) }),
  );
  const bars = nodes.flatMap(({ x0 = 0, x1 = 0, y0 = 0, y1 = 0, name, tier, value = 0 }) => {
    const middle = (y0 + y1) / 2 + 5;
    const position =
      tier === 0
        ? { x: x0 - 6, y: middle, textAnchor: "end" }
        : tier === last
          ? { x: x1 + 6, y: middle }
          : { x: (x0 + x1) / 2, y: y0 - 4, textAnchor: "middle" };
    const amount = numberText(value < 100 ? Number(value.toPrecision(3)) : Math.round(value));
    return [
      element("rect", { x: x0, y: y0, width: x1 - x0, height: Math.max(1.5, y1 - y0), fill: COLORS.accent }),
      element("text", { ...position, fontSize: 15, fill: COLORS.text }, `${shortened(name, LONGEST_NAME)}: ${amount}`),
    ];
  });
  const height = TOP + drawn + NOTE_HEIGHT;
  return svgPicture(
    { description: `The plan's flows between ${counted(places.length, "place")}.`, width: WIDTH, height },
    element("g", { fill: "none", stroke: COLORS.bar, strokeOpacity: 0.3 }, ...bands),
    ...bars,
    element("text", { x: 4, y: height - 4, fontSize: 12, fill: COLORS.muted }, whole.note ?? ""),
  );
}
