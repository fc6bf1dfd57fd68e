/** The paper's examples and the benchmark's starter set as input sheets, in the textbook layout. */
import { STARTER_SET, type StarterTable } from "../../core/compare/benchmark/starter-set";
import { EXAMPLES } from "../../core/examples";
import { cornerText, styleMatrix } from "../plan/allocation";
import { box, SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { sitesExample } from "./sites";
import type { ExampleSheet } from "./example-sheet";

/** `index` counts from 0. The one after the paper's examples has sites to choose. */
export function exampleSheet(index: number): ExampleSheet {
  if (index === EXAMPLES.length) return sitesExample();
  return tableSheet({ ...STARTER_SET[index], name: `Example ${index + 1}` });
}

export const starterSheets = (): Sheet[] => STARTER_SET.map((table) => tableSheet(table).sheet);

function tableSheet({ name, source, costs, supply, demand }: StarterTable): ExampleSheet {
  const layout = new SheetBuilder(name);
  layout.title(source, "Unit costs, with supply on the right and demand below.");
  const body = box(layout.row + 2, 1, supply.length, demand.length);
  layout.put(body.row - 1, 0, [
    [cornerText(false), ...demand.map((_, at) => `D${at + 1}`), "Supply"],
    ...costs.map((row, at) => [`S${at + 1}`, ...row.map((cost) => cost ?? "x"), supply[at]]),
    ["Demand", ...demand, null],
  ]);
  styleMatrix(layout, body, 1, "General");
  return {
    sheet: layout.finish(),
    boxes: {
      costs: body,
      supply: box(body.row, 1 + body.columns, body.rows),
      demand: box(body.row + body.rows, 1, 1, body.columns),
    },
  };
}
