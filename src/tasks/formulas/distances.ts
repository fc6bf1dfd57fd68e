/** What LDVAM.DISTANCES returns. */
import { TableError } from "../../cells/diagnostic";
import type { Grid } from "../../cells/sheet/grid";
import { viewOfGrid } from "../../cells/sheet/grid-view";
import { quote } from "../../cells/values/diagnostics";
import { ProblemError } from "../../core/errors";
import { countText } from "../../core/format";
import { distancesBetween, type DistanceUnit } from "../../core/geometry";
import { positionsOf } from "../../input/load/lanes/coordinates";
import { readPointLists } from "../../input/load/lanes/point-lists";
import type { Context } from "../context";
import { withinReplyLimit } from "./formula";

export interface DistancesRequest {
  readonly from: Grid;
  readonly to: Grid;
  /** As typed. Left empty, it is kilometres. */
  readonly unit: string;
  readonly roadFactor: number;
}

/** No more could fit in a formula's reply, so they are refused before any is worked out. */
const MOST_DISTANCES = 2_000_000;
const REMEDY = "Click a list and Solve in the pane, which makes the lanes itself.";

function unitOf(text: string): DistanceUnit {
  if (/^(|km|kilomet(re|er)s?)$/i.test(text)) return "km";
  if (/^(mi|miles?)$/i.test(text)) return "mi";
  throw new TableError([{ message: `The unit is ${quote(text)}. Use "km" or "mi".` }]);
}

export async function distances(_: Context, request: DistancesRequest): Promise<(string | number)[][]> {
  const { roadFactor } = request;
  if (!(roadFactor > 0))
    throw new TableError([{ message: `The road factor is ${roadFactor}. Give a number above 0, such as 1.25.` }]);
  const unit = unitOf(request.unit);
  const [from, to] = readPointLists([viewOfGrid(request.from, "from"), viewOfGrid(request.to, "to")]);
  const count = from.names.length * to.names.length;
  if (count > MOST_DISTANCES)
    throw new ProblemError("too-large", `${countText(count)} distances are more than a formula can give. ${REMEDY}`);
  const between = distancesBetween(positionsOf(from.surface, [...from.points, ...to.points]), unit);
  const rows = from.names.map((name, row) => [
    name,
    ...to.names.map((_name, column) => between(row, from.names.length + column) * roadFactor),
  ]);
  return withinReplyLimit([["From \\ To", ...to.names], ...rows], REMEDY);
}
