import type { ReducedTableau } from "../tableau/reduced-tableau";
import { Penalties, PENALTY_KEYS } from "../tableau/penalties";
import { GroupTournament, NOBODY } from "../tableau/tournament";
import { type PickingMethod, type Words, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

const WIDTH = PENALTY_KEYS + 3;

class TwoHighest extends Penalties {
  /** The largest real demand and the largest real supply. A line with that much left limits no real cell's shipment. */
  private readonly ample: readonly [number, number];

  constructor(
    tableau: ReducedTableau,
    private readonly groups = new GroupTournament(tableau.rows + tableau.columns, WIDTH, PENALTY_KEYS),
  ) {
    super(tableau, {
      useRange: true,
      tournament: groups,
      writeTieKeys(pendingKeys, line, other) {
        const { m, rest } = tableau.outlay(line, other);
        pendingKeys[PENALTY_KEYS] = m;
        pendingKeys[PENALTY_KEYS + 1] = rest;
        pendingKeys[PENALTY_KEYS + 2] = tableau.ranking.keys[tableau.cell(line, other)];
      },
    });
    const { supply, demand, sources, destinations } = tableau.model;
    const largest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));
    this.ample = [largest(demand.subarray(0, destinations)), largest(supply.subarray(0, sources))];
  }

  override pick(): number {
    return this.cellOf(this.chosen());
  }

  /** A smaller shipment can make a line better, so these keys cannot be left stale. */
  reduced(survivor: number): void {
    const { left, crossedOut, rows, dummy } = this.tableau;
    this.refresh(survivor);
    if (left[survivor] < this.ample[survivor < rows ? 0 : 1]) this.refreshCheapestIn(survivor);
    else if (dummy >= 0 && !crossedOut[dummy]) this.refresh(dummy);
  }

  override explain(cell: number, say: Words): string {
    const { winner, outsider } = this.groups;
    const line = this.chosen();
    const highest = say.penalty(this.penalty(winner));
    const field =
      outsider === NOBODY
        ? `Every line has penalty ${highest}; of their best cells`
        : `The two highest penalties are ${highest} and ${say.penalty(this.penalty(outsider))}; of those lines' best cells`;
    const choice = `${say.line(line)} has the ${say.best} shipment × ${say.money}, ${say.outlay(cell)}`;
    return `${field}, ${choice}; ${say.ship(cell, line)}`;
  }

  private chosen(): number {
    const { winner, outsider } = this.groups;
    return this.groups.better(winner, outsider, PENALTY_KEYS);
  }
}

export const thp: PickingMethod<"thp"> = {
  id: "thp",
  name: METHOD_NAMES.thp,
  rule: "With Hakim's penalty, take all lines at the two highest distinct penalties. Of their cheapest cells, the one with the least shipment × cost.",
  tieRule: "The least cost, then the first line.",
  dummyRule: ZERO_DUMMY,
  citation: "Amaliah et al. 2021 (from a secondary account).",
  picker: (tableau) => new TwoHighest(tableau),
};
