/** Parameters and rate cards, which name no place, and the coordinates that they price. */

import { down, everyRow, roughNumberAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions, termsOf } from "../../../cells/values/words";
import { areCostParts, tierOf } from "../../headings/questions";
import { parseHeading } from "../../headings/parse";
import type { ColumnMeaning } from "../meanings";
import type { Question } from "../spec";
import { askAbout, askAmong, stating, withAnswersFirst } from "./ask";
import { type Field, type List, meaning } from "./profile";
import { isOfRoutes, placesIn } from "./roles";
import { type Context, everywhere, isBlind, needsRate } from "./context";

const PRICES = ["rate", "cost", "tripRate", "tripCost"] as const;

const isCard = ({ frame, layout }: List): boolean => frame.body.rows > 1 && layout !== "parameters";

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

/** "Inbound", or "plant to dc" from "plant_dc_rate". */
function legNamedBy({ heading }: Field): string | undefined {
  const words = termsOf(heading).map(({ text }) => text);
  const ends = words.filter(tierOf).filter((word) => !mentions(word, "from", "to"));
  return (
    words.find((word) => mentions(word, "inbound", "outbound")) ?? (ends.length === 2 ? ends.join(" to ") : undefined)
  );
}

/** Several parameters of one price are for the legs that they name. Otherwise they may be parts of it, or rivals. */
function settleLegs(list: List, { doubts }: Context): void {
  const prices = meaning(list, ...PRICES);
  for (const id of PRICES) {
    const rivals = prices.filter((own) => own.meaning === id);
    if (rivals.length < 2) continue;
    if (rivals.every(legNamedBy)) for (const field of prices) field.leg ??= legNamedBy(field);
    else if (!rivals.every(({ stated }) => stated.meaning) && !areCostParts(rivals.map(({ heading }) => heading)))
      doubts.push(askAmong(rivals, "could each price the lanes. Which does?", [stating("Add them up", rivals, id)]));
  }
}

/** A parameter between 1 and 2 that is not understood may be what straight distances are multiplied by. */
function queryRoadFactor(context: Context): void {
  const mayBeFactor = (field: Field): boolean =>
    placesIn(field.list).length === 0 &&
    field.cells.rows === 1 &&
    !field.stated.meaning &&
    isBlind(field) &&
    Math.abs(roughNumberAt(field.cells, 0) - 1.5) < 0.5;
  if (everywhere(context, "roadFactor").length > 0) return;
  const predicate = "was not understood. Is it what the distances are multiplied by?";
  for (const field of everywhere(context, "unknown").filter(mayBeFactor))
    context.doubts.push(askAbout(field, predicate, ["roadFactor", "rate", "ignored"]));
}

/** A truck's size beside routes with plain costs suggests that those are for a truck. */
function queryTripSize(size: Field, costs: readonly Field[]): Question {
  const asked = askAbout(size, "is the size of a truck. Are the routes' costs for a truck, or for each unit?");
  const answers = [
    stating("For a truck", [size, ...costs], "tripSize", ...costs.map(() => "tripCost" as const)),
    stating("For each unit", [size], "ignored"),
  ];
  return withAnswersFirst(asked, answers);
}

/** Beside listed routes, terms price the bare distances or size the trips. Any other is named or asked about. */
function settleBesideRoutes(list: List, context: Context): void {
  const { doubts } = context;
  const onRoutes = (id: ColumnMeaning): Field[] => everywhere(context, id).filter((own) => isOfRoutes(own.list));
  const hasTrips = onRoutes("tripCost").length > 0;
  const isPricing = needsRate(context) && onRoutes("cost").length === 0;
  const prices = meaning(list, ...PRICES);
  if (isCard(list)) {
    const predicate =
      "is a rate card, but the routes have costs of their own. Leave it out, or say that those are to be ignored.";
    if (!(prices.length > 0 ? isPricing : hasTrips)) doubts.push(askAbout(list, predicate));
    return;
  }
  if (isPricing && (prices.length > 1 || meaning(list, "tripRate", "tripCost").length > 0)) return;
  const kept = ["unknown", "sites", "mostSites", "surcharge", "carrier", ...(hasTrips ? ["tripSize"] : [])];
  for (const field of list.fields.filter((own) => !own.stated.meaning && !kept.includes(own.meaning!))) {
    const { heading, cells, meaning: said } = field;
    const isRate = isPricing && field === prices[0];
    field.meaning = isRate ? "rate" : "ignored";
    if (isRate) continue;
    if (!needsRate(context) && (said === "rate" || parseHeading(heading).unknown.length > 1))
      doubts.push(
        diagnosticOn(cells, `(${quote(heading)}) was not used, since the routes have their own costs.`, "not-used"),
      );
    else if (said === "tripSize" && onRoutes("cost").some((own) => own.list.fields.includes(own)))
      doubts.push(
        queryTripSize(
          field,
          onRoutes("cost").filter((own) => own.list.fields.includes(own)),
        ),
      );
    else {
      const predicate = "was not used, since the routes are listed. Does it change their costs?";
      doubts.push(askAbout(field, predicate, [said === "tripSize" ? said : "rate", "ignored"]));
    }
  }
}

export function settleTerms(context: Context): void {
  const { lists } = context;
  const hasRoutes = lists.some(isOfRoutes);
  for (const list of lists.filter((own) => placesIn(own).length + meaning(own, "product").length === 0)) {
    if (!isCard(list) && (needsRate(context) || !hasRoutes)) settleLegs(list, context);
    if (hasRoutes) settleBesideRoutes(list, context);
  }
  if (hasRoutes) return;
  for (const list of lists) queryDegrees(list, context);
  queryRoadFactor(context);
}
