/** The list of shipments on a plan sheet, and the formula for the plan's total. */
import { ProblemError } from "../../core/errors";
import type { Objective, Plan } from "../../core/problem";
import type { LabelledProblem } from "../../input/labelled";
import { boxName, cellName, SHEET_ROWS } from "../../cells/sheet/area";
import type { Allocation } from "./allocation";
import { numberLiteral, TOLERANCE } from "./plan-checks";
import type { Content } from "../sheet/sheet";
import { box, type SheetBuilder } from "../sheet/builder";
import { shipmentColumns, unitCost, type Formats } from "./shipments";
import { STYLES } from "../sheet/theme";
import { counted, sum } from "../words";

export interface ShipmentList {
  /** An expression for the cost of the listed shipments. */
  readonly listedCost: string;
  /** An expression that is true when the allocation holds a quantity that the list does not. */
  readonly hasUnlisted: string | null;
}

interface Setting {
  readonly objective: Objective;
  readonly formats: Formats;
  /** The listed quantities follow this matrix. It is null on a sheet that has no room for one. */
  readonly matrix: Allocation | null;
  /** The cell that holds the plan's total. */
  readonly totalCell: string;
}

/** The rows that the sections under the list may need. */
const ROWS_BELOW = 20;

export function addShipmentList(
  layout: SheetBuilder,
  table: LabelledProblem,
  plan: Plan,
  setting: Setting,
): ShipmentList {
  const { objective, formats, matrix, totalCell } = setting;
  const top = layout.row + 1;
  if (top + plan.shipments.length + ROWS_BELOW >= SHEET_ROWS) {
    const size = counted(plan.shipments.length, "shipment");
    throw new ProblemError("too-large", `The plan has ${size}, more than a sheet can list. Split the table in parts.`);
  }
  const span = layout.spanFor(1, table.destinations);
  const [quantityColumn, unitColumn, costColumn] = [1, 2, 3].map((step) => span + step);
  const rows = plan.shipments.map((shipment, index): Content[] => {
    const { source, destination, quantity } = shipment;
    const cost = unitCost(table, shipment);
    const product = `=${cellName(top + index, quantityColumn)}*${cellName(top + index, unitColumn)}`;
    return [
      table.sources[source],
      table.destinations[destination],
      matrix ? { formula: `=${matrix.cellOf(source, destination)}`, value: quantity } : quantity,
      cost,
      { formula: product, value: quantity * cost },
    ];
  });
  const columns = shipmentColumns(objective, formats).map((column, at) => (at === 1 ? { ...column, span } : column));
  const body = layout.table(columns, rows);

  const sumOf = (column: number): string => (body.rows > 0 ? `SUM(${boxName(box(top, column, body.rows))})` : "0");
  const moved = sum(plan.shipments.map(({ quantity }) => quantity));
  const [quantity, cost] = [sumOf(quantityColumn), sumOf(costColumn)];
  layout.put(layout.row, 0, [["Total"]]);
  layout.put(layout.row, quantityColumn, [[{ formula: `=${quantity}`, value: moved }]], {
    numberFormat: formats.quantity,
  });
  layout.put(layout.row, costColumn, [[{ formula: `=${cost}`, value: plan.total }]], { numberFormat: formats.total });
  layout.style(box(layout.row++, 0, 1, body.columns), STYLES.total);
  if (!matrix) return { listedCost: cost, hasUnlisted: null };

  const slack = numberLiteral(Number((TOLERANCE * moved).toPrecision(1)));
  const hasUnlisted = `ABS(SUM(${boxName(matrix.body)})-${quantity})>${slack}`;
  const note = `This list no longer matches the allocation above. The total in ${totalCell} is the allocation's.`;
  layout.paragraph({ formula: `=IF(${hasUnlisted},"${note}","")`, value: "" }, { color: STYLES.fault.color });
  return { listedCost: cost, hasUnlisted };
}
