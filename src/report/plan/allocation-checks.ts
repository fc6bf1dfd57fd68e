/** What a table's plan sheet carries so that it can price and check an edited allocation. */
import { ROUTE_LIMITS } from "../../input/fields";
import type { LabelledProblem } from "../../input/labelled";
import { boxName, cellName, type Box } from "../../cells/sheet/area";
import { CLOSED, cornerText, isDense, styleMatrix, type Allocation } from "./allocation";
import { numberLiteral, TOLERANCE, type PlanChecks } from "./plan-checks";
import type { Addresses, Report } from "../result/report";
import type { Content } from "../sheet/sheet";
import { box, type SheetBuilder } from "../sheet/builder";
import { type Formats, unitCost } from "./shipments";
import { STYLES } from "../sheet/theme";
import { moneyWord, sum } from "../words";

/** Multiplying by these keeps a quantity that is exactly at its limit from being flagged through rounding. */
const [ABOVE, BELOW] = [1 + TOLERANCE, 1 - TOLERANCE].map(numberLiteral);

interface LimitRule {
  readonly label: string;
  readonly warning: string;
  /** An expression that is 1 where the quantities break the limits. It holds no list separator. */
  broken(quantities: string, limits: string): string;
}

const LIMIT_RULES: Record<(typeof ROUTE_LIMITS)[number]["id"], LimitRule> = {
  capacities: {
    label: "Routes over capacity",
    warning: "A route is over its capacity.",
    broken: (quantities, limits) => `ISNUMBER(${quantities})*ISNUMBER(${limits})*(${quantities}>${limits}*${ABOVE})`,
  },
  minimums: {
    label: "Routes below minimum",
    warning: "A route is below its minimum.",
    broken: (quantities, limits) => `(${limits}>0)*(1-ISNUMBER(${quantities})*(${quantities}>=${limits}*${BELOW}))`,
  },
};

const CLOSED_RULE: LimitRule = {
  label: "Closed routes in use",
  warning: "It ships on a closed route, which has no cost, so the total is not valid.",
  broken: (quantities, costs) => `ISNUMBER(${quantities})*(${quantities}<>0)*(1-ISNUMBER(${costs}))`,
};

const TOO_LARGE = "This sheet is too large to carry every route's cost and limits, so it cannot check them.";

/** The unit costs that the sheet shows beside the plan's. A stand-in such as 1e30 must not change how the real ones look. */
export function carriedCosts(table: LabelledProblem): number[] {
  const costs = isDense(table) ? table.problem.costs.flatMap((row) => Array.from(row, (cost) => cost ?? 0)) : [];
  return costs.filter((cost) => Math.abs(cost) < 1e15);
}

/** Follows the list of shipments with what prices and checks the matrix. Gives the expression for the plan's total. */
export function priceAllocation(
  layout: SheetBuilder,
  checks: PlanChecks,
  { table, plan }: NonNullable<Report["allocation"]>,
  at: Addresses,
  formats: Formats,
): string {
  const matrix = at.matrix!;
  const body = boxName(matrix.body);
  const moved = sum(plan.shipments.map(({ quantity }) => quantity));
  const slack = numberLiteral(Number((TOLERANCE * moved).toPrecision(1)));
  const hasUnlisted = `ABS(SUM(${body})-${at.sum("shipments", "quantity")})>${slack}`;
  const note = `This list no longer matches the allocation above. The total in ${at.figure("total")} is the allocation's.`;
  layout.paragraph({ formula: `=IF(${hasUnlisted},"${note}","")`, value: "" }, { color: STYLES.fault.color });
  checkMargins(checks, table, matrix, { moved, slack });
  if (matrix.dense) {
    const scale = sum(plan.shipments.map((shipment) => Math.abs(shipment.quantity * unitCost(table, shipment))));
    checks.watch(at.figure("total"), plan.total, scale);
    return `SUMPRODUCT(${body},${boxName(addRouteData(layout, checks, table, { matrix, formats }))})`;
  }
  layout.highlight(matrix.body);
  const warning = "It ships on a route that is not listed, so the total is no longer valid.";
  checks.rule({ label: "Any unlisted route", count: `IF(${hasUnlisted},1,0)`, warning });
  checks.cannotCheck(TOO_LARGE);
  return `IF(${hasUnlisted},"No longer valid",${at.sum("shipments", "freight")})`;
}

/** The rules that the margins of the allocation are enough to check. */
function checkMargins(
  checks: PlanChecks,
  { problem }: LabelledProblem,
  matrix: Allocation,
  { moved, slack }: { moved: number; slack: string },
): void {
  const [body, supply, demand] = [matrix.body, matrix.supply.stated, matrix.demand.stated].map(boxName);
  const overdrawn = (left: Box): string => `SUMPRODUCT(ISNUMBER(${boxName(left)})*(${boxName(left)}<-${slack}))`;
  const finite = (amounts: ArrayLike<number>): number => sum(Array.from(amounts).filter(Number.isFinite));
  checks.watch(`SUM(${supply})`, finite(problem.supply));
  checks.watch(`SUM(${demand})`, finite(problem.demand));
  checks.rule({
    label: "Sources over supply",
    count: overdrawn(matrix.supply.left),
    warning: "A source ships more than its supply.",
  });
  checks.rule({
    label: "Destinations over demand",
    count: overdrawn(matrix.demand.left),
    warning: "A destination gets more than its demand.",
  });
  checks.rule({
    label: "Less shipped in all",
    count: `IF(SUM(${body})<${numberLiteral(moved)}-${slack},1,0)`,
    warning: "It ships less in all, so more demand is unmet.",
  });
  checks.rule({ label: "Any negative quantity", count: `IF(MIN(${body})<0,1,0)`, warning: "A quantity is negative." });
}

/**
 * Lays out the unit costs, and the limits on routes if there are any, in the allocation's shape. It then marks the
 * allocation's cells, in one colour where they are used and in another where they break a rule. Returns the costs' box.
 */
function addRouteData(
  layout: SheetBuilder,
  checks: PlanChecks,
  table: LabelledProblem,
  { matrix, formats }: { matrix: Allocation; formats: Formats },
): Box {
  const { problem } = table;
  const [down, across] = matrix.turned ? [table.destinations, table.sources] : [table.sources, table.destinations];
  const corner = ({ row, column }: Box): string => cellName(row, column);
  const faults: string[] = [];

  function add(title: string, values: LabelledProblem["problem"]["costs"], blank: Content, format: string): Box {
    const valueAt = (row: number, column: number): Content => {
      const value = matrix.turned ? values[column][row] : values[row][column];
      return value !== null && Number.isFinite(value) ? value : blank;
    };
    const cells = down.map((_, row) => across.map((_, column) => valueAt(row, column)));
    const numbers = cells.flat().filter((cell) => typeof cell === "number");
    layout.heading(title);
    const body = box(layout.row + 1, 1, down.length, across.length);
    layout.put(layout.row, 0, [[cornerText(matrix.turned), ...across]]);
    layout.put(
      body.row,
      0,
      down.map((name, row) => [name, ...cells[row]]),
      undefined,
      format,
    );
    styleMatrix(layout, body, 0, format);
    checks.watch(`SUM(${boxName(body)})`, sum(numbers), sum(numbers.map(Math.abs)));
    return body;
  }

  function check({ label, warning, broken }: LimitRule, data: Box): void {
    checks.rule({ label, warning, count: `SUMPRODUCT(${broken(boxName(matrix.body), boxName(data))})` });
    faults.push(broken(corner(matrix.body), corner(data)));
  }

  const costs = add(`Unit ${moneyWord(problem.objective)}s`, problem.costs, CLOSED, formats.cost);
  if (problem.costs.some((row) => Array.from(row).includes(null))) check(CLOSED_RULE, costs);
  for (const { id, label } of ROUTE_LIMITS) {
    if (problem[id]) check(LIMIT_RULES[id], add(label, problem[id], null, formats.quantity));
  }
  const fault = faults.join("+");
  layout.highlight(matrix.body, STYLES.chosen, fault ? `(N(${corner(matrix.body)})>0)*(${fault}=0)>0` : undefined);
  if (fault) layout.highlight(matrix.body, STYLES.fault, `${fault}>0`);
  return costs;
}
