/** Corrections that name a column by its heading, as flags do, turned into changes of the lists' mapping. */

import { TableError } from "../../cells/diagnostic";
import type { GridView } from "../../cells/sheet/grid-view";
import { quote } from "../../cells/values/diagnostics";
import { keyOf } from "../../cells/values/names";
import { frameOf } from "./frame";
import type { NetworkOptions } from "./options";
import { type ColumnDetails, detailsOf, listKey, type ListSpecs, withChange } from "./spec";

/** Each name is a heading, in every list that has it, or SHEET!HEADING. Throws a TableError for one that no list has. */
export function withCorrections(
  views: readonly GridView[],
  {
    mapping = {},
    meanings = {},
    only = {},
  }: NetworkOptions & { readonly only?: Readonly<Record<string, readonly string[]>> },
): ListSpecs {
  const corrections: [string, ColumnDetails][] = [
    ...Object.entries(meanings).map(([name, meaning]): [string, ColumnDetails] => [name, { meaning }]),
    ...Object.entries(only).map(([name, values]): [string, ColumnDetails] => [name, { only: [...values] }]),
  ];
  let specs = mapping;
  for (const [name, details] of corrections) {
    const before = specs;
    views.forEach((view, at) => {
      const key = listKey(at);
      const spellings = (heading: string): string[] =>
        [heading, `${view.backing.sheet}!${heading}`, `'${view.backing.sheet}'!${heading}`, `${key}:${heading}`].map(
          keyOf,
        );
      const isNamed = (heading: string): boolean => spellings(heading).includes(keyOf(name));
      const layouts = specs[key]?.layout ? [specs[key].layout] : (["down", "parameters"] as const);
      const headings = [
        ...Object.keys(specs[key]?.columns ?? {}),
        ...layouts.flatMap((layout) =>
          frameOf(view, layout)
            .columns.slice(0, 500)
            .map((column) => column.heading),
        ),
      ];
      const heading = headings.find(isNamed);
      if (heading === undefined) return;
      const columns = { [heading]: { ...detailsOf(specs[key]?.columns?.[heading]), ...details } };
      specs = withChange(specs, { [key]: { columns } });
    });
    if (specs === before)
      throw new TableError([{ message: `No list has a column headed ${quote(name)}. Check its spelling.` }]);
  }
  return specs;
}
