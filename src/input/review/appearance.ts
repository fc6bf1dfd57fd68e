/** What the look of the used cells says that their values do not: hidden, struck out, or shown as a date or in a unit. */

import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, boxName } from "../../cells/sheet/area";
import type { Appearance, Outline } from "../../cells/sheet/workbook";
import { quote } from "../../cells/values/diagnostics";
import { isDateFormat } from "../../cells/values/units";

const MOST_LISTED = 5;

/** `looks` holds the appearance of each of the areas, whose cells were all read as numbers. */
export function appearanceNotices(
  outline: Outline,
  areas: readonly Area[],
  looks: readonly Appearance[],
): Diagnostic[] {
  const on = (area: Area, predicate: string): Diagnostic => ({ message: `${areaName(area)} ${predicate}`, area });
  const notices: Diagnostic[] = [];

  const onHiddenSheet = areas.find(({ sheet }) => outline.sheets.some(({ name, hidden }) => hidden && name === sheet));
  if (onHiddenSheet) {
    const predicate = `is on the hidden sheet ${quote(onHiddenSheet.sheet)}. Check that this is the sheet that you mean.`;
    notices.push(on(onHiddenSheet, predicate));
  }
  const hidden = areas.find((_, index) => looks[index].hidden);
  if (hidden) notices.push(on(hidden, "has hidden or filtered cells, which were read like the rest."));

  const [struck, ...others] = areas.flatMap(({ sheet }, index) =>
    (looks[index].struck ?? []).map((box) => ({ ...box, sheet })),
  );
  if (struck) {
    const also = others.length > 0 ? `, like ${others.slice(0, MOST_LISTED).map(boxName).join(", ")},` : "";
    const state = struck.rows * struck.columns > 1 ? "has struck-out cells" : `is struck out${also}`;
    notices.push(on(struck, `${state} but was read like the rest. To close a route, enter x as its cost.`));
  }
  areas.forEach(({ sheet }, index) => {
    const date = looks[index].formats?.find(({ format }) => isDateFormat(format));
    const predicate =
      "is shown as a date, and was read as a count of days since 1900. Excel turns entries such as 3-4 into dates, so enter the number again.";
    if (date) notices.push(on({ ...date.cell, sheet }, predicate));
  });
  return notices;
}
