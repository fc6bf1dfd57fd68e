/** The live plan sheet: LDVAM formulas that point at the source ranges, so that it follows their edits. */
import { ProblemError } from "../../core/errors";
import { boxName, cellName, quoteSheet, SHEET_COLUMNS, type Area } from "../../cells/sheet/area";
import { ROUTE_LIMITS } from "../../input/fields";
import type { Table, TableRanges } from "../../input/labelled";
import { cornerText, styleMatrix } from "./allocation";
import { openFormatFor } from "../sheet/formats";
import { box, SheetBuilder, type Column } from "../sheet/builder";
import type { Outcome } from "./outcome";
import { shipmentColumns } from "../result/lists";
import { BALANCE_TITLES } from "./shipments";
import type { Formula, Sheet } from "../sheet/sheet";
import { COLORS, PERCENT, STYLES } from "../sheet/theme";
import { moneyWord } from "../words";

/** The ranges that formulas read as the table, and whether ALLOCATION then spills the labels too. */
export interface LiveSource {
  readonly ranges: TableRanges;
  readonly labelled: boolean;
}

const NOTE =
  "This sheet follows edits to the table. After adding a source or a destination, click Solve again. " +
  "Its formulas need the LD-VAM add-in, and show #NAME? without it. The total when written is a plain number, and stays.";
/** Room for a figure that may grow with later edits. */
const ROOMY = 1e6;

/** A range as the argument of an LDVAM formula. Some builds of Excel pass a blank as 0, but all keep an empty text. */
export function blankSafe(area: Area): string {
  const range = `${quoteSheet(area.sheet)}!${boxName(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2")}`;
  return `IF(${range}="","",${range})`;
}

function call(name: string, ranges: TableRanges, options: readonly string[]): Formula {
  const limits = ROUTE_LIMITS.map(({ id }) => (ranges[id] ? blankSafe(ranges[id]) : ""));
  const given = [ranges.costs, ranges.supply, ranges.demand].map(blankSafe);
  const all = [...given, ...options, ...limits];
  return { formula: `=LDVAM.${name}(${all.join(",").replace(/,+$/, "")})` };
}

export function liveSheet(table: Table, { method, plan, objective }: Outcome, source: LiveSource): Sheet {
  const [quantity, cost] = [openFormatFor(table.formats.quantity), openFormatFor(table.formats.cost)];
  const layout = new SheetBuilder(method.id === "optimal" ? "Live optimal plan" : `Live ${method.name} plan`);
  layout.title(method.id === "optimal" ? "Live optimal plan" : `Live plan: ${method.name}`, NOTE);
  // A recipe is too long for a text in a formula, so it stands in the last of the facts, where it can be edited too.
  const argument = method.recipe === undefined ? `"${method.id}"` : cellName(layout.row + 6, 1);
  const formula = (name: string, chosen = argument): Formula => call(name, source.ranges, [chosen, `"${objective}"`]);
  layout.facts([
    { label: `Total ${moneyWord(objective)}`, content: formula("COST"), format: cost, strong: true },
    { label: "Proven optimum", content: formula("COST", '"optimal"'), format: cost },
    { label: "Gap in percent", content: formula("GAP"), format: PERCENT },
    { label: "Method", content: method.name },
    { label: "Total when written", content: plan.total, format: cost },
    ...(method.recipe === undefined ? [] : [{ label: "Recipe", content: method.recipe }]),
  ]);
  for (const column of [1, 3, 4]) layout.fit(column, Math.max(ROOMY, 10 * Math.abs(plan.total)), cost, 1.3);
  for (const name of [...table.sources, ...table.destinations]) [0, 1].forEach((column) => layout.fit(column, name));

  layout.heading("Allocation");
  addMatrix(layout, table, formula("ALLOCATION"), { labelled: source.labelled, format: quantity });

  const places = table.sources.length + table.destinations.length;
  layout.heading("Supply and demand");
  const balance = BALANCE_TITLES.map((title, at) => ({ title, format: at > 1 ? quantity : undefined }));
  addSpill(layout, formula("BALANCE"), balance, places);

  // The list comes last, since its length changes.
  layout.heading("Shipments");
  const columns = shipmentColumns([], objective).map(({ title, unit }) => ({
    title,
    format: unit && (unit === "quantity" ? quantity : cost),
  }));
  addSpill(layout, formula("SHIPMENTS"), columns, Math.max(places - 1, plan.shipments.length));
  return layout.finish();
}

function addMatrix(
  layout: SheetBuilder,
  { sources, destinations, sourcesInColumns: turned }: Table,
  formula: Formula,
  { labelled, format }: { labelled: boolean; format: string },
): void {
  const [down, across] = turned ? [destinations, sources] : [sources, destinations];
  if (across.length >= SHEET_COLUMNS) {
    throw new ProblemError(
      "too-large",
      "The allocation is wider than a sheet. Turn off the live sheet and solve again.",
    );
  }
  const body = box(layout.row + 1, 1, down.length, across.length);
  across.forEach((name, at) => layout.fit(1 + at, name));
  if (labelled) layout.place(layout.row, 0, [[formula]]);
  else {
    const names = down.map((name) => [name]);
    layout.place(layout.row, 0, [[cornerText(turned), ...across]]);
    layout.place(body.row, 0, names);
    layout.place(body.row, 1, [[formula]]);
  }
  styleMatrix(layout, body, 0, format);
  layout.style(body, { color: COLORS.faint });
  layout.highlight(body);
}

/** A formula that spills a header row and `rows` more, with the cells under it formatted in advance. */
function addSpill(layout: SheetBuilder, formula: Formula, columns: readonly Column[], rows: number): void {
  layout.place(layout.row, 0, [[formula]]);
  layout.style(box(layout.row, 0, 1, columns.length), STYLES.header);
  columns.forEach(({ title, format }, column) => {
    layout.fit(column, title);
    layout.style(
      box(layout.row, column, rows + 1),
      format ? { align: "right", numberFormat: format } : { align: "left" },
    );
  });
  layout.row += rows + 1;
}
