/** The columns and the rows that cannot matter, such as a row's id, or a route that is not active. */

import { countKinds, down, textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { isCounting, keyOf } from "../../../cells/values/names";
import { mentions, saysOnly } from "../../../cells/values/words";
import { keyHeaded } from "../../headings/keys";
import { coordinateMeaning } from "../../headings/lanes";
import { placeMeaning, routeMeaning, saysMoney } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import type { Context } from "./context";
import { isDated, isFlag, isOrderNumber } from "./keys";
import { type List, openNumbers } from "./profile";
import { isOfRoutes } from "./roles";

/** Sets aside what cannot matter: an id of the row, and a column of nothing but zeros that is no amount. */
export function ignoreIdle(list: List): void {
  for (const field of list.fields.filter((own) => !own.meaning)) {
    const { facts, meaning: said } = readHeading(field.heading, "place");
    const isZero =
      field.type === "whole" &&
      field.values.size === 1 &&
      field.values.has("0") &&
      said === "unknown" &&
      routeMeaning(field.heading) !== "cost" &&
      routeMeaning(field.heading) !== "capacity";
    const isId =
      field.type === "whole" &&
      ((facts.has("code") && !coordinateMeaning(field.heading)) ||
        (list.addsUp && ((isOrderNumber(field) && said !== "demand") || keyHeaded(field.heading))));
    const isSerial =
      list.addsUp &&
      field.type === "whole" &&
      (isOrderNumber(field) || (said === "unknown" && field.isUnique)) &&
      [...field.values].every((value) => value.length > 4) &&
      openNumbers(list).filter((own) => !isDated(own)).length > 1;
    // "Sales rep" and "Cost centre" speak of money, and hold none.
    const isWords =
      field.type === "text" &&
      saysMoney(field.heading) &&
      (field.values.size === 1 || !mentions(field.heading, "currency", "units")) &&
      countKinds(field.cells).number === 0;
    // A data frame saves its row numbers under no heading.
    const isIndex =
      field === list.fields[0] && !list.across && /^(unnamed\W*0)?$/i.test(field.heading) && isCounting(field.cells);
    if (isIndex || isSerial || isWords || field.type === "empty" || isZero || isId || (isDated(field) && list.addsUp))
      field.meaning = "ignored";
  }
}

/**
 * A Yes or a No under a heading such as "Active" says whether a route or a plant may be used. Among sites or customers it
 * may as well mark today's sites or the candidates, so there it is left to be asked about.
 */
export function keepActiveRows(list: List, { doubts }: Context): void {
  const isOfPlaces = !isOfRoutes(list);
  if (isOfPlaces && list.fields.some(({ heading }) => ["fixedCost", "demand"].includes(placeMeaning(heading)))) return;
  for (const field of list.fields.filter((own) => !own.meaning && !own.only && own.values.size === 2 && isFlag(own))) {
    const { heading, values, cells } = field;
    const yes = [...values].filter((value) => value === "1" || saysOnly(value, "yes"));
    const saysUsable =
      mentions(heading, "status") &&
      !mentions(heading, "closed", "state", "plan", "choice", "actual", "required", "candidate") &&
      !(isOfPlaces && mentions(heading, "open"));
    if (!saysUsable || yes.length !== 1 || countKinds(cells).blank > 0) continue;
    Object.assign(field, { meaning: "ignored", only: yes });
    const kept = down(cells, textAt).find((text) => keyOf(text) === yes[0])!;
    doubts.push(diagnosticOn(cells, `(${quote(heading)}) leaves out the rows that it does not mark ${quote(kept)}.`));
  }
}
