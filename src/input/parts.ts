/** What goes into the reading of a matrix or a list, and what comes out. */

import type { Problem } from "../core/problem";
import type { PerField } from "./fields";
import type { GridView } from "../cells/sheet/grid-view";
import type { NameLine } from "../cells/values/names";

export type Ranges = PerField<GridView>;

export interface Parts {
  readonly problem: Problem;
  /** The names in the problem's order, and the cells that they are from. */
  readonly sources: Pick<NameLine, "names" | "view"> | undefined;
  readonly destinations: Pick<NameLine, "names" | "view"> | undefined;
  /** The cells that hold the numbers. The costs are transposed when the sources are in columns. */
  readonly numbers: Ranges;
  /** Only a list has them: see `LabelledProblem.routes`. */
  readonly routes?: Int32Array;
}
