/** A network's equivalent transportation table, laid out as the textbooks do. */
import type { EquivalentTable as NetworkEquivalent } from "../../core/sparse/equivalent";
import { cornerText, styleMatrix } from "../plan/allocation";
import type { Sheet } from "../sheet/sheet";
import { box, SheetBuilder } from "../sheet/builder";
import type { Values } from "../plan/shipments";
import { ProblemError } from "../../core/errors";
import { moneyWord, numberText, sizeText } from "../words";

/** That of a network, or of a supply chain. */
export type EquivalentTable = Omit<NetworkEquivalent, "toNetworkPlan">;

const MOST_CELLS = 100_000;
const MOST_COLUMNS = 1000;

export function canShow({ sources, destinations }: EquivalentTable): boolean {
  return sources.length * destinations.length <= MOST_CELLS && destinations.length <= MOST_COLUMNS;
}

/** How to read the table, in a few sentences. */
export function equivalentNotes({ sources, destinations, buffer, problem }: EquivalentTable): string[] {
  const columns = new Set(destinations);
  const passes = sources.some((name) => columns.has(name));
  const size = buffer > 0 ? `${numberText(buffer)}, or its throughput where that is less` : "its throughput";
  return [
    `The table has the network's plans, at the same total ${moneyWord(problem.objective)}. An x is a closed route.`,
    passes &&
      `A place that passes goods on has a row and a column, each raised by a buffer stock of ${size}. ` +
        "What does not pass through it stays in the cell where the two meet.",
    sources.some((name) => / \((capacity|minimum)\)$/.test(name)) &&
      "A route with a limit is treated as a place on the way.",
  ].filter((note) => note !== false);
}

/** The table with its labels, supplies and demands. @throws ProblemError "too-large" */
export function equivalentValues(table: EquivalentTable): Values {
  const { sources, destinations, problem } = table;
  if (!canShow(table)) {
    const size = `${numberText(sources.length)} rows and ${numberText(destinations.length)} columns`;
    throw new ProblemError("too-large", `The equivalent table has ${size}, which is too large to show.`);
  }
  return [
    [cornerText(false), ...destinations, "Supply"],
    ...sources.map((name, row) => [
      name,
      ...Array.from(problem.costs[row], (cost) => cost ?? "x"),
      problem.supply[row],
    ]),
    ["Demand", ...Array.from(problem.demand), ""],
  ];
}

export function equivalentSheet(table: EquivalentTable): Sheet {
  const cells = equivalentValues(table).map((row) => row.map((cell) => (cell === "" ? null : cell)));
  const layout = new SheetBuilder("Equivalent table");
  layout.title("Equivalent transportation table", `${sizeText(table.problem)}.`);
  layout.paragraph(equivalentNotes(table).join(" "));
  const body = box(layout.row + 2, 1, table.sources.length, table.destinations.length);
  layout.put(body.row - 1, 0, cells);
  styleMatrix(layout, body, 1, "General");
  return layout.finish();
}
