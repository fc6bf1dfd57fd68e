/** Finds a tender: a list of bids, and the lists of its lanes and its carriers, on any sheets. */

import { areaName } from "../../../cells/sheet/area";
import { areaOf, type GridView, textAt } from "../../../cells/sheet/grid-view";
import type { Outline, Workbook } from "../../../cells/sheet/workbook";
import { counted } from "../../../core/format";
import { bidsIn, hasVolumes, partyIn } from "../../mapping/propose/tender";
import { AWARD_TITLE } from "../../rule-text";
import { headedBlocks } from "./blocks";
import type { NetworkReading } from "./networks";
import { listsAbout } from "./survey";
import { readFirstTable } from "../sheets";

/**
 * The tenders that have a list on one of the `homes`, which have been read whole. Of the `others` only a corner may have
 * been. There are several where there are several lists of bids, such as two rounds.
 */
export async function findTenders(
  book: Workbook,
  outline: Outline,
  homes: readonly GridView[],
  others: readonly GridView[],
): Promise<NetworkReading[]> {
  const hasBids = (sheet: GridView): boolean => textAt(sheet, 0) !== AWARD_TITLE && headedBlocks(sheet).some(bidsIn);
  const whole = async (sheet: GridView): Promise<GridView> =>
    homes.includes(sheet) ? sheet : readFirstTable(book, outline, sheet);
  const all = [...homes, ...others].filter((sheet) => textAt(sheet, 0) !== AWARD_TITLE);
  const readings: NetworkReading[] = [];
  for (const home of await Promise.all((homes.some(hasBids) ? homes : others).filter(hasBids).map(whole))) {
    for (const block of headedBlocks(home)) {
      const bids = bidsIn(block);
      if (!bids) continue;
      const isParty = (other: GridView): boolean =>
        other !== block && !bidsIn(other) && partyIn(other, bids) !== undefined;
      const sheets = await Promise.all(all.filter((sheet) => headedBlocks(sheet).some(isParty)).map(whole));
      const places = sheets.flatMap(headedBlocks).filter(isParty);
      // Where the origins have supplies, goods are to be routed, and the carriers only make parallel routes.
      const isNetwork = all
        .flatMap(headedBlocks)
        .some((other) => !bidsIn(other) && !partyIn(other, bids) && listsAbout(other, bids.origins).length > 0);
      const parties = places.map((list) => partyIn(list, bids)!);
      if (!hasVolumes(bids, parties) || (isNetwork && !(bids.hasIds && parties.some(({ role }) => role === "Lane"))))
        continue;
      const size = `${counted(bids.carriers.size, "carrier")} and ${counted(bids.lanes.size, "lane")}`;
      readings.push({
        ranges: { routes: [areaOf(block)], places: places.map(areaOf) },
        description: `A tender of ${size}: bids ${areaName(areaOf(block))}`,
      });
    }
  }
  return readings;
}
