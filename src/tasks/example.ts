import { EXAMPLES } from "../core/examples";
import { exampleSheet } from "../report/examples/table";
import { chainExample } from "../report/examples/chain";
import { networkExample } from "../report/examples/network";
import type { Sheet } from "../report/sheet/sheet";
import type { ProblemRanges } from "../input/ranges";
import type { Box } from "../cells/sheet/area";
import type { Context } from "./context";

/** `index` counts from 0. After the paper's examples come one with sites to choose, a network and a supply chain. */
export async function example(_: Context, index: number): Promise<{ sheet: Sheet; boxes: ProblemRanges<Box> }> {
  if (index <= EXAMPLES.length) return exampleSheet(index);
  const { sheet, boxes } = index === EXAMPLES.length + 1 ? networkExample() : chainExample();
  return { sheet, boxes: { routes: [boxes.routes], places: [boxes.places] } };
}
