/** Wording and collecting what the user is told. */

import { counted, countText } from "../../core/format";
import { MAX_ROUTES } from "../../core/problem";
import { type Diagnostic, TableError } from "../diagnostic";
import { areaOf, isOnSheet, type GridView, placeName } from "../sheet/grid-view";

const MOST_LISTED = 200;
const LONGEST_QUOTE = 40;

export const quote = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;

export { counted, countText as figure };

/** A sentence whose subject is these cells. */
export function diagnosticOn(view: GridView, predicate: string, kind?: Diagnostic["kind"]): Diagnostic {
  const message = `${placeName(view)} ${predicate}`;
  return { message, ...(isOnSheet(view) && { area: areaOf(view) }), ...(kind && { kind }) };
}

export function refuse(view: GridView, predicate: string, kind?: Diagnostic["kind"]): never {
  throw new TableError([diagnosticOn(view, predicate, kind)]);
}

export const tooMany = (rows: number, columns: number): string =>
  `spans ${countText(rows)} by ${countText(columns)}, and the limit is ${MAX_ROUTES / 1e6} million routes. ` +
  "Select only the numbers, or split the problem.";

/** Gathers faults so that all are reported at once, and notices to go with the result. */
export class Findings {
  readonly notices: Diagnostic[] = [];
  private readonly faults: Diagnostic[] = [];
  private count = 0;

  notice(view: GridView, predicate: string, kind?: Diagnostic["kind"]): void {
    this.notices.push(diagnosticOn(view, predicate, kind));
  }

  /** Records a notice on which the answer probably depends. */
  question(view: GridView, predicate: string): void {
    this.notices.push({ ...diagnosticOn(view, predicate), asks: true });
  }

  /** The diagnostic is only worded if it will be listed, since a wrong selection can have millions of faults. */
  fault(diagnostic: () => Diagnostic): void {
    if (this.count++ < MOST_LISTED) this.faults.push(diagnostic());
  }

  throwFaults(): void {
    if (this.count > 0) throw new TableError(this.faults, this.count);
  }
}
