/** One tableau as a textbook draws it. A route takes two rows: its cost above, and what it carries below. */
import { directionOf } from "../../core/compare/steps/loop";
import type { BalancedTable, Figure, LineState, Step, Steps, Tableau } from "../../core/compare/steps/types";
import { figureWord } from "../../core/compare/steps/wording";
import type { Box } from "../../cells/sheet/area";
import { box, type SheetBuilder } from "../sheet/builder";
import type { Content, Style } from "../sheet/sheet";
import { COLORS, STYLES } from "../sheet/theme";

type Drawn = Steps & { readonly table: BalancedTable };

const CROSSED_OUT: Style = { fill: "#E4E4E4", color: "#767676" };
const CHOSEN: Style = { fill: COLORS.used, color: COLORS.usedText };
const ARROWS = { up: "↑", down: "↓", left: "←", right: "→" };
const RULE = "#8A968F";

export function addTableau(layout: SheetBuilder, steps: Drawn, step: Step, tableau: Tableau): void {
  const top = layout.row;
  const [rows, columns] = [steps.sources.length, steps.destinations.length];
  const whole = layout.put(top, 0, cellsOf(steps, step, tableau));
  /** The two sheet rows of a source, across `width` columns from a destination. */
  const at = (source: number, destination: number, width = 1): Box =>
    box(top + 1 + 2 * source, 1 + destination, 2, width);
  const foot = top + 1 + 2 * rows;

  layout.style(whole, { align: "center" });
  layout.style(box(top, 0, 1, whole.columns), STYLES.header);
  layout.style(box(top + 1, 0, whole.rows - 1), { ...STYLES.label, align: "left" });
  layout.style(box(top + 1, 1 + columns, 2 * rows, whole.columns - 1 - columns), { fill: COLORS.band });
  layout.style(box(foot, 0, top + whole.rows - foot, whole.columns), { fill: COLORS.band });
  for (let source = 0; source < rows; source++) {
    layout.style(box(top + 2 + 2 * source, 0, 1, whole.columns), { bold: !tableau.reducedCosts, lineBelow: RULE });
  }
  // Among reduced costs, only the shipments are bold.
  for (const { source, destination } of tableau.reducedCosts ? tableau.shipments : []) {
    layout.style(box(top + 2 + 2 * source, 1 + destination), { bold: true });
  }
  tableau.rows.forEach((row, source) => row.crossedOut && layout.style(at(source, -1, whole.columns), CROSSED_OUT));
  tableau.columns.forEach((column, destination) => {
    if (column.crossedOut) layout.style(box(top + 1, 1 + destination, whole.rows - 1), CROSSED_OUT);
  });
  for (const { source, destination } of [...tableau.loop, ...tableau.rivals]) {
    layout.style(at(source, destination), STYLES.warning);
  }
  const mark = ({ standing }: LineState, penalty: Box): void =>
    standing && layout.style(penalty, { ...(standing === "winner" ? CHOSEN : STYLES.warning), bold: true });
  tableau.rows.forEach((row, source) => mark(row, at(source, columns + 1)));
  tableau.columns.forEach((column, destination) => mark(column, box(foot + 1, 1 + destination)));
  const marked = step.move ? [step.move] : tableau.shipments.filter(({ quantity }) => quantity > 0);
  for (const { source, destination } of marked) layout.style(at(source, destination), CHOSEN);
  layout.row = top + whole.rows;
}

function cellsOf({ sources, destinations, table }: Drawn, step: Step, tableau: Tableau): Content[][] {
  const { figureNames } = tableau;
  const costs = step.kind === "ship" ? (table.ranked?.cells ?? table.costs) : table.costs;
  const below = lowerHalves(step, tableau);
  const margin = (figure: Figure | null): Content[] => (figureNames ? [figure] : []);
  return [
    [null, ...destinations, "Supply", ...margin(figureNames?.rows ?? null)],
    ...tableau.rows.flatMap(({ left, figure }, source) => [
      [sources[source], ...costs[source], left, ...margin(figure)],
      [null, ...below[source], null, ...margin(null)],
    ]),
    ["Demand", ...tableau.columns.map(({ left }) => left), null, ...margin(null)],
    ...(figureNames ? [[figureNames.columns, ...tableau.columns.map(({ figure }) => figure), null, null]] : []),
  ];
}

/** Shipments, bracketed reduced costs, and the loop: each corner has its sign and an arrow to the next. */
function lowerHalves({ kind, move }: Step, { rows, columns, shipments, reducedCosts, loop }: Tableau): Content[][] {
  const cells = rows.map((_, source) =>
    columns.map((_, destination): Figure | null => {
      const reduced = reducedCosts?.[source][destination] ?? null;
      return reduced === null ? null : `[${figureWord(reduced)}]`;
    }),
  );
  for (const { source, destination, quantity } of kind === "ship" && move ? [...shipments, move] : shipments) {
    cells[source][destination] = quantity;
  }
  loop.forEach((corner, at) => {
    const { source, destination, sign } = corner;
    const arrow = ARROWS[directionOf(corner, loop[(at + 1) % loop.length])];
    cells[source][destination] = `${figureWord(cells[source][destination] ?? "")} ${sign > 0 ? "+" : "−"} ${arrow}`;
  });
  return cells;
}
