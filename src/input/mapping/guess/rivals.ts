/** Rival readings of a place's numbers, such as two columns or two rows for one of them. Only the user can say which holds. */

import { down, textAt } from "../../../cells/sheet/grid-view";
import { areCostParts } from "../../headings/questions";
import { mayBeFixedCost } from "../../headings/magnitudes";
import { ADDED_COSTS, holdsData, KEY_MEANINGS, MEANING_LABELS } from "../meanings";
import { askAbout, askAmong, keepingOnly, stating, withAnswersFirst } from "./ask";
import { type Context, everywhere, isAsked } from "./context";
import { tellRowsApart } from "./keys";
import { type Field, type List, meaning } from "./profile";
import { isOfRoutes, placesIn } from "./roles";

/** A column with more different values than this holds no scenarios. */
const MOST_CASES = 6;

function queryColumns(list: List, context: Context): void {
  const numbers = list.fields.filter((own) => holdsData(own.meaning!) && !own.product && !own.period);
  for (const id of new Set(numbers.map((own) => own.meaning!))) {
    const rivals = numbers.filter((own) => own.meaning === id);
    const adds = ADDED_COSTS.includes(id);
    if (rivals.length < 2 || isAsked(rivals[0], context) || rivals.every(({ stated }) => stated.meaning)) continue;
    if (adds && areCostParts(rivals.map(({ heading }) => heading))) continue;
    // Two columns of one number that agree, or that fill each other's blanks, are no rivals.
    const texts = rivals.map(({ cells }) => down(cells, textAt));
    const agree = texts[0].every((_, row) => new Set(texts.map((own) => own[row]).filter(Number)).size < 2);
    if (agree && !adds) continue;
    const noun = MEANING_LABELS[id].toLowerCase();
    const sum = adds ? [stating("Add them up", rivals, id)] : [];
    context.doubts.push(askAmong(rivals, `could each be the ${noun}. Which is it?`, sum));
  }
}

/** The rows of one place may be for several scenarios, or for products or periods under a heading that does not say so. */
function queryRows(list: List, { doubts }: Context): void {
  const keys = meaning(list, ...KEY_MEANINGS);
  if (list.addsUp || !list.fields.some((own) => holdsData(own.meaning!)) || tellRowsApart(keys, list)) return;
  const isCase = (own: Field): boolean =>
    own.meaning === "unknown" && !own.only && own.values.size <= MOST_CASES && tellRowsApart([...keys, own], list);
  const field = list.fields.find((own) => own.type === "text" && isCase(own));
  if (!field || list.fields.some(({ only }) => only)) return;
  const asked =
    meaning(list, "fixedCost").length > 0
      ? askAbout(field, "gives a site several sizes, and a choice among those cannot be modelled. Which is used?")
      : askAbout(field, "tells rows apart. Which of them are used?", ["product", "period"]);
  doubts.push(withAnswersFirst(asked, keepingOnly(field)));
}

function queryFixedCosts(list: List, context: Context): void {
  const freight = everywhere(context, "cost").find((own) => isOfRoutes(own.list));
  for (const field of everywhere(context, "fixedCost").length > 0 ? [] : meaning(list, "unitCost"))
    if (!field.stated.meaning && mayBeFixedCost(field, freight)) {
      const asked = askAbout(field, "is far above the freight. Is it paid once, or on each unit?", [
        "fixedCost",
        "unitCost",
      ]);
      context.doubts.push(withAnswersFirst(asked));
    }
}

export function queryRivals(context: Context): void {
  for (const list of context.lists.filter((own) => placesIn(own).length > 0 && !isOfRoutes(own))) {
    queryColumns(list, context);
    queryRows(list, context);
    queryFixedCosts(list, context);
  }
}
