/** The sensitivity sheet: the findings, then the price of each supply and demand, then each route's range. */
import type { Analysis } from "../../core/analysis/sensitivity";
import type { Table } from "../../input/labelled";
import { bigMWarnings } from "../../input/load/big-m";
import { formatFor } from "../sheet/formats";
import { type Column, SheetBuilder } from "../sheet/builder";
import { noteCut } from "../sheet/listing";
import { rangeFacts } from "../ranges";
import { excessOf, sensitivityFindings } from "./sensitivity-findings";
import {
  MARGIN_TITLES,
  ownFigures,
  placeRows,
  routeRows,
  routeTitles,
  type ConstraintKind,
  unusedRoutes,
} from "./sensitivity-values";
import type { Sheet } from "../sheet/sheet";
import type { Values } from "../plan/shipments";
import { STYLES } from "../sheet/theme";
import { moneyWord, numberText, sizeText } from "../words";

export { sensitivityFindings };

/** The most rows in a list of places or used routes, and in the list of unused routes. */
const MOST_ROWS = 50_000;
const MOST_UNUSED = 5000;

/** What a column holds, which decides its number format. */
type Kind = "text" | "remark" | "quantity" | "cost";

interface Section {
  readonly heading: string;
  readonly note: string;
  readonly titles: readonly string[];
  readonly kinds: readonly Kind[];
  readonly rows: Values;
  /** How many rows there would be without a limit. */
  readonly count: number;
}

const PLACE_KINDS: readonly Kind[] = ["text", "quantity", "quantity", "cost", "quantity", "cost", "quantity"];
const ROUTE_KINDS: readonly Kind[] = ["text", "text", "quantity", "cost", "cost", "cost", "cost"];

export function sensitivitySheet(table: Table, analysis: Analysis): Sheet {
  const { objective, plan } = analysis;
  const layout = new SheetBuilder("Sensitivity");
  layout.title("Prices and what-ifs", `${sizeText(table.problem)}.`);
  for (const finding of sensitivityFindings(table, analysis)) layout.paragraph(finding);
  const warnings = bigMWarnings({ ...table, problem: { ...table.problem, objective } }, plan.shipments);
  for (const { message } of [...table.notices, ...warnings]) layout.paragraph(message, STYLES.warning);
  const format = formatFor(table.formats.cost, [plan.total]);
  layout.facts([
    { label: `Optimal ${moneyWord(objective)}`, content: plan.total, format, strong: true },
    ...rangeFacts(table.ranges, objective),
  ]);

  const sections = [
    placeSection(table, analysis, "supply"),
    placeSection(table, analysis, "demand"),
    usedSection(table, analysis),
    unusedSection(table, analysis),
  ].filter(({ count }) => count > 0);
  const looks: Record<Kind, Partial<Column>> = {
    text: {},
    remark: { align: "center" },
    quantity: { format: formatFor(table.formats.quantity, numbersIn(sections, "quantity")) },
    cost: { format: formatFor(table.formats.cost, numbersIn(sections, "cost")) },
  };
  for (const { heading, note, titles, kinds, rows, count } of sections) {
    layout.heading(heading);
    layout.paragraph(note, STYLES.note);
    noteCut(layout, count, rows.length);
    layout.table(
      titles.map((title, column) => ({ title, ...looks[kinds[column]] })),
      rows.map((row) => row.map((cell) => (cell === "" ? null : cell))),
    );
  }
  return layout.finish();
}

function* numbersIn(sections: readonly Section[], kind: Kind): Iterable<number> {
  for (const { rows, kinds } of sections) {
    for (const row of rows) {
      for (const [column, cell] of row.entries()) if (kinds[column] === kind && typeof cell === "number") yield cell;
    }
  }
}

function placeSection(table: Table, analysis: Analysis, side: ConstraintKind): Section {
  const rows = placeRows(table, analysis, side);
  const titles = side === "supply" ? ["Source", "Supply", "Shipped"] : ["Destination", "Demand", "Received"];
  const stuck = rows.some((row) => row.includes("no plan", 1)) ? ' "No plan" means that the change cannot be met.' : "";
  const fate = side === "supply" ? "unused" : "unmet";
  const equal = excessOf(analysis) ? "" : ` The totals are equal, so a unit more here leaves one ${fate} somewhere.`;
  return {
    heading: `Shadow prices of ${side}`,
    note:
      `How the total ${moneyWord(analysis.objective)} changes when one place has a unit more or less of ${side}, ` +
      `and how high or low that ${side} can go before the rate changes.${equal}${stuck}`,
    titles: [...titles, ...MARGIN_TITLES],
    kinds: PLACE_KINDS,
    rows: rows.slice(0, MOST_ROWS),
    count: rows.length,
  };
}

const rangedWord = (table: Table, analysis: Analysis): string =>
  ownFigures(table, analysis) ? "figure in your table" : `unit ${moneyWord(analysis.objective)}`;

/** Says how the figures in the table become unit costs, where they are not the same. */
function partsNote({ costParts }: Table, { objective }: Analysis): string {
  if (!costParts) return "";
  const { rate, sourceCosts } = costParts;
  if (rate === 0) return " The rate is 0, so the figures in your table make no difference.";
  const steps = [
    ...(rate === undefined ? [] : [`multiplied by the rate of ${numberText(rate)}`]),
    ...(sourceCosts ? [`the source's own cost is ${objective === "max" ? "taken off" : "added"}`] : []),
  ];
  return ` These are before ${rate === undefined ? "" : "they are "}${steps.join(" and ")}. The reduced cost is after.`;
}

function usedSection(table: Table, analysis: Analysis): Section {
  const { shipments } = analysis.plan;
  const { capacities, minimums } = table.problem;
  const listed = shipments.slice(0, MOST_ROWS);
  const routes = listed.map(({ source, destination }) => source * table.destinations.length + destination);
  const limits = listed.map(({ source, destination, quantity }) => {
    const [full, least] = [capacities, minimums].map((limit) => {
      return Math.abs(quantity - (limit?.[source][destination] ?? NaN)) <= 1e-12 * quantity;
    });
    return full ? (least ? "fixed" : "at capacity") : least ? "at minimum" : "";
  });
  const limited = limits.some(Boolean);
  const rows = routeRows(table, analysis, routes);
  const ofLimits =
    " At a capacity or a minimum, the reduced cost is the change in the total if that limit is 1 higher.";
  return {
    heading: "Routes in the optimal plan",
    note: `The plan stays optimal while any one ${rangedWord(table, analysis)} is between its lowest and highest.${partsNote(table, analysis)}${limited ? ofLimits : ""}`,
    titles: [...routeTitles(table, analysis), ...(limited ? ["Limit"] : [])],
    kinds: [...ROUTE_KINDS, "remark"],
    rows: limited ? rows.map((row, at) => [...row, limits[at]]) : rows,
    count: shipments.length,
  };
}

function unusedSection(table: Table, analysis: Analysis): Section {
  const { count, nearest } = unusedRoutes(analysis, MOST_UNUSED);
  const money = moneyWord(analysis.objective);
  const turn = analysis.objective === "max" ? "above its highest" : "below its lowest";
  return {
    heading: "Unused routes, nearest to paying first",
    note:
      `The reduced cost is the change in the total ${money} for each unit that is forced onto the route. ` +
      `A route pays once its ${rangedWord(table, analysis)} is ${turn}.`,
    titles: routeTitles(table, analysis),
    kinds: ROUTE_KINDS,
    rows: routeRows(table, analysis, nearest),
    count,
  };
}
