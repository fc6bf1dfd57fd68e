/** The map as a picture that stands alone, with its legend: for a file, and for a sheet. */
import type { Picture } from "../sheet/picture";
import { counted } from "../words";
import { countriesOf, countryStyle, type Drawing, fitting, planOf } from "./drawing";
import { shortened } from "./labels";
import { type LegendEntry, SAMPLE, serverEntries, symbolEntries } from "./legend";
import { marksIn, totalsOf } from "./marks";
import type { PlanMap } from "./plan-map";
import { element, type SvgElement, svgPicture } from "./svg";
import { LIGHT } from "./symbols";

const MAP_WIDTH = 720;
const LEGEND_WIDTH = 220;
const MARGIN = 16;
const TITLE_HEIGHT = 52;
const ROW = 20;
const CREDIT = "Outlines: Natural Earth.";

function legendRow({ sample, text, figure }: LegendEntry, row: number): SvgElement {
  const words = { y: 13, fontSize: 12, fill: LIGHT.text };
  return element(
    "g",
    { transform: `translate(0 ${row * ROW})` },
    sample,
    element("text", { x: SAMPLE.width + 4, ...words }, shortened(text, figure ? 25 - figure.length : 28)),
    element("text", { x: LEGEND_WIDTH - MARGIN, textAnchor: "end", ...words }, figure ?? ""),
  );
}

function legendOf(symbols: readonly LegendEntry[], servers: readonly LegendEntry[], rows: number): SvgElement[] {
  const first = symbols.length + 2;
  const shown = first + servers.length > rows ? servers.slice(0, rows - first - 1) : servers;
  const line = (row: number, text: string, style: SvgElement["attributes"]): SvgElement =>
    element("text", { x: 4, y: row * ROW + 13, fontSize: 12, ...style }, text);
  return [
    ...symbols.map(legendRow),
    ...(shown.length > 0 ? [line(first - 1, "Customers are served by", { fontWeight: "bold", fill: LIGHT.text })] : []),
    ...shown.map((entry, at) => legendRow(entry, first + at)),
    ...(shown.length < servers.length
      ? [line(first + shown.length, `and ${counted(servers.length - shown.length, "other")}`, { fill: LIGHT.faint })]
      : []),
  ];
}

/** A map under a caption of its own. */
export type Panel = readonly [caption: string, map: PlanMap];

type Heading = readonly [title: string, subtitle: string];

/** A sheet has headings of its own, so only a file gives a title and the line under it. */
export const mapPicture = (map: PlanMap, heading?: Heading): Picture => panelsPicture([["", map]], heading);

/**
 * Maps of one frame side by side, with the legend of the last. `mostHeight` is the height in pixels past which they
 * are made narrower.
 */
export function panelsPicture(panels: readonly Panel[], heading?: Heading, mostHeight = Infinity): Picture {
  const [, map] = panels.at(-1)!;
  const room = (MAP_WIDTH - MARGIN * (panels.length - 1)) / panels.length;
  const view = fitting(map, Math.min(room, (mostHeight * map.width) / map.height));
  const totals = panels.map(([, own]) => totalsOf(own));
  const drawings = panels.map(([, own], at): Drawing => ({
    map: own,
    view,
    theme: LIGHT,
    ...marksIn(own, totals[at], view),
  }));
  const drawing = drawings.at(-1)!;
  const top = MARGIN + (heading ? TITLE_HEIGHT : 0) + (panels.length > 1 ? ROW : 0);
  const width = MAP_WIDTH + LEGEND_WIDTH + 2 * MARGIN;
  const height = Math.ceil(top + view.height + ROW + MARGIN);
  const size = { width: view.width, height: view.height };
  const servers = serverEntries(drawing, totals.at(-1)!);
  const former = serverEntries(drawings[0], totals[0]).filter(({ text }) => !servers.some((own) => own.text === text));
  const entries = [...servers, ...former.map((entry) => ({ ...entry, figure: "0" }))];
  const legend = legendOf(symbolEntries(drawing), entries, Math.floor(view.height / ROW));
  const notes = [...drawing.notes, ...(map.sea ? [CREDIT] : [])].join(" ");
  const subject = panels.length > 1 ? "Maps of the baseline and of the plan" : "A map of the plan";
  const description = `${subject}, with ${counted(map.places.length, "place")} and ${counted(totals.at(-1)!.lanes.length, "flow")}.`;
  const titles = heading
    ? [
        element("text", { x: MARGIN, y: MARGIN + 18, fontSize: 20, fontWeight: "bold", fill: LIGHT.text }, heading[0]),
        element("text", { x: MARGIN, y: MARGIN + 39, fontSize: 13, fill: LIGHT.ink }, heading[1]),
      ]
    : [];
  const leftOf = (at: number): string => `translate(${at * (view.width + MARGIN)} 0)`;
  const frames = drawings.map((own, at) =>
    element(
      "g",
      { transform: leftOf(at) },
      ...(panels[at][0]
        ? [element("text", { y: -7, fontSize: 15, fontWeight: "bold", fill: LIGHT.text }, panels[at][0])]
        : []),
      element(
        "g",
        { clipPath: "url(#frame)" },
        element("g", countryStyle(view), ...countriesOf(map, LIGHT)),
        ...planOf(own),
      ),
      element("rect", { ...size, fill: "none", stroke: LIGHT.border }),
    ),
  );
  return svgPicture(
    { description, width, height },
    ...titles,
    element("clipPath", { id: "frame" }, element("rect", size)),
    element(
      "g",
      { transform: `translate(${MARGIN} ${top})` },
      ...frames,
      element("g", { transform: leftOf(panels.length) }, ...legend),
      element("text", { y: view.height + 16, fontSize: 11, fill: LIGHT.faint }, notes),
    ),
  );
}
