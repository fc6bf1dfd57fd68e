/** The rules by which only some lines compete. */

import type { ReducedTableau } from "./reduced-tableau";

/** Shimshak's rule: with a dummy column only the real columns compete, and with a dummy row only the real rows. */
export function skipsDummy({ dummy, rows }: ReducedTableau): (line: number) => boolean {
  return (line) => dummy < 0 || (line !== dummy && line < rows === dummy < rows);
}

/** The maximum range method's rule: the dummy's side competes, or else the side of the first line to win. */
export class OneSide {
  /** A line of the side that competes, or -1 while both do. */
  private member: number;

  constructor(private readonly tableau: ReducedTableau) {
    this.member = tableau.dummy;
  }

  competes(line: number): boolean {
    return this.member < 0 || line < this.tableau.rows === this.member < this.tableau.rows;
  }

  /** Takes a step's winner, and returns whether that has settled the side. */
  settle(winner: number): boolean {
    if (this.member >= 0) return false;
    this.member = winner;
    return true;
  }
}
