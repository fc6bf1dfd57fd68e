/** The sheets of a workbook that could be a problem's baseline, known from their first rows. */

import { trim, viewOfGrid } from "../../../cells/sheet/grid-view";
import type { Workbook } from "../../../cells/sheet/workbook";
import { mentions } from "../../../cells/values/words";
import { columnsOf, listBody, MOST_LIST_COLUMNS } from "../../mapping/columns";
import { shipmentColumnsIn } from "../../mapping/propose/shipment-columns";
import { sourceOfReport } from "../../own-sheets";
import type { NetworkTable } from "../network/types";
import { earlierTotals } from "./earlier";
import { ProblemNames } from "./names";

export interface OfferedBaseline {
  readonly sheet: string;
  /** Whether it is one of our results, which may well be this very plan. */
  readonly isResult: boolean;
}

const ROWS_SEEN = 80;
const MOST_SHEETS = 40;

/** Exports come first. One has two places and a quantity, and is dated or is called something like "Shipments". */
export async function baselinesIn(book: Workbook, source: NetworkTable): Promise<OfferedBaseline[]> {
  const own = new Set(source.inputs.map(({ area }) => area.sheet));
  const areas = (await book.outline()).sheets
    .flatMap(({ name, used, hidden }) =>
      used && !hidden && !own.has(name)
        ? {
            ...used,
            sheet: name,
            rows: Math.min(used.rows, ROWS_SEEN),
            columns: Math.min(used.columns, MOST_LIST_COLUMNS),
          }
        : [],
    )
    .slice(0, MOST_SHEETS);
  const grids = areas.length > 0 ? await book.read(areas) : [];
  const names = new ProblemNames(source);
  const offers = areas.flatMap((area, at): OfferedBaseline[] => {
    const { sheet } = area;
    const top = trim(viewOfGrid(grids[at], "shipments", area));
    if (!top) return [];
    if (sourceOfReport(top)) return earlierTotals(top).total === undefined ? [] : [{ sheet, isResult: true }];
    const body = listBody(top);
    const columns = body.rows > 0 ? shipmentColumnsIn(columnsOf(body), names) : undefined;
    const isPast = columns && (columns.period || mentions(sheet, "plan", "actual"));
    return isPast ? [{ sheet, isResult: false }] : [];
  });
  return offers.sort((a, b) => +a.isResult - +b.isResult);
}
