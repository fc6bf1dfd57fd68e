/** Symbols, abbreviations and modellers' terms, which are the same in every language. `topics.ts` has the syntax. */

export const NOTATION = {
  maximum: "ub",
  minimum: "lb",
  actual: "lhs",
  objective: "z",
  minimise: "minimis* minimiz* minimier*",
  position: "x y",
  emission: "co_2 co_2_e co_2_eq ghg",
  distance: "km км",
  /** What may have a limit, and is no quantity of goods. */
  physical: "stops temp temperature humidity speed height width",
  /** The right-hand side of a constraint. */
  bound: "rhs bi",
  flow: "*flow*",
  /** The words for a plan that never head costs, as "Amount" may. */
  shipped: "flow* ship shipped shipment* qty quantit* cantidad* menge",
  choice: "selected chosen decision*",
  /** What an edge of a graph has in place of a cost. */
  length: "length weight",
  start: "start starts begin tail departure src orig",
  end: "end ends finish head arrival target dst",
  /** The ends of a route, where no other word can outweigh them. */
  from: "from",
  to: "to",
  /** A place of any kind, as in "From location" or "Ship to". */
  anyPlace: "node* location* site* city ship shipping shipment",
  /** What a parameter counts, as in "Number of centres". */
  sites: "sites centres centers centroids facilities",
  /** What is said of a place that cannot be a site. */
  noSite: "pure cannot non not none",
  coordinates: "coord* koord* gps",
  /** What else may follow the name of an axis. */
  onAxis: "pos position*",
  /** A key that stands for every product or period. */
  every: "all any",
  /** The one word for a quantity that may also be a product's size. */
  volume: "volume",
  /** The legs of a rate card that are named by their place in the chain. */
  inbound: "inbound primary trunk* linehaul",
  outbound: "outbound secondary last_mile",
  /** The ends of a band, beside "from" and "to". */
  onwards: "ab vanaf partir",
  upTo: "bis hasta até jusqu fino hingga sampai kadar",
  transport: "shipping transport* deliver* haul* fracht* flete* frete*",
  /** The ways to carry goods. */
  mode: "road truck rail train air sea ocean barge parcel ltl ftl intermodal",
  vendor: "vendor* supplier*",
  multiplier: "factor multiplier",
  /** A measure of which more is better. */
  benefit: "benefit* saving*",
  score: "score scores rating ratings puntuación",
  /** The one word for a status that never heads anything else. */
  state: "status statut статус",
  tariff: "tarif*",
  /** The one word for today's sites that does not also force them open. */
  existing: "exist*",
  /** The one word for a status that, of a site, may say that it is open today or must stay so. */
  open: "open",
  hundreds: "hundred",
  thousands: "k",
  tonnes: "t mt",
  kg: "kg kgs",
  lb: "lb lbs",
  cwt: "cwt",
  litres: "l ltr ltrs",
  hl: "hl",
  gallons: "gal gallon gallons",
  barrels: "bbl bbls barrel barrels",
  "m³": "m_3 m³ cbm",
  bags: "bag bags sack sacks",
  kWh: "k_wh",
  MWh: "mwh",
  MW: "mw",
  km: "km kms",
  miles: "mi",
  hours: "h",
};
