import { makeStyles, tokens } from "@fluentui/react-components";
import { sankey, sankeyLinkHorizontal, type SankeyGraph, type SankeyNode } from "d3-sankey";
import { useMemo, useState, type KeyboardEvent, type ReactElement } from "react";
import type { Flow, Flows } from "../../report/flows";
import { textWidth } from "../../report/sheet/text-width";
import { counted, numberText } from "../../report/words";
import { useShared } from "../parts/styles";

interface Place {
  readonly name: string;
  /** The name as drawn, and where it stands against the place's bar. */
  readonly label: string;
  readonly side: "left" | "above" | "right";
  readonly tier: number;
}
type Band = Flow & { readonly label: string };

const WIDTH = 270;
const PLACE_HEIGHT = 30;
/** Room between two places for a line of text. */
const PADDING = 13;
const BAR = 6;
const LETTER_WIDTH = 6.2;
const LONGEST_NAME = 13;
const LONGEST_BESIDE_TIERS = 11;
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const useStyles = makeStyles({
  band: {
    fill: "none",
    stroke: tokens.colorBrandForeground1,
    strokeOpacity: 0.3,
    outlineStyle: "none",
    "&[data-shown=true]": { strokeOpacity: 0.85 },
  },
  bar: { fill: tokens.colorBrandForeground1 },
  name: { fill: tokens.colorNeutralForeground1, fontSize: "11px" },
});

function shortened(name: string, longest = LONGEST_NAME): string {
  return name.length > longest ? `${name.slice(0, longest - 1)}…` : name;
}

function layOut({ places, flows, tiers }: Flows): SankeyGraph<Place, Band> & { height: number } {
  const receivers = new Set(flows.map(({ to }) => to));
  const tierOf = tiers ?? places.map((_, at) => Number(receivers.has(at)));
  const last = Math.max(...tierOf);
  const columns = Array.from({ length: last + 1 }, (_, tier) => places.filter((_, at) => tierOf[at] === tier));
  // Names between the outer columns stand above their bars, which takes more height and leaves less width.
  const [longest, top, padding] =
    last > 1 ? [LONGEST_BESIDE_TIERS, 6 + PADDING, PADDING + 4] : [LONGEST_NAME, 6, PADDING];
  const height = top - 6 + (PLACE_HEIGHT + padding - PADDING) * Math.max(3, ...columns.map(({ length }) => length));
  const [left, right] = [columns[0], columns[last]].map(
    (names) => 6 + LETTER_WIDTH * Math.max(...names.map((name) => textWidth(shortened(name, longest)))),
  );
  const longestBetween = Math.max(
    3,
    Math.floor((WIDTH - left - right) / last / LETTER_WIDTH) * (last === 2 ? 2 : 1) - 1,
  );
  const nodes = places.map((name, at): Place => {
    const side = tierOf[at] === 0 ? "left" : tierOf[at] === last ? "right" : "above";
    return { name, label: shortened(name, side === "above" ? longestBetween : longest), tier: tierOf[at], side };
  });
  const links = flows.map((flow) => {
    const group = flow.shipments > 1 ? ` in ${counted(flow.shipments, "shipment")}` : "";
    const label = `${places[flow.from]} to ${places[flow.to]}: ${numberText(flow.quantity)}${group}`;
    return { ...flow, label, source: flow.from, target: flow.to, value: flow.quantity };
  });
  const layout = sankey<Place, Band>()
    .nodeWidth(BAR)
    .nodePadding(padding)
    .nodeAlign(({ tier }) => tier)
    .extent([
      [left, top],
      [WIDTH - right, height - 6],
    ]);
  return { ...layout({ nodes, links }), height };
}

/** The plan as bands between places, with a column for each tier. It is one tab stop, and the arrow keys move between the bands. */
export default function FlowChart({ places, flows, tiers, note }: Flows): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const { nodes, links, height } = useMemo(() => layOut({ places, flows, tiers, note }), [places, flows, tiers, note]);
  const [shown, setShown] = useState<number | null>(null);
  const [stop, setStop] = useState(0);

  function move(event: KeyboardEvent<SVGGElement>): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    const next = (stop + KEY_STEPS[event.key] + links.length) % links.length;
    (event.currentTarget.children[next] as SVGElement).focus();
  }

  return (
    <figure className={shared.stack} style={{ margin: 0, gap: 4 }}>
      <svg
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="group"
        aria-label="Flows from sources to destinations"
        style={{ maxWidth: 420 }}
      >
        <g onKeyDown={move} onMouseLeave={() => setShown(null)}>
          {links.map((link, at) => (
            <path
              key={at}
              d={sankeyLinkHorizontal()(link) ?? undefined}
              className={styles.band}
              strokeWidth={Math.max(1.5, link.width ?? 0)}
              role="img"
              aria-label={link.label}
              data-shown={at === shown}
              tabIndex={at === stop ? 0 : -1}
              onMouseEnter={() => setShown(at)}
              onFocus={() => [setShown, setStop].forEach((set) => set(at))}
              onBlur={() => setShown(null)}
            />
          ))}
        </g>
        {nodes.map((node, at) => (
          <PlaceBar key={at} node={node} />
        ))}
      </svg>
      <figcaption className={shared.muted} aria-live="off">
        {shown === null ? "Point at a flow, or tab to it, for its amount." : <strong>{links[shown].label}</strong>}
        {note && <div>{note}</div>}
      </figcaption>
    </figure>
  );
}

function PlaceBar({ node }: { node: SankeyNode<Place, Band> }): ReactElement {
  const styles = useStyles();
  const { x0 = 0, x1 = 0, y0 = 0, y1 = 0, name, label, side } = node;
  const position = {
    left: { x: x0 - 4, y: (y0 + y1) / 2, textAnchor: "end" },
    above: { x: (x0 + x1) / 2, y: y0 - 7, textAnchor: "middle" },
    right: { x: x1 + 4, y: (y0 + y1) / 2, textAnchor: "start" },
  } as const;
  return (
    <g aria-hidden>
      <title>{name}</title>
      <rect className={styles.bar} x={x0} y={y0} width={x1 - x0} height={Math.max(1.5, y1 - y0)} />
      <text className={styles.name} dy="0.35em" {...position[side]}>
        {label}
      </text>
    </g>
  );
}
