/** An assignment's plan, as a list of who does what. */
import type { Objective, Plan } from "../../core/problem";
import type { LabelledProblem } from "../../input/labelled";
import type { PlanChecks } from "./plan-checks";
import type { SheetBuilder } from "../sheet/builder";
import { type Formats, unitCost, type Values } from "./shipments";
import { capitalised, moneyWord } from "../words";

const [NOTHING, NOBODY] = ["(nothing)", "(nobody)"];

/** A row for each source, then one for each destination that is left over, under a header row. */
export function assignmentValues(table: LabelledProblem, plan: Plan, objective: Objective): Values {
  const { sources, destinations } = table;
  const shipmentOf = new Map(plan.shipments.map((shipment) => [shipment.source, shipment]));
  const assigned = sources.map((name, source) => {
    const shipment = shipmentOf.get(source);
    return shipment ? [name, destinations[shipment.destination], unitCost(table, shipment)] : [name, NOTHING, ""];
  });
  const left = destinations.flatMap((name, at) => (plan.unmetDemand[at] > 0 ? [[NOBODY, name, ""]] : []));
  return [["Who", "Assigned to", capitalised(moneyWord(objective))], ...assigned, ...left];
}

/** Limits on routes can split a unit, and then there is no such list. */
export const isWholeAssignment = ({ assignment }: LabelledProblem, { shipments }: Plan): boolean =>
  assignment === true && shipments.every(({ quantity }) => quantity === 1);

export function addAssignments(
  layout: SheetBuilder,
  table: LabelledProblem,
  { plan, objective }: { readonly plan: Plan; readonly objective: Objective },
  { formats, checks }: { readonly formats: Formats; readonly checks: PlanChecks },
): void {
  const [titles, ...rows] = assignmentValues(table, plan, objective);
  layout.heading(checks.claim("Who does what", "Who does what, before the edits below"));
  layout.table(
    titles.map((title, column) => ({ title: String(title), format: column === 2 ? formats.cost : undefined })),
    rows.map((row) => row.map((value) => (value === "" ? null : value))),
  );
}
