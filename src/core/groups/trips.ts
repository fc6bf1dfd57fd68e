/**
 * From part loads to whole trips, by diving. The counts that are nearest to whole are fixed, and the flows are solved
 * again, so that the lanes which are still free take up the difference. Rounding everything up at once wastes half a trip
 * on each lane, and this wastes one only where nothing else can take the rest.
 */

import { wholeTrips } from "./choice";
import { loadOf, type Ranges } from "./problem";
import { copyOf } from "./ranges";
import { carrierOf } from "./restrict";
import type { GroupedSearch, Solved } from "./search";

/** Each round fixes this share of the counts that are not whole. */
const SHARE = 0.25;
const MOST_ROUNDS = 40;
/** A trip that is started is paid in full, while a load that is turned away only takes a dearer lane. */
const UP_FROM = 0.75;

/** `start` has the best flows within `given`, in which every switch is set. */
export async function roundTrips(search: GroupedSearch, given: Ranges, start: Solved): Promise<void> {
  const { from, to, demand } = search.problem.network;
  const sends = new Uint8Array(demand.length);
  for (const node of from) sends[node] = 1;
  const carriers = search.problem.groups.flatMap((group) => {
    const carrier = carrierOf(search.problem, group);
    // What a customer's lane turns away must come in another truck, so rounding it down only moves the started trip.
    const upFrom = group.arcs.some((arc) => sends[to[arc]]) ? UP_FROM : 0;
    return carrier ? { ...carrier, group, upFrom } : [];
  });
  let ranges = given;
  let solved: Solved | undefined = start;
  for (let round = 1; solved && solved.loss < search.cutoff && !search.isOver; round++) {
    const { flows } = solved;
    const partial = carriers
      .filter(({ count }) => ranges.least[count] < ranges.most[count])
      .map(({ count, room, group, upFrom }) => {
        const load = loadOf(group, flows);
        const up = wholeTrips(load, room);
        const last = load / room - (up - 1);
        const isDown = last < upFrom;
        return { count, up, last, isDown, doubt: isDown ? last / upFrom : upFrom && (1 - last) / (1 - upFrom) };
      })
      .filter(({ last }) => last < 1 - 1e-9)
      .sort((a, b) => a.doubt - b.doubt);
    if (partial.length === 0 || round > MOST_ROUNDS) break;
    const fixing = partial.slice(0, Math.ceil(SHARE * partial.length));
    const fixed = (mayRoundDown: boolean): Ranges => {
      const narrower = copyOf(ranges);
      for (const { count, up, isDown } of fixing)
        narrower.least[count] = narrower.most[count] = up - Number(mayRoundDown && isDown);
      return narrower;
    };
    // What rounding up would add is known, so rounding down must cost less than that.
    const ceiling: number = fixing.reduce(
      (loss, { count, last }) => loss + (1 - last) * search.problem.decisions[count].cost,
      solved.loss,
    );
    let narrower = fixed(true);
    solved = await search.tryRanges(narrower);
    if (!solved || solved.loss > ceiling + 1e-9 * search.magnitude)
      solved = await search.tryRanges((narrower = fixed(false)));
    ranges = narrower;
    await search.rest();
  }
}
