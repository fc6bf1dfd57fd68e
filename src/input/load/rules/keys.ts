/** What a rule can name: the headings of the user's lists, with each route's value under each. */

import { areaOf, countKinds, subview, textAt } from "../../../cells/sheet/grid-view";
import type { CellReader } from "../../../cells/values/cells";
import { quote, refuse } from "../../../cells/values/diagnostics";
import { saysOnly, wordsOf } from "../../../cells/values/words";
import type { SupplyChain } from "../../../core/chain/chain";
import { endBias } from "../../headings/questions";
import { hasWords } from "../../mapping/columns";
import { placeKey } from "../../mapping/names";
import type { ListedColumn } from "../network/listed";

export interface Key {
  readonly name: string;
  /** Set for the two keys whose value is a shipment's, and not a route's. */
  readonly varies?: "product" | "period";
  /** The columns that it is read from. */
  readonly columns: readonly ListedColumn[];
  /** Each route's value, or the names of the products or the periods. */
  texts(): readonly (string | undefined)[];
  /** Set where it holds numbers. */
  readonly numbers?: () => readonly (number | undefined)[];
  /** Set where the places at both ends of the routes have it, so that it must be said which is meant. */
  readonly ends?: readonly [string, string];
}

function once<T>(work: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= work());
}

/** The value of each route or place. Its rows must agree, as they may be several: one for each product, say. */
function valuesIn<T>(
  columns: readonly ListedColumn[],
  read: (column: ListedColumn, row: number, across: number) => T | undefined,
): (T | undefined)[] {
  const values: (T | undefined)[] = [];
  for (const column of columns) {
    column.eachCell((owner, row, across) => {
      const value = read(column, row, across);
      if (value === undefined || (values[owner] ??= value) === value) return;
      const predicate = `gives its ${column.owner} a second ${quote(column.heading)}, so no rule can use that column. Give it the same one on each of its rows.`;
      refuse(subview(column.cells, row, across, 1, 1), predicate);
    });
  }
  return values;
}

/** `ownerOf` gives the number of the route or place that has a route's value. */
function keyOver(name: string, columns: readonly ListedColumn[], ownerOf: readonly number[], reader: CellReader): Key {
  const spellings = new Map<string, string>();
  const canonical = new Map<string, string>();
  const textOf = ({ cells }: ListedColumn, row: number, across: number): string | undefined => {
    const text = textAt(cells, row, across);
    if (!canonical.has(text))
      canonical.set(text, spellings.get(placeKey(text)) ?? spellings.set(placeKey(text), text).get(placeKey(text))!);
    return canonical.get(text) || undefined;
  };
  const byRoute = <T>(values: readonly T[]): T[] => ownerOf.map((owner) => values[owner]);
  const isNumeric = columns.every(
    ({ cells, meaning }) =>
      !["from", "to", "name"].includes(meaning) && !hasWords(cells) && countKinds(cells).number > 0,
  );
  const numbers = once(() =>
    byRoute(valuesIn(columns, ({ cells }, row, across) => reader.cell("cost", cells, row, across) ?? undefined)),
  );
  return { name, columns, texts: once(() => byRoute(valuesIn(columns, textOf))), ...(isNumeric && { numbers }) };
}

/** The keys under one heading. A column about places is known by the end of the routes at which those places are. */
function keysHeaded(columns: readonly ListedColumn[], chain: SupplyChain, ends: Ends, reader: CellReader): Key[] {
  const [{ heading, meaning }] = columns;
  if (meaning === "product" || meaning === "period") return [{ ...keyOfShipments(meaning, chain), name: heading }];
  const ofRoutes = columns.filter(({ owner }) => owner === "route");
  // A warehouse is at the end of one stage and the start of the next. What it sends is what counts.
  const isStart = ofRoutes.some((column) => column.meaning === "from");
  const own = ofRoutes.filter((column) => !isStart || column.meaning !== "to");
  if (own.length > 0) return [keyOver(heading, own, [...chain.routes.keys()], reader)];

  const holders = new Set<number>();
  for (const { cells, eachCell } of columns) eachCell((place, row) => textAt(cells, row) && holders.add(place));
  const at = (end: keyof Ends, name: string): Key => keyOver(name, columns, ends[end], reader);
  const senders = new Set(ends.from);
  const sending = [...holders].filter((place) => senders.has(place)).length;
  const receives = ends.to.some((place) => holders.has(place));
  const qualified = [
    ...(sending > 0 ? [at("from", `From ${heading}`)] : []),
    ...(receives ? [at("to", `To ${heading}`)] : []),
  ];
  if (qualified.length === 0) return [];
  const isAmbiguous = qualified.length > 1 && sending < holders.size;
  return [
    {
      ...at(sending > 0 ? "from" : "to", heading),
      ...(isAmbiguous && { ends: [qualified[0].name, qualified[1].name] as const }),
    },
    ...qualified,
  ];
}

type Ends = Readonly<Record<"from" | "to", readonly number[]>>;

const keyOfShipments = (varies: "product" | "period", { products = [], periods = [] }: SupplyChain): Key => ({
  name: varies === "product" ? "Product" : "Period",
  varies,
  columns: [],
  texts: () => (varies === "product" ? products.map(({ name }) => name) : periods),
});

/** Letter case, spaces and dots do not count, so "to.Region" is "To Region". */
const spelling = (name: string): string => wordsOf(name).join("");
const withoutUnit = (heading: string): string => heading.replace(/\s*[([].*/, "") || heading;

export class Keys {
  private readonly all: readonly Key[];
  private readonly isOneStage: boolean;
  /** The columns that some rule has named. */
  private readonly used = new Set<ListedColumn>();

  /** `today` says which routes are in use now, if that is known. */
  constructor(chain: SupplyChain, listed: readonly ListedColumn[], reader: CellReader, today?: readonly boolean[]) {
    const { places, routes, products, periods } = chain;
    const numberOf = new Map(places.map(({ name }, at) => [name, at]));
    const ends = { from: routes.map(({ from }) => numberOf.get(from)!), to: routes.map(({ to }) => numberOf.get(to)!) };
    const groups = new Map<string, ListedColumn[]>();
    for (const column of listed.filter(({ heading }) => spelling(heading)))
      groups.set(spelling(column.heading), [...(groups.get(spelling(column.heading)) ?? []), column]);
    const own = (name: string, texts: Key["texts"], numbers?: Key["numbers"]): Key => ({
      name,
      columns: [],
      texts,
      numbers,
    });
    const costs = routes.map(({ cost }) => (typeof cost === "number" ? cost : undefined));
    const keys = [
      ...[...groups.values()].flatMap((columns) => keysHeaded(columns, chain, ends, reader)),
      own("From", () => routes.map(({ from }) => from)),
      own("To", () => routes.map(({ to }) => to)),
      own("Lane", () => routes.map(({ from, to }) => `${from} to ${to}`)),
      ...(products ? [keyOfShipments("product", chain)] : []),
      ...(periods ? [keyOfShipments("period", chain)] : []),
      ...(today ? [own("Today", () => today.map((isUsed) => (isUsed ? "Yes" : "No")))] : []),
      ...(costs.includes(undefined)
        ? []
        : [
            own(
              chain.objective === "max" ? "Profit" : "Cost",
              () => costs.map(String),
              () => costs,
            ),
          ]),
    ];
    const senders = new Set(ends.from);
    this.isOneStage = !ends.to.some((place) => senders.has(place));
    this.all = keys.filter((key, at) => keys.findIndex(({ name }) => spelling(name) === spelling(key.name)) === at);
  }

  /** The keys to offer. "To Region" is left out where "Region" says the same. */
  get offered(): Key[] {
    const isRedundant = (key: Key): boolean =>
      key.columns.length > 0 &&
      this.all.some(
        (other) =>
          other.columns === key.columns && !other.ends && other !== key && other.name === key.columns[0].heading,
      );
    return this.all.filter((key) => !key.ends && !isRedundant(key));
  }

  /** By its heading, by that without its unit, or by its plural. A column of the user's beats one of our own names. */
  find(text: string): Key | undefined {
    const wanted = spelling(text);
    for (const form of wanted ? [wanted, wanted.replace(/s$/, ""), wanted.replace(/ies$/, "y")] : []) {
      const exact = this.all.find(({ name }) => spelling(name) === form);
      const loose = this.all.filter(({ name }) => spelling(withoutUnit(name)) === form);
      if (exact?.columns.length) return exact;
      if (loose.length > 0 && loose.filter(({ columns }) => columns.length > 0).length < 2) return loose[0];
    }
    // A matrix has no heading for either of its sides, so "Plant" and "Customer" stand for them.
    const side = this.isOneStage && saysOnly(text, "source", "destination") ? endBias(text) : 0;
    const name = side > 0 ? "From" : side < 0 ? "To" : saysOnly(text, "route") ? "Lane" : undefined;
    return wanted ? this.all.find((key) => key.name === name) : undefined;
  }

  meaning(meaning: ListedColumn["meaning"]): Key[] {
    return this.offered.filter(({ columns }) => columns.some((column) => column.meaning === meaning));
  }

  use(key: Key): Key {
    for (const column of key.columns) this.used.add(column);
    return key;
  }

  /** The cells that were no part of the problem until a rule named them. */
  get usedAreas(): ReturnType<typeof areaOf>[] {
    return [...this.used]
      .filter(({ meaning }) => meaning === "unknown" || meaning === "distance")
      .map(({ cells }) => areaOf(cells));
  }
}
