import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { createElement, useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, PointerEvent, ReactElement, ReactNode } from "react";
import type { Keys } from "../../../core/chain/chain";
import { isDarkTheme } from "../../../excel/host";
import { countriesOf, countryStyle, type Drawing, fitting, lineElement, planOf } from "../../../report/map/drawing";
import { SAMPLE, symbolEntries } from "../../../report/map/legend";
import { type Line, lineText, type Mark, marksIn, markText, totalsOf, type View } from "../../../report/map/marks";
import type { PlanMap, Point } from "../../../report/map/plan-map";
import type { SvgElement } from "../../../report/map/svg";
import { DARK, LIGHT } from "../../../report/map/symbols";
import { useShared } from "../../parts/styles";
import { panned, pointedAt, zoomed } from "./viewport";

const FIRST_WIDTH = 270;
const ZOOM_STEP = 2;
const PAN_PIXELS = 40;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const HELP = "Point at a place or a flow. Drag to move, and double-click to zoom.";
const KEY_HELP =
  "Map of the plan. Arrow keys go from place to place, and with Shift move the map. Plus and minus zoom.";

const useStyles = makeStyles({
  map: {
    display: "block",
    width: "100%",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    touchAction: "none",
    userSelect: "none",
  },
  button: { minWidth: "28px" },
  legend: { display: "flex", flexWrap: "wrap", gap: "0 8px", margin: 0, padding: 0, listStyle: "none" },
  entry: { display: "flex", alignItems: "center" },
});

function rendered(node: SvgElement | string, key?: number): ReactNode {
  return typeof node === "string"
    ? node
    : createElement(node.tag, { ...node.attributes, key }, ...node.children.map((child) => rendered(child)));
}

/** Moves what was drawn for one view to where another has it, so that a drag need not wait for the drawing. */
function carried(from: View, to: View): string {
  const factor = to.scale / from.scale;
  return `translate(${to.shift[0] - factor * from.shift[0]} ${to.shift[1] - factor * from.shift[1]}) scale(${factor})`;
}

/** The plan on a map. It is one tab stop. */
export default function MapChart({ map, keys }: { map: PlanMap; keys: Keys }): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const theme = isDarkTheme() ? DARK : LIGHT;
  const frame = useRef<SVGSVGElement>(null);
  const drag = useRef<Point | null>(null);
  const [whole, setWhole] = useState(() => fitting(map, FIRST_WIDTH));
  const [view, setView] = useState(whole);
  const [pointed, setPointed] = useState<{ item: Mark | Line; of: Drawing } | null>(null);
  const drawnView = useDeferredValue(view);
  const totals = useMemo(() => totalsOf(map, keys), [map, keys]);
  const drawing = useMemo(
    (): Drawing => ({ map, view: drawnView, theme, ...marksIn(map, totals, drawnView) }),
    [map, drawnView, theme, totals],
  );
  const countries = useMemo(() => countriesOf(map, theme).map(rendered), [map, theme]);
  const plan = useMemo(() => planOf(drawing).map(rendered), [drawing]);
  const item = pointed?.of === drawing ? pointed.item : undefined;
  const point = (to: Mark | Line | undefined): void => setPointed(to ? { item: to, of: drawing } : null);

  useEffect(() => {
    let width = FIRST_WIDTH;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      // The pane's first page has no width while another view hides it.
      if (contentRect.width === 0 || Math.abs(contentRect.width - width) < 8) return;
      width = Math.round(contentRect.width);
      for (const set of [setWhole, setView]) set(fitting(map, width));
    });
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, [map]);

  function pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top, width } = frame.current!.getBoundingClientRect();
    return [((clientX - left) * view.width) / width, ((clientY - top) * view.width) / width];
  }

  function move(event: PointerEvent): void {
    const [x, y] = pixelOf(event);
    const last = drag.current;
    if (!last) return point(pointedAt(drawing, [x, y]));
    drag.current = [x, y];
    setView((now) => panned(now, whole, [x - last[0], y - last[1]]));
  }

  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, "0": 0 }[event.key];
    if ((!arrow && factor === undefined) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const mark = item && "at" in item ? item : undefined;
    if (factor !== undefined) return setView(zoomed(view, whole, factor, mark?.at));
    if (event.shiftKey) return setView(panned(view, whole, [PAN_PIXELS * arrow[0], PAN_PIXELS * arrow[1]]));
    const { marks } = drawing;
    point(mark ? marks.at((marks.indexOf(mark) - arrow[0] - arrow[1]) % marks.length) : marks[0]);
  }

  const zoomButton = (label: string, sign: string, factor: number): ReactElement => (
    <Button
      size="small"
      className={styles.button}
      aria-label={label}
      title={label}
      onClick={() => setView(zoomed(view, whole, factor))}
    >
      {sign}
    </Button>
  );
  const ownLines = !item ? [] : "at" in item ? drawing.lines.filter(({ to }) => to === item) : [item];
  return (
    <figure className={shared.stack} style={{ margin: 0, gap: 4 }}>
      <svg
        ref={frame}
        className={styles.map}
        viewBox={`0 0 ${view.width} ${view.height}`}
        role="application"
        aria-label={KEY_HELP}
        tabIndex={0}
        onKeyDown={press}
        onPointerMove={move}
        onPointerDown={(event) => {
          drag.current = pixelOf(event);
          event.currentTarget.setPointerCapture(event.pointerId);
          point(pointedAt(drawing, drag.current));
        }}
        onLostPointerCapture={() => (drag.current = null)}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && point(undefined)}
        onDoubleClick={(event) =>
          setView(zoomed(view, whole, event.shiftKey ? 1 / ZOOM_STEP : ZOOM_STEP, pixelOf(event)))
        }
      >
        <g {...countryStyle(view)}>{countries}</g>
        <g aria-hidden transform={carried(drawnView, view)}>
          {plan}
          <g fill="none">{ownLines.map((line, at) => rendered(lineElement(drawing, line, theme.text), at))}</g>
          {item && "at" in item && (
            <circle cx={item.at[0]} cy={item.at[1]} r={9} fill="none" stroke={theme.text} strokeWidth={1.5} />
          )}
        </g>
      </svg>
      <div className={shared.row} style={{ flexWrap: "nowrap", alignItems: "start" }}>
        <p className={mergeClasses(shared.muted, shared.fill)} style={{ minHeight: 48 }} aria-live="polite">
          {item ? <strong>{"at" in item ? markText(map, item) : lineText(map, item)}</strong> : HELP}
        </p>
        {zoomButton("Zoom in", "+", ZOOM_STEP)}
        {zoomButton("Zoom out", "−", 1 / ZOOM_STEP)}
      </div>
      <ul className={mergeClasses(shared.muted, styles.legend)} aria-label="Legend">
        {symbolEntries(drawing).map(({ sample, text }) => (
          <li key={text} className={styles.entry}>
            <svg {...SAMPLE} aria-hidden>
              {rendered(sample)}
            </svg>
            {text}
          </li>
        ))}
      </ul>
      <figcaption className={shared.muted}>
        {["A customer has the colour of the site that serves it.", ...drawing.notes].join(" ")}
      </figcaption>
    </figure>
  );
}
