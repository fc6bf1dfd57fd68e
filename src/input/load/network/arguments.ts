/** A formula's lists of routes and places as a network. */

import type { Objective } from "../../../core/problem";
import { TableError } from "../../../cells/diagnostic";
import type { Grid } from "../../../cells/sheet/grid";
import { viewOfGrid } from "../../../cells/sheet/grid-view";
import { loadMapping } from "./assemble";
import { proposeMapping } from "../../mapping/propose/propose";
import type { LabelledNetwork, LoadOptions } from "./types";

export interface NetworkGrids {
  readonly routes: Grid;
  readonly places: Grid;
}

/** Throws a TableError whose messages name the argument, the row and the column. A formula cannot ask, so it refuses. */
export function readNetworkArguments(
  { routes, places }: NetworkGrids,
  objective: Objective = "min",
  { chains }: Pick<LoadOptions, "chains"> = {},
): LabelledNetwork {
  const ranges = { routes: [viewOfGrid(routes, "routes")], places: [viewOfGrid(places, "places")] };
  const labelled = loadMapping(proposeMapping(ranges, {}).mapping, ranges, { objective, chains });
  const questions = labelled.notices.filter(({ asks }) => asks);
  if (questions.length > 0) throw new TableError(questions);
  return labelled;
}
