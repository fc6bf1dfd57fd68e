/** Defined names and tables. */
import type { Place } from "../book";
import { type HostObject, Refusal } from "../protocol";
import { addressOf, type DefinedName, placeOfAnchor, type State, type Table } from "../state";
import { range } from "./range";
import { flag, method, setter, shape, text } from "./shapes";

export function names(state: State, scope?: string): HostObject {
  const items = (): HostObject[] => {
    if (state.conditions.otherWorkbookInFront) throw new Refusal("InvalidSelection");
    return state.names.filter((name) => name.scope === scope).map((name) => namedItem(state, name));
  };
  const add = method([text, text, shape("no comment", (comment) => comment == null)], (name, formula) => {
    const item = { name, scope, formula, place: null };
    state.names.push(item);
    return namedItem(state, item);
  });
  return { type: "NamedItemCollection", items, methods: { Add: add } };
}

const absolute = (address: string): string =>
  address.replace(/[^!]*$/, (cells) => cells.replace(/[A-Z]+|\d+/g, (part) => `$${part}`));

function namedItem({ book }: State, item: DefinedName): HostObject {
  const place = placeOfAnchor(book, item);
  // Excel on the desktop gives the formula with the user's own decimal separator (OfficeDev/office-js, issue 2834).
  const constant = /^=-?\d+([.,]\d+)?$/.test(item.formula ?? "")
    ? Number(item.formula!.slice(1).replace(",", "."))
    : undefined;
  return {
    type: "NamedItem",
    get: {
      Name: () => item.name,
      Type: () => (place ? "Range" : constant === undefined ? "Error" : "Double"),
      Value: () => (place ? addressOf(book, place) : (constant ?? "#REF!")),
      Formula: () => item.formula ?? `=${place ? absolute(addressOf(book, place)) : "#REF!"}`,
      Scope: () => (item.scope === undefined ? "Workbook" : "Worksheet"),
      Visible: () => !item.hidden,
    },
    set: { Visible: setter(flag, (visible) => (item.hidden = !visible)) },
  };
}

export function tables(state: State): HostObject {
  const items = (): HostObject[] =>
    state.tables.flatMap((entry) => {
      const place = placeOfAnchor(state.book, entry);
      return place ? table(state, entry, place) : [];
    });
  return {
    type: "TableCollection",
    items,
    methods: { GetItem: method([text], (key) => items().find(({ id }) => id === key)) },
  };
}

function table(state: State, { name, showHeaders, showTotals }: Table, place: Place): HostObject {
  const columns = (): HostObject[] => {
    const [headings] = state.book.read({ ...place, rows: 1 });
    return headings.map((heading, i) => ({
      type: "TableColumn",
      get: { Name: () => `${heading ?? `Column${i + 1}`}` },
    }));
  };
  return {
    type: "Table",
    id: name,
    get: { Name: () => name, ShowHeaders: () => showHeaders, ShowTotals: () => showTotals },
    children: { Columns: () => ({ type: "TableColumnCollection", items: columns }) },
    methods: { GetRange: method([], () => range(state, place)) },
  };
}
