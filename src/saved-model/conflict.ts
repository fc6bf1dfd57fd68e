/** Says which of a model's constraints cannot hold together, in the terms of Solver's dialog. */

import { countText, numberText } from "../core/format";
import { findConflict } from "../core/linear/conflict";
import { type Area, boxName, cellCount, span } from "../cells/sheet/area";
import type { Constraint, ConstraintRange } from "./compile";
import type { SolverModel } from "./model";

const MOST_RANGES = 6;
const MOST_NAMES = 3;
const MOST_SECONDS = 10;

/** `G5:G7 <= H5:H7 (Leeds, York, Hull)`, for those cells of one constraint's range that take part. */
function wording(group: readonly Constraint[], { labels }: SolverModel): string {
  const [{ range, rightSide }] = group;
  const around = (cells: readonly Area[]): Area => cells.reduce(span);
  const left = around(group.map((constraint) => constraint.left));
  const right = range.right
    ? boxName(around(group.map((constraint) => constraint.right!)))
    : numberText(rightSide.constant);
  const names =
    group.length > MOST_NAMES ? [] : group.map((constraint) => labels.constraint(constraint)).filter(Boolean);
  const share = group.length < cellCount(left) ? `${countText(group.length)} of ` : "";
  return `${share}${boxName(left)} ${range.relation} ${right}${names.length > 0 ? ` (${names.join("; ")})` : ""}`;
}

export function conflictText(conflicting: readonly Constraint[], model: SolverModel): string {
  const groups = new Map<ConstraintRange, Constraint[]>();
  for (const constraint of conflicting) {
    if (!groups.get(constraint.range)?.push(constraint)) groups.set(constraint.range, [constraint]);
  }
  const listed = [...groups.values()].slice(0, MOST_RANGES).map((group) => wording(group, model));
  if (groups.size > MOST_RANGES) listed.push(`${countText(groups.size - MOST_RANGES)} more`);
  const subject = conflicting.length === 1 ? "This constraint cannot hold" : "These constraints cannot all hold";
  return `${subject}: ${listed.join(", and ")}. Loosen or mend ${conflicting.length === 1 ? "it" : "one of them"}.`;
}

/** The constraints of an irreducible infeasible subsystem. It is empty if only whole numbers stand in the way. */
export async function conflictIn({ model, constraints }: SolverModel, seconds: number): Promise<Constraint[]> {
  const found = await findConflict(model, Math.min(MOST_SECONDS, seconds));
  const [rows, variables] = [new Set(found?.rows), new Set(found?.variables)];
  // That shipments are not negative goes without saying.
  const saysLittle = ({ range, constant, bound }: Constraint): boolean =>
    rows.size > 0 && constant === 0 && range.relation === (bound!.sign > 0 ? ">=" : "<=");
  return constraints.filter((constraint) =>
    constraint.bound
      ? variables.has(constraint.bound.variable) && !saysLittle(constraint)
      : rows.has(constraint.row ?? -1),
  );
}
