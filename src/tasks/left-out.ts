/** What a problem's ranges leave out. The pane asks before it solves without more than the user has accepted. */
import type { Diagnostic } from "../cells/diagnostic";
import { type Area, cellCount, intersect, meets } from "../cells/sheet/area";
import type { Workbook } from "../cells/sheet/workbook";
import { allRanges, isNetwork, type ProblemRanges } from "../input/ranges";
import { readingsAt } from "./find";
import type { Growth } from "./ranges-summary";

export const questionsIn = (notices: readonly Diagnostic[]): Diagnostic[] => notices.filter(({ asks }) => asks);

/** Cells that a table or a network has outgrown always earn a notice, so without one there is no need to search. */
export async function growthOf(
  book: Workbook,
  ranges: ProblemRanges,
  notices: readonly Diagnostic[],
): Promise<Growth | undefined> {
  if (isNetwork(ranges) && ranges.lists)
    return (await import(/* webpackChunkName: "network-tasks" */ "./longer-lists")).longerLists(book, ranges);
  if (!notices.some(({ area }) => area)) return undefined;
  const own = allRanges(ranges);
  const [reading, rival] = await readingsAt(book, own[0]).catch(() => []);
  // A table may have grown into a network, but lists that the user gave stay lists.
  if (!reading || rival || (isNetwork(ranges) && !isNetwork(reading.ranges))) return undefined;
  const found = allRanges(reading.ranges);
  if (!found.some((area) => meets(area, own[0]))) return undefined;
  const shared = (area: Area, other: Area): number => (meets(area, other) ? cellCount(intersect(area, other)!) : 0);
  const beyond = (area: Area): number =>
    Math.max(
      0,
      own.reduce((rest, other) => rest - shared(area, other), cellCount(area)),
    );
  const cells = found.reduce((sum, area) => sum + beyond(area), 0);
  return cells > 0 ? { reading, cells } : undefined;
}
