/** Parameters and rate cards, which name no place, and the coordinates that they price. */

import { down, everyRow, roughNumberAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { parseHeading } from "../../headings/parse";
import { askAbout, stating } from "./ask";
import { type Field, type List, meaning } from "./profile";
import { isOfRoutes, placesIn } from "./roles";
import { type Context, everywhere, isBlind, needsRate } from "./context";

/** An x and a y with the range and the precision of degrees may well be a longitude and a latitude. */
function queryDegrees(list: List, { lists, doubts }: Context): void {
  const pairs = lists.flatMap((own) =>
    meaning(own, "x").length * meaning(own, "y").length > 0 ? [[meaning(own, "x")[0], meaning(own, "y")[0]]] : [],
  );
  const fits = ({ cells, type, stated }: Field, axis: number): boolean =>
    !stated.meaning &&
    type === "number" &&
    everyRow(cells, (row) => !(Math.abs(roughNumberAt(cells, row)) > 180 / (axis + 1)));
  const isPrecise = ([{ cells }]: Field[]): boolean => down(cells, roughNumberAt).some((x) => /\.\d{3}/.test(`${x}`));
  if (pairs[0]?.[0].list !== list || !pairs.every((pair) => pair.every(fits)) || !pairs.some(isPrecise)) return;
  const answers = [
    stating("Longitude and latitude", pairs.flat(), "longitude", "latitude"),
    stating("Positions on a plane", pairs.flat(), "x", "y"),
  ];
  doubts.push(
    Object.assign(askAbout(pairs[0][0], "and the column of y look like degrees. What are they?"), { answers }),
  );
}

export function settleTerms(context: Context): void {
  const routes = context.lists.filter(isOfRoutes);
  if (routes.length === 0) {
    for (const list of context.lists) queryDegrees(list, context);
    const mayBeFactor = (field: Field): boolean =>
      field.cells.rows === 1 &&
      !field.stated.meaning &&
      isBlind(field) &&
      Math.abs(roughNumberAt(field.cells, 0) - 1.5) < 0.5;
    const unknown = everywhere(context, "roadFactor").length > 0 ? [] : everywhere(context, "unknown");
    for (const field of unknown.filter((own) => placesIn(own.list).length === 0 && mayBeFactor(own)))
      context.doubts.push(
        askAbout(field, "was not understood. Is it what the distances are multiplied by?", [
          "roadFactor",
          "rate",
          "ignored",
        ]),
      );
    return;
  }
  const hasTrips = routes.some((own) => meaning(own, "tripCost").length > 0);
  const isPriced = everywhere(context, "cost").some(({ list }) => isOfRoutes(list));
  for (const list of context.lists.filter((own) => placesIn(own).length + meaning(own, "product").length === 0)) {
    const isPricing = needsRate(context) && !isPriced;
    const prices = meaning(list, "rate", "cost", "tripRate", "tripCost");
    const isCard = list.frame.body.rows > 1 && list.layout !== "parameters";
    if (isPricing && (isCard ? prices.length > 0 : meaning(list, "tripRate", "tripCost").length > 0)) continue;
    if (isCard && hasTrips && prices.length === 0) continue;
    if (isCard) {
      context.doubts.push(
        askAbout(
          list,
          "is a rate card, but the routes have costs of their own. Leave it out, or say that those are to be ignored.",
        ),
      );
      continue;
    }
    const terms = list.fields.filter(
      (own) => !own.stated.meaning && !["unknown", "sites", "mostSites", "surcharge", "carrier"].includes(own.meaning!),
    );
    const rate = isPricing ? (meaning(list, "rate")[0] ?? meaning(list, "cost")[0]) : undefined;
    for (const field of terms) {
      if (field === rate) field.meaning = "rate";
      else if (!needsRate(context) && (field.meaning === "rate" || parseHeading(field.heading).unknown.length > 1)) {
        field.meaning = "ignored";
        context.doubts.push(
          diagnosticOn(
            field.cells,
            `(${quote(field.heading)}) was not used, since the routes have their own costs.`,
            "not-used",
          ),
        );
      } else if (field.meaning !== "tripSize" || !hasTrips) {
        context.doubts.push(
          askAbout(field, "was not used, since the routes are listed. Does it change their costs?", [
            field.meaning === "tripSize" ? "tripSize" : "rate",
            "ignored",
          ]),
        );
        field.meaning = "ignored";
      }
    }
  }
}
