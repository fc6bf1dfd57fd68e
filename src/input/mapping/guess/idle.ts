/** The columns that cannot matter, such as a row's id or a customer's sales rep. */

import { countKinds } from "../../../cells/sheet/grid-view";
import { isCounting } from "../../../cells/values/names";
import { mentions } from "../../../cells/values/words";
import { coordinateMeaning } from "../../headings/lanes";
import { routeMeaning, saysMoney } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { keyHeaded } from "../../headings/keys";
import { isDated, isOrderNumber } from "./keys";
import { type List, openNumbers } from "./profile";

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
