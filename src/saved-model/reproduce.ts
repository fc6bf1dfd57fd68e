/** The check that a compiled formula gives what the sheet shows, at the plan that is in the cells now. */

import { numberText } from "../core/format";
import { type Area, areaName } from "../cells/sheet/area";
import type { Cell } from "../cells/sheet/grid";
import { quote } from "../cells/values/diagnostics";
import { Declined } from "./declined";
import { Linear } from "../formula/linear";
import { isAmount, isError, type Scalar } from "../formula/values";

/** Wide enough for files that were saved with fewer digits than Excel keeps. */
const TOLERANCE = 1e-6;

/** A file's reader gives this for a formula that was saved without its result. */
export const isUncalculated = (shown: Cell): boolean => isError(shown) && shown.error === "#UNCALCULATED";

function agrees(own: Scalar, shown: Cell): boolean {
  if (isUncalculated(shown)) return true;
  if (!isAmount(own)) return isError(own) ? isError(shown) : own === (shown ?? "");
  const [now, scale] = own instanceof Linear ? [own.now, own.scale] : [own, Math.abs(own)];
  // A formula may show "" for a quantity of 0.
  const number = shown === null || shown === false ? 0 : shown;
  return typeof number === "number" && Math.abs(now - number) <= TOLERANCE * Math.max(scale, 1e-3);
}

function wording(value: Scalar): string {
  if (isAmount(value)) return numberText(value instanceof Linear ? value.now : value);
  return isError(value) ? value.error : value === null ? "nothing" : quote(String(value));
}

export function checkAgainstSheet(cell: Area, own: Scalar, shown: Cell): void {
  if (agrees(own, shown)) return;
  throw new Declined(
    `${areaName(cell)} shows ${wording(shown)}, but its formula gives ${wording(own)} here. ` +
      "Recalculate the workbook (F9) and save it. If that does not help, write the formula more simply.",
    cell,
  );
}
