/** An empty table in the textbook layout, for the user to fill in. */
import { cornerText, styleMatrix } from "../plan/allocation";
import type { ExampleSheet } from "./example-sheet";
import { box, SheetBuilder } from "../sheet/builder";

export interface TemplateSize {
  readonly sources: number;
  readonly destinations: number;
}

const NOTE =
  "Type your own names over these. Enter the cost of one unit on each route, or x where there is no route. " +
  "Then enter what each source has on the right, and what each destination needs below.";

export function templateSheet({ sources, destinations }: TemplateSize): ExampleSheet {
  const layout = new SheetBuilder("Shipping table");
  layout.title("Shipping table", NOTE);
  const body = box(layout.row + 2, 1, sources, destinations);
  const numbered = (word: string, count: number): string[] =>
    Array.from({ length: count }, (_, at) => `${word} ${at + 1}`);
  layout.put(body.row - 1, 0, [[cornerText(false), ...numbered("Destination", destinations), "Supply"]]);
  layout.put(
    body.row,
    0,
    [...numbered("Source", sources), "Demand"].map((name) => [name]),
  );
  styleMatrix(layout, body, 1, "General");
  return {
    sheet: layout.finish(),
    boxes: {
      costs: body,
      supply: box(body.row, 1 + destinations, sources),
      demand: box(body.row + sources, 1, 1, destinations),
    },
  };
}
