/** Which names in a mapping's lists are one place or product, and what each is called. */

import { down, textAt } from "../../cells/sheet/grid-view";
import { keyOf } from "../../cells/values/names";
import { isSummary } from "../../cells/values/words";
import { withValues } from "./frame";
import { columnFor, columnsMeaning, type MappedColumn, type MappedList, type Mapping } from "./mapping";
import { distinctKeys, keysIn, placeKey } from "./names";

const namesPlaces = ({ meaning }: MappedColumn): boolean =>
  meaning === "name" || meaning === "from" || meaning === "to";

const columnsWithAcross = ({ columns, across }: MappedList): readonly MappedColumn[] =>
  across ? [...columns, across] : columns;

const placeColumns = (lists: readonly MappedList[]): MappedColumn[] =>
  lists.flatMap(columnsWithAcross).filter(namesPlaces);

export function placesOfRole(role: string, lists: readonly MappedList[]): string[] {
  const columns = placeColumns(lists).filter((column) => keyOf(column.role ?? "") === keyOf(role));
  return [...new Set(columns.flatMap(({ cells }) => down(cells, textAt)))].filter(Boolean);
}

/**
 * Under roles, plant 1 and customer 1 are two places, and become "Plant 1" and "Customer 1". So do the other numbers of
 * those roles, so that all are named alike. A name that also stands under no role, as under From or To, is one place.
 */
export function withRolesApart(lists: readonly MappedList[]): readonly MappedList[] {
  const columns = placeColumns(lists);
  const rolesOf = new Map<string, Set<string>>();
  for (const { role = "", cells } of new Set(columns.map(({ role }) => role)).size > 1 ? columns : [])
    for (const key of distinctKeys(cells)) rolesOf.set(key, (rolesOf.get(key) ?? new Set<string>()).add(keyOf(role)));
  // Each list may end in a total, which is no place.
  for (const [key, roles] of rolesOf) if (roles.size > 1 && isSummary(key)) rolesOf.delete(key);
  const clashes = [...rolesOf.values()].filter((roles) => roles.size > 1 && !roles.has(""));
  const clashing = new Set(clashes.flatMap((roles) => [...roles]));
  if (clashing.size === 0) return lists;
  const renamed = (column: MappedColumn): MappedColumn => {
    const { role = "", cells } = column;
    if (!namesPlaces(column) || !clashing.has(keyOf(role))) return column;
    const keys = keysIn(cells);
    const nameAt = (row: number): string => {
      const roles = rolesOf.get(keys[row]);
      const isApart = roles && !roles.has("") && (roles.size > 1 || /^\d+$/.test(keys[row]));
      return isApart ? `${role} ${/^\d+$/.test(keys[row]) ? keys[row] : textAt(cells, row)}` : textAt(cells, row);
    };
    return { ...column, cells: withValues(cells, nameAt) };
  };
  return lists.map((list) => ({
    ...list,
    columns: list.columns.map(renamed),
    across: list.across && renamed(list.across),
  }));
}

/** The key that a list is about, where it has one row for each place or for each product. */
function subjectOf(list: MappedList): MappedColumn | undefined {
  const keys = columnsMeaning(list.columns, "name", "from", "to", "product", "period");
  return keys.length === 1 && !list.addsUp && ["name", "product"].includes(keys[0].meaning) ? keys[0] : undefined;
}

/** A place or a product that a filter takes out of its own list leaves every other list too, with its routes. */
export function withoutDropped(lists: readonly MappedList[]): readonly MappedList[] {
  const dropped = { place: new Set<string>(), product: new Set<string>() };
  for (const list of lists) {
    const subject = subjectOf(list);
    const filters = list.columns.filter(({ only }) => only);
    if (!subject || filters.length === 0) continue;
    const kept = filters.map(({ only }) => new Set(only));
    const keys = keysIn(subject.cells);
    const staying = new Set(
      keys.filter((_, row) => filters.every(({ cells }, at) => kept[at].has(textAt(cells, row)))),
    );
    for (const key of keys) if (key && !staying.has(key)) dropped[namesPlaces(subject) ? "place" : "product"].add(key);
  }
  if (dropped.place.size + dropped.product.size === 0) return lists;
  const isDropped = (column: MappedColumn, name: string): boolean =>
    namesPlaces(column)
      ? dropped.place.has(placeKey(name))
      : column.meaning === "product" && dropped.product.has(placeKey(name));
  const filterOn = (column: MappedColumn): MappedColumn[] => {
    const names = namesPlaces(column) || column.meaning === "product" ? [...new Set(down(column.cells, textAt))] : [];
    const only = names.filter((name) => !isDropped(column, name));
    return only.length < names.length ? [{ ...column, meaning: "ignored", only }] : [];
  };
  return lists.map(({ across, ...list }) => {
    const nameAt = (row: number): string => textAt(across!.cells, row);
    return {
      ...list,
      columns: [...list.columns.flatMap(filterOn), ...list.columns],
      across: across && {
        ...across,
        cells: withValues(across.cells, (row) => (isDropped(across, nameAt(row)) ? "" : nameAt(row))),
      },
    };
  });
}

/** The name beside each id. An id that has two has none. */
export function labelsIn(lists: readonly MappedList[]): NonNullable<Mapping["labels"]> {
  const labels = { places: new Map<string, string>(), products: new Map<string, string>() };
  for (const list of lists) {
    const label = columnFor(list, "label");
    const key = columnFor(list, "name") ?? columnFor(list, "product");
    if (!label || !key) continue;
    const own = key.meaning === "name" ? labels.places : labels.products;
    down(key.cells, textAt).forEach((id, row) => {
      const text = textAt(label.cells, row);
      if (id && text) own.set(id, (own.get(id) ?? text) === text ? text : "");
    });
  }
  return labels;
}
