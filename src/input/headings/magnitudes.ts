/** A cost whose heading does not say what it is paid for is checked against the freight. */

import type { Diagnostic } from "../../cells/diagnostic";
import { type GridView, roughNumberAt } from "../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { mentions } from "../../cells/values/words";
import { parseHeading } from "./parse";

interface Column {
  readonly heading: string;
  readonly cells: GridView;
}

/** Running a site seldom costs this many times the freight for each unit, though making or buying the goods may. */
const MOST_TIMES_FREIGHT = 25;
const CELLS_SAMPLED = 99;

function typical({ cells }: Column): number {
  const count = Math.min(CELLS_SAMPLED, cells.rows * cells.columns);
  const sample = Array.from({ length: count }, (_, at) =>
    roughNumberAt(cells, at % cells.rows, Math.floor(at / cells.rows)),
  );
  const sizes = sample
    .filter(Boolean)
    .map(Math.abs)
    .sort((a, b) => a - b);
  return sizes[sizes.length >> 1] ?? NaN;
}

/** Whether a place's "Operating cost" of 52,000, beside a freight of 6, is more likely to be paid once than on each unit. */
export function mayBeFixedCost(column: Column, freight: Column | undefined): boolean {
  const { facts } = parseHeading(column.heading);
  const saysUnit =
    ["perUnit", "perOther", "units", "product"].some((fact) => facts.has(fact as "units")) ||
    mentions(column.heading, "buying", "price", "plan", "throughput");
  return (
    freight !== undefined &&
    column.heading !== "" &&
    !saysUnit &&
    typical(column) > MOST_TIMES_FREIGHT * typical(freight)
  );
}

export function fixedCostDoubts(used: readonly (Column & { meaning: string; stated?: boolean })[]): Diagnostic[] {
  if (used.some(({ meaning }) => meaning === "fixedCost")) return [];
  const freight = used.find(({ meaning }) => meaning === "cost");
  return used
    .filter((column) => column.meaning === "unitCost" && !column.stated && mayBeFixedCost(column, freight))
    .map(({ heading, cells }) => {
      const predicate = `(${quote(heading)}) was read as paid on each unit, though it is far above the freight. Head it "Fixed cost" if it is paid once, and "Cost per unit" if not.`;
      return { ...diagnosticOn(cells, predicate), asks: true };
    });
}
