/** Words a plan that the last gate withheld, or that there is none, in the user's own names and cells. */
import { type Area, areaName } from "../cells/sheet/area";
import { ProblemError } from "../core/errors";
import type { Figure } from "../core/gate/breach";
import { breachError } from "../core/gate/gate";
import { tableFigureName } from "../core/gate/table";
import { explainInfeasibility } from "../core/model/infeasibility";
import type { Labels, Table } from "../input/labelled";
import type { LabelledNetwork } from "../input/load/network/types";

/** A figure with the cells that hold it, to which the pane links. */
export type FigureInCells = Figure & { readonly area?: Area };

type TableSource = Labels & Partial<Pick<Table, "ranges">>;

/** Returns any error but the gate's as it is. A formula's table has names and no ranges. */
export function blameTable(error: unknown, table: TableSource): unknown {
  return reworded(error, (figure) => {
    const { position } = figure;
    return position
      ? inCells({ ...figure, name: tableFigureName(position, table) }, table.ranges?.[position.field])
      : figure;
  });
}

/** `table` is the one that the network was made from, if any. */
export function blameNetwork(
  error: unknown,
  { cellOf }: Pick<LabelledNetwork, "cellOf">,
  table?: TableSource,
): unknown {
  return reworded(error, (figure) => {
    const { networkPosition: position } = figure;
    if (!position) return figure;
    const cell = cellOf?.(position);
    if (cell) return { ...figure, name: `${figure.name} in ${cell.name}`, area: cell.area };
    const { supply, demand, capacities: capacity, minimums: minimum } = table?.ranges ?? {};
    const areas: Record<string, Area | undefined> = { supply, demand, capacity, minimum };
    return inCells(figure, areas[position.field]);
  });
}

function inCells(figure: Figure, area?: Area): FigureInCells {
  return area ? { ...figure, name: `${figure.name} in ${areaName(area)}`, area } : figure;
}

function reworded(error: unknown, locate: (figure: Figure) => FigureInCells): unknown {
  if (!(error instanceof ProblemError) || !error.breach) return error;
  const { broken, suspects } = error.breach;
  const once = (figure: FigureInCells): FigureInCells => (figure.area ? figure : locate(figure));
  return breachError({ ...error.breach, broken: once(broken), suspects: suspects.map(once) });
}

/** Runs `work`, and words any "no plan exists", or a plan that is withheld, in the table's own names. */
export function withPlaceNames<T>(labels: Labels, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError) || !error.infeasibility) throw blameTable(error, labels);
    const { infeasibility } = error;
    throw new ProblemError("infeasible", explainInfeasibility(infeasibility, labels), { infeasibility });
  }
}
