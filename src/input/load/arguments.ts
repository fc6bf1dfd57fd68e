/** A formula's arguments as a problem. They have no addresses, and nothing beside them can be seen. */

import { MAX_ROUTES } from "../../core/problem";
import { typedUnits, unitClash } from "../review/units";
import { assemble } from "./assemble";
import { readOverGaps } from "./gaps";
import type { Grid } from "../../cells/sheet/grid";
import type { LabelledProblem } from "../labelled";
import { TableError } from "../../cells/diagnostic";
import { mapFields, type PerField } from "../fields";
import { viewOfGrid } from "../../cells/sheet/grid-view";
import { refuse, tooMany } from "../../cells/values/diagnostics";

export type Grids = PerField<Grid>;

/** Throws a TableError whose messages name the argument, the row and the column. */
export function readArguments(grids: Grids): LabelledProblem {
  const ranges = mapFields(grids, (grid, field) => viewOfGrid(grid, field));
  const { rows, columns } = grids.costs;
  if (rows * columns > MAX_ROUTES) refuse(ranges.costs, tooMany(rows, columns));
  const { labelled, parts } = readOverGaps(ranges, (views) => assemble(views, {}));
  // A formula cannot show a notice, and a total of two currencies or units means nothing.
  const { costs, supply, demand } = parts.numbers;
  const clashes = [[costs], [supply, demand]].flatMap((views) => unitClash(typedUnits(views)));
  if (clashes.length > 0) throw new TableError(clashes);
  return labelled;
}
