/** What the columns that are no keys mean, from their list's keys, their headings and their cells. */

import { likelyMeanings } from "../questions";
import { askAbout } from "./ask";
import { isFlag } from "./keys";
import { fieldsOf, isNumeric, meaning } from "./profile";
import { isOfRoutes, placesIn } from "./roles";
import { asColumn, type Context, everywhere, isAsked, isBlind } from "./context";
import { ignoreIdle, keepActiveRows } from "./idle";
import { fillAmounts, settlePlaceList } from "./place-numbers";
import { settlePlaceParameters, settleProductList } from "./product-numbers";
import { settlePrices, settleRouteList } from "./route-numbers";
import { queryRivals } from "./rivals";
import { settleTerms } from "./terms";

export function settleNumbers(context: Context): void {
  const { lists, doubts } = context;
  const ofPlaces = lists.filter((list) => placesIn(list).length === 1);
  lists.forEach(ignoreIdle);
  for (const list of lists) if (placesIn(list).length > 0) keepActiveRows(list, context);
  for (const list of lists.filter(isOfRoutes)) settleRouteList(list, context);
  for (const list of ofPlaces) settlePlaceList(list, context);
  const stocks = everywhere(context, "openingStock");
  const supplies = everywhere(context, "supply", "capacity").filter(({ list }) => !isOfRoutes(list));
  if (!context.hasPeriods && supplies.length === 0)
    for (const field of stocks) field.meaning = field.stated.meaning ?? "supply";
  const isForeign = everywhere(context, "supply", "demand", "capacity").length === 0;
  for (const list of ofPlaces) fillAmounts(list, context);
  settlePrices(context);
  settleTerms(context);
  for (const list of lists)
    if (placesIn(list).length === 0 && meaning(list, "product").length > 0 && meaning(list, "leg").length === 0)
      settleProductList(list, context);
  for (const list of lists)
    if (meaning(list, "carrier", "leg", "product", "name", "from").length === 0) settlePlaceParameters(list, context);
  for (const field of lists.flatMap(fieldsOf)) field.meaning ??= "unknown";
  queryRivals(context);
  for (const field of everywhere(context, "fixedCost"))
    if (field === field.list.across?.numbers && field.list.across.key.meaning === "product")
      doubts.push(
        askAbout(
          field,
          "gives each site several fixed costs. A choice among sizes of a site cannot be modelled. Give each size a row and a name of its own.",
        ),
      );
  for (const field of isForeign ? everywhere(context, "unknown") : [])
    if (
      field.list.addsUp &&
      field.type === "text" &&
      !field.stated.meaning &&
      field.values.size > 1 &&
      2 * field.values.size <= field.cells.rows
    )
      doubts.push(
        askAbout(field, "was not understood, and rows that differ in it would be added up. What is it?", [
          "product",
          "period",
          "ignored",
        ]),
      );
  // Where no amount's heading was understood, a number that is left over may be anything.
  for (const field of isForeign ? everywhere(context, "unknown") : [])
    if (isNumeric(field) && !field.stated.meaning && isBlind(field) && !isFlag(field) && !isAsked(field, context))
      doubts.push(
        askAbout(field, "was not understood. What is it?", [
          ...likelyMeanings(asColumn(field), isOfRoutes(field.list)),
          "ignored",
        ]),
      );
}
