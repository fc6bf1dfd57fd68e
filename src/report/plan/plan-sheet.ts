/** The plan sheet: what to ship where, with totals as ordinary formulas, so that it stands without the add-in. */
import { gapOf } from "../../core/compare/gap";
import type { Objective, Plan } from "../../core/problem";
import { boxName, cellName } from "../../cells/sheet/area";
import type { Table } from "../../input/labelled";
import { bigMWarnings } from "../../input/load/big-m";
import { addAllocation, isDense, orientation, type Allocation } from "./allocation";
import { addRouteData, checkMargins } from "./allocation-checks";
import { addAssignments, isWholeAssignment } from "./assignment";
import { addCostParts } from "./cost-parts";
import { formatFor, moneyText } from "../sheet/formats";
import { addMoves, type Move } from "../analysis/moves";
import { SheetBuilder, type Fact } from "../sheet/builder";
import { atOptimum, gainText, verdict, type Outcome } from "./outcome";
import { PlanChecks } from "./plan-checks";
import { rangeFacts } from "../ranges";
import { addShipmentList } from "./shipment-list";
import { unitCost, type Formats } from "./shipments";
import type { Sheet } from "../sheet/sheet";
import { PERCENT, STYLES } from "../sheet/theme";
import { counted, moneyWord, numberText, sizeText, sum } from "../words";

export interface PlanPage {
  readonly name: string;
  readonly title: string;
  readonly method: string;
  readonly plan: Plan;
  readonly objective: Objective;
  /** Left out where there is none to measure against. */
  readonly optimum?: number;
  /** What the reader should know about this plan, before the figures. */
  readonly lead: string;
  /** How this plan differs from the first optimal one. */
  readonly moves?: readonly Move[];
}

/** The chosen method's sheet and, when the optimum beats it and is wanted, the optimum's. */
export function planSheets(table: Table, outcome: Outcome, { optimumSheet = true } = {}): Sheet[] {
  const { objective, optimum, gap } = outcome;
  const sheetOf = (shown: Outcome): Sheet => {
    const { method } = shown;
    return planSheet(table, {
      name: method.id === "optimal" ? "Optimal plan" : `${method.name} plan`,
      title: method.id === "optimal" ? "Optimal shipping plan" : `Shipping plan: ${method.name}`,
      method: method.name,
      plan: shown.plan,
      objective,
      optimum: optimum.total,
      lead: leadOf(table, shown),
    });
  };
  return optimumSheet && gap.amount > 0 ? [sheetOf(outcome), sheetOf(atOptimum(outcome))] : [sheetOf(outcome)];
}

/** A plan that is not optimal leads with what the optimum would gain. */
function leadOf(table: Table, outcome: Outcome): string {
  const { objective, gap } = outcome;
  const amount = moneyText(gap.amount, formatFor(table.formats.cost, [gap.amount]));
  const gain = gap.amount > 0 ? `The optimal plan would ${gainText(objective, amount)}. ` : "";
  return gain + verdict(outcome, amount);
}

export function partialLead(objective: Objective): string {
  return `This plan ships as much as possible, at the ${objective === "max" ? "highest profit" : "least cost"}.`;
}

/** The sheet of the plan that is offered when no full one exists. `why` says why none does. */
export function partialPlanSheet(table: Table, plan: Plan, objective: Objective, why: string): Sheet {
  const page = { name: "Partial plan", title: "Plan that ships as much as possible", method: "Most shipped" };
  return planSheet(table, { ...page, plan, objective, lead: `${why} ${partialLead(objective)}`.trim() });
}

/** What is left over on either side, in a sentence each. */
export function leftoverTexts({ unusedSupply, unmetDemand }: Plan): string[] {
  const text = (left: readonly number[], what: string, place: string): string[] => {
    const places = left.filter((quantity) => quantity > 0).length;
    return places > 0 ? [`${what}: ${numberText(sum(left))}, at ${counted(places, place)}.`] : [];
  };
  return [...text(unusedSupply, "Unused supply", "source"), ...text(unmetDemand, "Unmet demand", "destination")];
}

const TOO_LARGE = "This sheet is too large to carry every route's cost and limits, so it cannot check them.";

export function planSheet(table: Table, page: PlanPage): Sheet {
  const { plan, objective } = page;
  const formats = formatsOf(table, page);
  const [layout, checks] = [new SheetBuilder(page.name), new PlanChecks()];
  layout.title(checks.claim(page.title, "Edited shipping plan"), `${sizeText(table.problem)}.`);
  checks.lead(layout, [page.lead, ...leftoverTexts(plan)].join(" "));
  for (const { message } of [...table.notices, ...bigMWarnings(table, plan.shipments)]) {
    layout.paragraph(message, STYLES.warning);
  }

  // These two point at cells further down, so their formulas are filled in once those are laid out.
  const total = { formula: "", value: plan.total };
  const unmet = { formula: "", value: sum(plan.unmetDemand) };
  const turned = orientation(table);
  const [totalRow, isShort] = [layout.row + 1, unmet.value > 0];
  const unmetFact = { label: "Unmet demand", format: formats.quantity, strong: true, alarming: true };
  layout.facts([
    { label: `Total ${moneyWord(objective)}`, content: total, format: formats.total, strong: true },
    ...(isShort ? [{ ...unmetFact, content: turned === null ? unmet.value : unmet }] : []),
    ...gapFacts(page, checks, { totalRow, firstRow: totalRow + (isShort ? 2 : 1), formats }),
    { label: "Method", content: checks.claim(page.method, "Edited by hand") },
    ...rangeFacts(table.ranges, objective),
  ]);

  if (isWholeAssignment(table, plan)) addAssignments(layout, table, page, { formats, checks });
  if (page.moves) {
    layout.heading("What differs");
    addMoves(layout, page.moves, ["First plan", "This plan"], formats.quantity);
  }
  let matrix: Allocation | null = null;
  if (turned !== null) {
    layout.heading("Allocation");
    matrix = addAllocation(layout, table, plan, { turned, format: formats.quantity });
    unmet.formula = `=SUM(${boxName(matrix.demand.left)})`;
    checkMargins(checks, table, plan, matrix);
  }
  layout.heading("Shipments");
  const totalCell = cellName(totalRow, 1);
  const { listedCost, hasUnlisted } = addShipmentList(layout, table, plan, { objective, formats, matrix, totalCell });
  const scale = sum(plan.shipments.map((shipment) => Math.abs(shipment.quantity * unitCost(table, shipment))));
  checks.watch(listedCost, plan.total, scale);
  addCostParts(layout, table, page, { formats, totalCell, sentCell: matrix?.sentCell });

  if (matrix?.dense) {
    const costs = addRouteData(
      layout,
      checks,
      { ...table, problem: { ...table.problem, objective } },
      { matrix, formats },
    );
    total.formula = `=SUMPRODUCT(${boxName(matrix.body)},${boxName(costs)})`;
    checks.watch(totalCell, plan.total, scale);
  } else {
    if (matrix) layout.highlight(matrix.body);
    total.formula = hasUnlisted ? `=IF(${hasUnlisted},"No longer valid",${listedCost})` : `=${listedCost}`;
    const warning = "It ships on a route that is not listed, so the total is no longer valid.";
    if (hasUnlisted) checks.rule({ label: "Any unlisted route", count: `IF(${hasUnlisted},1,0)`, warning });
    checks.cannotCheck(TOO_LARGE);
  }
  checks.addTo(layout);
  return layout.finish();
}

export function formatsOf(table: Table, { plan, optimum = 0 }: Pick<PlanPage, "plan" | "optimum">): Formats {
  const { supply, demand } = table.problem;
  const quantities = plan.shipments.map(({ quantity }) => quantity);
  const costs = plan.shipments.map((shipment) => unitCost(table, shipment));
  const carried = isDense(table) ? table.problem.costs.flatMap((row) => Array.from(row, (cost) => cost ?? 0)) : costs;
  return {
    quantity: formatFor(table.formats.quantity, [...quantities, ...Array.from(supply), ...Array.from(demand)]),
    // A stand-in cost on an unused route, such as 1e30, must not change how the real ones look.
    cost: formatFor(table.formats.cost, [...costs, ...carried.filter((cost) => Math.abs(cost) < 1e15)]),
    total: formatFor(table.formats.cost, [plan.total, optimum, ...costs.map((cost, at) => cost * quantities[at])]),
  };
}

/** The facts that measure the total against the optimum. The first of them goes in `firstRow`. */
function gapFacts(
  { plan, optimum, objective }: PlanPage,
  checks: PlanChecks,
  { totalRow, firstRow, formats }: { totalRow: number; firstRow: number; formats: Formats },
): Fact[] {
  if (optimum === undefined) return [];
  const [totalCell, optimumCell, gapCell] = [totalRow, firstRow, firstRow + 1].map((row) => cellName(row, 1));
  const { amount, fraction } = gapOf(plan.total, optimum);
  const difference = objective === "max" ? `${optimumCell}-${totalCell}` : `${totalCell}-${optimumCell}`;
  const facts = [
    { label: "Proven optimum", content: optimum, format: formats.total },
    { label: "Gap", content: checks.ifComparable(difference, amount), format: formats.total },
  ];
  if (optimum === 0) return facts;
  const share = checks.ifComparable(`${gapCell}/ABS(${optimumCell})`, fraction);
  return [...facts, { label: "Gap in percent", content: share, format: PERCENT }];
}
