/**
 * What the words on a sheet can be about. Each language has one file with its words for every topic, apart by spaces:
 *
 * - `kosten` is that word, in any letter case and with or without its accents;
 * - `*kosten*` has any beginning and any ending, which suits compounds and inflections;
 * - `lead_time` is a phrase, and its words then do not count one by one;
 * - `/weekly` says "per" as well as its topic.
 *
 * The languages are all read at once, so leave out a word that means something else in another, or is a common name.
 */

// prettier-ignore
export type Topic =
  // Amounts. A `unit` is a plural that heads quantities by itself, and a `budget` is a limit on anything else.
  | "supply" | "stock" | "demand" | "capacity" | "maximum" | "minimum" | "throughput" | "net" | "unit" | "budget"
  // Money. An `extra` is a charge on top of the freight, and a `facility` makes a cost a fixed one.
  | "cost" | "price" | "rate" | "freight" | "extra" | "tax" | "discount" | "profit" | "revenue" | "selling" | "loss"
  | "fixed" | "facility" | "once" | "shortage" | "penalty" | "production" | "buying" | "handling" | "operating"
  // Stock: the cost or the room to hold it, the least to keep, what there is at first, and what is not sent.
  | "holding" | "safety" | "initial" | "leftover"
  // Other measures. A `trip` is one vehicle, a `share` is a part of a whole, and a `fillRate` is one of a demand.
  | "distance" | "time" | "leadTime" | "size" | "trip" | "emission" | "share" | "priority" | "fillRate"
  // A plan and its workings. `actual` is what was sent, and an `outcome` is anything else that follows from a plan.
  | "plan" | "total" | "subtotal" | "actual" | "outcome" | "objective" | "maximise" | "assigning" | "dummy"
  // Places and routes. A `hub` is a weaker word for a place, which is often part of its name.
  // A `routeEnd` is a source or a destination that is no kind of place, as "Plant" is.
  | "source" | "destination" | "place" | "hub" | "routeEnd" | "route" | "carrier" | "position"
  // Lanes from coordinates. A `warehouse` stands between plants and customers, and a `leg` joins two such tiers.
  | "latitude" | "longitude" | "warehouse" | "leg" | "roadFactor"
  // Keys, and columns of words. A `band` is a step of a tariff, and a `descriptor` only describes its row.
  | "product" | "period" | "date" | "order" | "band" | "identifier" | "descriptor" | "rule"
  | "type" | "currency" | "status" | "closed" | "required" | "bothWays"
  // A `label` is the name beside an id, a `candidate` may become a site, and a `surcharge` is a share of the freight.
  | "label" | "candidate" | "scenario" | "surcharge"
  // Small words. `by` means "per" only before a unit.
  | "per" | "by" | "filler" | "yes" | "no" | "noLimit"
  // Units. Those that may follow a number in a cell take no `*`, so that "2 Forks" stays a name.
  | "tonnes" | "kg" | "litres" | "units" | "pallets" | "cases" | "loads" | "km" | "miles"
  | "minutes" | "hours" | "days" | "weeks" | "months" | "years" | "thousands" | "millions";

export type Vocabulary = Readonly<Record<Topic, string>>;
