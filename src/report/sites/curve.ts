/** The best total for each number of open sites, as a sentence and as a sheet with its chart. */
import { listOf } from "../../core/phrases";
import type { Objective } from "../../core/problem";
import type { CurvePoint } from "../../core/sites/curve";
import type { SiteProblem } from "../../core/sites/problem";
import { gapOf } from "../../core/sites/summary";
import { networkSizeText } from "../../input/load/network/summary";
import type { NetworkTable } from "../../input/load/network/types";
import { formatFor } from "../sheet/formats";
import type { Sheet } from "../sheet/sheet";
import { box, SheetBuilder } from "../sheet/builder";
import { STYLES } from "../sheet/theme";
import { counted, moneyWord, numberText, percentText } from "../words";
import { difference, type Rules, rulesOf } from "./outcome";

export interface CurveRow {
  readonly sites: number;
  readonly total: number;
  /** How much worse it is than the best row. */
  readonly extra: number;
  /** 0 if it is proved. */
  readonly gap: number;
  /** The open sites, with a long list cut short. */
  readonly open: string;
}

export interface Curve {
  readonly objective: Objective;
  /** The counts that have a plan, in order. */
  readonly rows: readonly CurveRow[];
  /** The largest count that is proved to have no plan, or 0. */
  readonly tooFew: number;
  /** How many counts were not tried, or ran out of time with no plan. */
  readonly unknown: number;
  readonly rules: readonly string[];
}

const CHART = { rows: 16, columns: 5 };

export function labelledCurve(problem: SiteProblem, rules: Rules, points: readonly CurvePoint[], of: number): Curve {
  const { network, sign } = problem;
  const least = Math.min(...points.map(({ total }) => (total === undefined ? Infinity : sign * total)));
  const rows = points.flatMap(({ sites, total, bound = 0, open = [] }) => {
    if (total === undefined) return [];
    const names = listOf(open, (place) => network.names[place]);
    return { sites, total, extra: difference(sign * total, least), gap: gapOf({ total, bound }), open: names };
  });
  const none = points.filter(({ status }) => status === "none");
  const unknown = of - rows.length - none.length;
  return { objective: network.objective, rows, tooFew: none.at(-1)?.sites ?? 0, unknown, rules: rulesOf(rules) };
}

export function curveText({ objective, rows, tooFew, unknown, rules }: Curve): string {
  const best = rows.find(({ extra }) => extra === 0);
  const found = unknown > 0 || rows.some(({ gap }) => gap > 0) ? " found" : "";
  const total = `The ${objective === "max" ? "highest" : "lowest"} total ${moneyWord(objective)}${found}`;
  return [
    best && `${total} is ${numberText(best.total)}, with ${counted(best.sites, "site")} open.`,
    tooFew > 0 && `There is no plan with fewer than ${tooFew + 1}.`,
    unknown > 0 && `The search was stopped before it had an answer for ${counted(unknown, "other count")}.`,
    rules.length > 0 && `These rules hold throughout: ${rules.join("; ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function proofText({ gap }: CurveRow): string {
  return gap === 0 ? "Optimal" : `Stopped, gap ${percentText(gap)}`;
}

export function curveSheet(source: NetworkTable, curve: Curve): Sheet {
  const { rows, objective } = curve;
  const title = `Total ${moneyWord(objective)}`;
  const layout = new SheetBuilder("Number of sites");
  layout.title("The best total for each number of sites", `${networkSizeText(source.network)}.`);
  layout.paragraph(curveText(curve));
  for (const { message } of source.notices) layout.paragraph(message, STYLES.warning);
  if (rows.length === 0) return layout.finish();
  const position = box(layout.row + 1, 0, CHART.rows, CHART.columns);
  layout.row += CHART.rows + 2;
  const format = formatFor(
    source.formats.cost,
    rows.map(({ total }) => total),
  );
  const body = layout.table(
    [
      { title: "Sites", format: "0" },
      { title, format },
      { title: "From the best", format },
      { title: "Status" },
      { title: "Open" },
    ],
    rows.map((row) => [row.sites, row.total, row.extra, proofText(row), row.open]),
  );
  layout.style(box(body.row + rows.findIndex(({ extra }) => extra === 0), 0, 1, body.columns), STYLES.chosen);
  layout.chart({
    title: `${title} by the number of open sites`,
    categories: box(body.row, 0, body.rows),
    values: box(body.row, 1, body.rows),
    numberFormat: format,
    position,
  });
  return layout.finish();
}
