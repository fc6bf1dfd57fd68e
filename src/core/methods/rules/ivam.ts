import { Penalties } from "../tableau/penalties";
import { byOpportunityCost } from "../tableau/ranking";
import { type PickingMethod, type Words, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

const CANDIDATES = 3;

class Ivam extends Penalties {
  override pick(): number {
    return this.cellOf(this.leastOutlay(this.leaders(CANDIDATES)));
  }

  override explain(cell: number, say: Words): string {
    const lines = this.leaders(CANDIDATES);
    const line = this.leastOutlay(lines);
    const choice = `${say.line(line)} has the ${say.best} shipment × ${say.money}, ${say.outlay(cell)}`;
    return `${say.lines(lines)} have the largest penalties; of their best cells, ${choice}; ${say.ship(cell, line)}`;
  }

  private leastOutlay(lines: readonly number[]): number {
    return lines.reduce((best, line) => {
      const [a, b] = [line, best].map((each) => this.tableau.outlay(each, this.cheapest[each]));
      return (a.m - b.m || a.rest - b.rest || line - best) < 0 ? line : best;
    });
  }
}

export const ivam: PickingMethod<"ivam"> = {
  id: "ivam",
  name: METHOD_NAMES.ivam,
  rule: "On the total opportunity costs, take the three lines with the largest penalties. Of their cheapest cells, the one with the least shipment × original cost.",
  tieRule: "The first line, both for a place among the three and between them.",
  dummyRule: ZERO_DUMMY,
  citation:
    "Korukoglu and Balli 2011, Mathematical and Computational Applications 16(2), 370-381 (from a secondary account).",
  ranking: byOpportunityCost,
  picker: (tableau) => new Ivam(tableau),
};
