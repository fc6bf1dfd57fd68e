/** What the headings of routes and places say. The order of the tests matters: "Flow capacity" is a capacity. */

import { lexiconOf, VOCABULARY, wordsOf } from "../../../cells/values/words";
import type { ColumnMeaning } from "./meanings";

export const { mentions: says, saysOnly } = lexiconOf({
  ...VOCABULARY,
  // "Minimise" and "maximisation" in a title announce no limits.
  capacity: VOCABULARY.capacity.replace("maxim*", "maxim(um|ums|a|al|ale|o)"),
  minimum: VOCABULARY.minimum.replace("minim*", "minim(um|ums|a|al|ale|o)"),
  freight: "freight shipping transport* deliver* haul* fracht* flete* frete*",
  buying: "purchas* buying procurement sourcing vendor* supplier* production manufactur* material*",
  start: "start starts begin tail departure src orig",
  end: "end ends finish head arrival target dst",
  hub: "hub* centre* center* dock* terminal* port ports town* place* facilit* station* point* vertex code ort",
  time: "time times hour hours minute* day days week weeks duration length weight zeit dauer temps tiempo",
  extra: "toll* fee fees surcharge* charge charges duty duties tax taxes insurance handling loading maut peage* peaje*",
  making: `production produc* manufactur* making make variable unit handling processing purchas* sourcing buying
    procurement operating storage holding warehousing throughput labour labor material* produktion* herstell* fabrica*`,
  fixed: `fixed fix fixkosten fixe fixes fijo* fixo* fiss* setup opening rent rental lease overhead* investment*
    facility construction building`,
  shortage: "shortage* shortfall* penalt* unmet lost backorder* stockout* fehlmenge* penurie* escasez",
  throughput: "throughput* durchsatz* umschlag*",
  net: "net netto balance* bilan*",
  result:
    "met satisfied fulfilled produced selected chosen route path decision* slack surplus excess utili* shadow dual",
  revenue: "revenue* selling sale sales profit* margin*",
  carrier: "carrier* mode* haulier* hauler* forwarder* transporter* vehicle* service* via spedit* transporteur*",
  type: "type kind role category class tier echelon typ art tipo",
  position: "lat latitude lattitude lon long lng longitude x y coord* zip postcode",
  bound: "rhs bi",
  per: "per pro par por je",
});

/** Whether a heading is like "Cost per km" or "€/mile". */
export const isRateHeading = (heading: string): boolean =>
  /(\/|\b(per|pro|par|por|je|a)\b) ?(\p{L}+[ -])?(km|kilomet\p{L}+|miles?|mi)\b/iu.test(heading.replaceAll("_", " ")) ||
  (says(heading, "distance") && wordsOf(heading).some((word) => word === "rate" || word === "per"));

/** Whether a heading speaks of money, as `cost` does of distances too. */
export const saysMoney = (heading: string): boolean =>
  wordsOf(heading).some((word) => says(word, "cost", "extra", "revenue") && !says(word, "distance")) ||
  /\p{Sc}/u.test(heading);

/** Above 0 where a heading speaks of a route's start, and below 0 where it speaks of its end. */
export function endBias(heading: string): number {
  const words = wordsOf(heading);
  const plain = +words.includes("from") - +words.includes("to");
  return 2 * plain || +says(heading, "source", "start") - +says(heading, "destination", "end");
}

/** Whether a heading names places and nothing else, as "From node" does, so that numbers under it are names. */
export const headsPlaces = (heading: string): boolean =>
  wordsOf(heading).length > 0 && saysOnly(heading, "source", "destination", "start", "end", "place", "hub");

/** The meaning of numbers that belong to routes: a column of a list, or a matrix under this caption. */
export function routeMeaning(heading: string): ColumnMeaning {
  if (says(heading, "fixed", "shortage")) return "unknown";
  if (isRateHeading(heading)) return "rate";
  if (says(heading, "distance")) return "distance";
  if (says(heading, "extra") && !says(heading, "freight")) return "extra";
  if (saysMoney(heading)) return "cost";
  if (says(heading, "actual")) return "ignored";
  // After a word for time, "min" is minutes.
  if (says(heading, "minimum") && !(says(heading, "time") && /[( ]mins?\.?\)?$/i.test(heading))) return "minimum";
  if (says(heading, "supply")) return "supply";
  if (says(heading, "demand")) return "demand";
  if (says(heading, "capacity")) return "capacity";
  if (says(heading, "plan", "unit", "result", "total")) return "ignored";
  return says(heading, "time") ? "distance" : "unknown";
}

function placeCostMeaning(heading: string): ColumnMeaning {
  if (says(heading, "total")) return "ignored";
  if (says(heading, "revenue") || isRateHeading(heading)) return "unknown";
  return says(heading, "making", "per") || saysOnly(heading, "cost", "extra") ? "unitCost" : "unknown";
}

/** The meaning of numbers that belong to places. */
export function placeMeaning(heading: string): ColumnMeaning {
  if (wordsOf(heading).length === 0) return "unknown";
  const isMoney = saysMoney(heading);
  if (says(heading, "shortage")) return isMoney || /penal/i.test(heading) ? "shortageCost" : "ignored";
  if (says(heading, "fixed") && !says(heading, "supply", "demand", "capacity")) {
    if (isMoney || !/facility|building/i.test(heading)) return says(heading, "total") ? "ignored" : "fixedCost";
  }
  if (isMoney) return placeCostMeaning(heading);
  if (says(heading, "actual", "result") || saysOnly(heading, "position", "total")) return "ignored";
  if (says(heading, "minimum")) return "unknown";
  if (says(heading, "throughput")) return "throughput";
  const [isSupply, isDemand] = [says(heading, "supply"), says(heading, "demand")];
  if (says(heading, "net") || (isSupply && isDemand)) return "amount";
  if (isSupply || isDemand) return isSupply ? "supply" : "demand";
  if (says(heading, "capacity")) return "capacity";
  if (says(heading, "total") || /flow/i.test(heading)) return "ignored";
  return saysOnly(heading, "plan", "unit", "bound", "per", "time") && says(heading, "plan", "unit", "bound")
    ? "amount"
    : "unknown";
}

/** Whether a label at the edge of a matrix heads something about the places, and is not a place like "Supply 2". */
export function isFieldLabel(label: string): boolean {
  if (/(^|\P{L})(\d+|\p{Lu})$/u.test(label) || /^dummy\b/i.test(label)) return false;
  const isOneOddWord = wordsOf(label).length === 1 && says(label, "minimum", "position");
  return !isOneOddWord && (placeMeaning(label) !== "unknown" || saysMoney(label) || says(label, "minimum"));
}
