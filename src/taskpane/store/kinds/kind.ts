/** What the store needs to know about each way of stating a problem: by ranges, or by a saved Solver model. */
import type { SavedProblem } from "../../../excel/saved/problems";
import type { Snapshot } from "../../../excel/read/snapshot";
import type { Area } from "../../../cells/sheet/area";
import type { TableRequest } from "../../../tasks/table";
import type { ProblemForm } from "../form";
import type { Control } from "../job";
import type { PaneState, StoreContext } from "../state";
import type { Summaries, Results, KindId } from "./outcomes";

export interface ProblemKind<Kind extends KindId> {
  /** Tells the user what to do when the form is not complete. */
  incomplete(form: ProblemForm): string;
  /**
   * The parts of the form that decide how the cells are read, as plain data, or null while the form is not complete.
   * The cells are read again whenever this changes.
   */
  statement(form: ProblemForm): object | null;
  /** The cells that the problem is read from, or null while that is not known. */
  areas(state: PaneState): readonly Area[] | null;
  /** The problem as the engine's tasks take it. Rejects while the form is not complete. */
  request(context: StoreContext, form: ProblemForm, book?: Snapshot): Promise<TableRequest>;
  /** Pass `control` on to the engine, as `solve` does, so that the reading shares its round trips. */
  inspect(context: StoreContext, form: ProblemForm, control: Partial<Control>): Promise<Summaries[Kind]>;
  solve(context: StoreContext, form: ProblemForm, control: Control): Promise<Results[Kind]>;
  /** What the workbook remembers of the problem. With null it is not remembered. */
  record(summary: Summaries[Kind], form: ProblemForm): Omit<SavedProblem, "id"> | null;
}
