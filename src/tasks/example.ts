import { EXAMPLES } from "../core/examples";
import { exampleSheet } from "../report/examples/table";
import { chainExample } from "../report/examples/chain";
import { mapExample } from "../report/examples/map";
import { networkExample } from "../report/examples/network";
import type { Sheet } from "../report/sheet/sheet";
import type { ProblemRanges } from "../input/ranges";
import type { Box } from "../cells/sheet/area";
import type { Context } from "./context";

/** `index` counts from 0. After the paper's examples come one with sites to choose, a network, a supply chain and a map. */
export async function example(_: Context, index: number): Promise<{ sheet: Sheet; boxes: ProblemRanges<Box> }> {
  if (index <= EXAMPLES.length) return exampleSheet(index);
  if (index === EXAMPLES.length + 3) {
    const { sheet, lists } = mapExample();
    return { sheet, boxes: { routes: [], places: [], lists } };
  }
  const { sheet, boxes } = index === EXAMPLES.length + 1 ? networkExample() : chainExample();
  return { sheet, boxes: { routes: [boxes.routes], places: [boxes.places] } };
}
