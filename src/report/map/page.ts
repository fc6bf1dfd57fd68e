/** The map as a picture that stands alone, with its legend: for a file, and for a sheet. */
import type { Picture } from "../sheet/picture";
import { counted } from "../words";
import { countriesOf, countryStyle, type Drawing, fitting, planOf } from "./drawing";
import { shortened } from "./labels";
import { type LegendEntry, SAMPLE, serverEntries, symbolEntries } from "./legend";
import { marksIn, totalsOf } from "./marks";
import type { PlanMap } from "./plan-map";
import { element, type SvgElement, svgText } from "./svg";
import { LIGHT } from "./symbols";

const MAP_WIDTH = 720;
const LEGEND_WIDTH = 220;
const MARGIN = 16;
const TITLE_HEIGHT = 52;
const ROW = 20;
const FONTS = "'Segoe UI', Calibri, Carlito, Helvetica, Arial, 'DejaVu Sans', sans-serif";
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

/** A sheet has headings of its own, so only a file gives a title and the line under it. */
export function mapPicture(map: PlanMap, heading?: readonly [title: string, subtitle: string]): Picture {
  const view = fitting(map, MAP_WIDTH);
  const totals = totalsOf(map);
  const drawing: Drawing = { map, view, theme: LIGHT, ...marksIn(map, totals, view) };
  const top = MARGIN + (heading ? TITLE_HEIGHT : 0);
  const width = MAP_WIDTH + LEGEND_WIDTH + 2 * MARGIN;
  const height = Math.ceil(top + view.height + ROW + MARGIN);
  const size = { width: view.width, height: view.height };
  const legend = legendOf(symbolEntries(drawing), serverEntries(drawing, totals), Math.floor(view.height / ROW));
  const notes = [...drawing.notes, ...(map.sea ? [CREDIT] : [])].join(" ");
  const description = `A map of the plan, with ${counted(map.places.length, "place")} and ${counted(totals.lanes.length, "flow")}.`;
  const titles = heading
    ? [
        element("text", { x: MARGIN, y: MARGIN + 18, fontSize: 20, fontWeight: "bold", fill: LIGHT.text }, heading[0]),
        element("text", { x: MARGIN, y: MARGIN + 39, fontSize: 13, fill: LIGHT.ink }, heading[1]),
      ]
    : [];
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
    element("rect", { width, height, fill: LIGHT.paper }),
    ...titles,
    element("clipPath", { id: "frame" }, element("rect", size)),
    element(
      "g",
      { transform: `translate(${MARGIN} ${top})` },
      element(
        "g",
        { clipPath: "url(#frame)" },
        element("g", countryStyle(view), ...countriesOf(map, LIGHT)),
        ...planOf(drawing),
      ),
      element("rect", { ...size, fill: "none", stroke: LIGHT.border }),
      element("g", { transform: `translate(${MAP_WIDTH + MARGIN} 0)` }, ...legend),
      element("text", { y: view.height + 16, fontSize: 11, fill: LIGHT.faint }, notes),
    ),
  );
  return { svg: svgText(root), description, width, height };
}
