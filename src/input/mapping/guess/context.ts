/** What each step that gives numbers their meanings can see: all the lists, and the doubts so far. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { contains } from "../../../cells/sheet/area";
import { areaOf } from "../../../cells/sheet/grid-view";
import { mentions } from "../../../cells/values/words";
import { parseHeading } from "../../headings/parse";
import { readHeading } from "../../headings/rules";
import type { MappedColumn } from "../mapping";
import type { ColumnMeaning } from "../meanings";
import { isOfRoutes } from "./roles";
import { type Field, type List, meaning } from "./profile";

export interface Context {
  /** The lists that are a part of the problem. */
  readonly lists: readonly List[];
  readonly hasPeriods: boolean;
  readonly doubts: Diagnostic[];
}

export const asColumn = ({ heading, cells }: Field): MappedColumn => ({ heading, cells, meaning: "unknown" });

export const everywhere = ({ lists }: Context, ...wanted: ColumnMeaning[]): Field[] =>
  lists.flatMap((list) => meaning(list, ...wanted));

/** Whether nothing in a heading speaks against any meaning. */
export function isBlind({ heading }: Field): boolean {
  const { facts } = parseHeading(heading);
  const isOther = mentions(
    heading,
    "identifier",
    "priority",
    "share",
    "time",
    "emission",
    "size",
    "loss",
    "minimum",
    "revenue",
  );
  return !isOther && !facts.has("money") && !readHeading(heading, "place").ruledOut;
}

/** Whether some routes have their distances and nothing that prices them. */
export const needsRate = ({ lists }: Context): boolean =>
  lists.some(
    (list) =>
      isOfRoutes(list) &&
      meaning(list, "distance").length > 0 &&
      meaning(list, "cost", "rate", "tripCost").length === 0,
  );

export const isAsked = ({ cells }: Field, { doubts }: Context): boolean =>
  doubts.some(({ asks, area }) => asks && area && contains(areaOf(cells), area));
