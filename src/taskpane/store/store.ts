/**
 * The pane's store: the problem that the user has stated, how it follows the selection and the workbook, and Solve.
 * It knows nothing of React or Office.js. Each part of its behaviour is a module of functions over a `StoreContext`.
 */
import type { Area } from "../../cells/sheet/area";
import type { TableRequest } from "../../tasks/table";
import { cellsBasis } from "./basis";
import { currentProblem } from "./current";
import { keepFollowing, openFirstProblem } from "./following";
import type { ProblemForm } from "./form";
import { touches } from "./guess";
import { keepInspecting } from "./inspection";
import { createJob, type Control, type JobStore } from "./job";
import { kindOf } from "./kinds";
import type { KindId, Results } from "./kinds/outcomes";
import type { Observable } from "./observable";
import type { Ports } from "./ports";
import { changeHistory, loadHistory, writeResultSheets, type WithSheets, type Written } from "./result-sheets";
import { runOnProblem, type FormTask } from "./run";
import { loadSaved } from "./saved";
import { search } from "./search";
import { createContext, switchForm, updateForm, type PaneState } from "./state";

/** The result of Solve. */
export type Solved<Kind extends KindId = KindId> = Written<Results[Kind]>;

export type TableTask<Result> = (table: TableRequest, control: Control) => Promise<Result>;

export interface PaneStore extends Observable<PaneState>, Ports {
  /** The progress and the outcome of Solve. The outcome is forgotten when the user states another problem. */
  readonly solving: JobStore<Solved>;
  /** Says what the user can see. The store leaves the workbook alone until the pane is first visible. */
  readonly setView: (view: Pick<PaneState, "visible" | "following">) => void;
  readonly update: (change: (form: ProblemForm) => ProblemForm) => void;
  /** As `update`, for a change that puts another problem in the form. What was said about the earlier one is kept. */
  readonly switchTo: (change: (form: ProblemForm) => ProblemForm) => void;
  readonly setUpdateInPlace: (updateInPlace: boolean) => void;
  /** Cancels the first look at a long list, or starts it again. */
  readonly setReading: (wanted: boolean) => void;
  /** Looks for a table at the selection, on request. */
  readonly find: () => Promise<void>;
  /** Reads the workbook's saved problems again. */
  readonly reload: () => Promise<void>;
  /** Starts Solve, or another task whose result takes the place of Solve's. */
  readonly solve: (task?: FormTask<Results[KindId]>) => void;
  /** Finds the problem at the selection and solves it, for the cell menu and the keyboard shortcut. */
  readonly solveAtSelection: () => Promise<void>;
  /** Starts Solve's remedy for a table that has no full plan. `why` is the explanation that Solve gave. */
  readonly shipMost: (why: string) => void;
  /** The table for a task that writes nothing. Rejects while a field is missing. A job passes its `control`. */
  readonly request: (control?: Control) => Promise<TableRequest>;
  /** Makes a job's outcome rest on these cells too, beside those of the problem. */
  readonly watch: (control: Control, area: Area) => Promise<void>;
  /** Runs a task on the form, writes its sheets and remembers the problem. */
  readonly run: <Result extends WithSheets>(task: FormTask<Result>, control: Control) => Promise<Written<Result>>;
  /** As `run`, for a task that takes a table. */
  readonly runOnTable: <Result extends WithSheets>(
    task: TableTask<Result>,
    control: Control,
  ) => Promise<Written<Result>>;
  /** Writes the sheets of a task that needs no problem, or does not remember it. */
  readonly write: <Result extends WithSheets>(result: Result, control: Control) => Promise<Written<Result>>;
}

export function createPaneStore(ports: Ports): PaneStore {
  const context = createContext(ports);
  const { state } = context;
  const solving = createJob<Solved>();
  let isFinding = false;
  let started: Promise<void> | undefined;

  let { revision } = state.get().form;
  state.subscribe(() => {
    if (state.get().form.revision === revision) return;
    ({ revision } = state.get().form);
    // A Solve that is still finding its problem will be about the new one.
    if (!(solving.get().progress && isFinding)) solving.forget();
  });
  const setReading = keepInspecting(context);

  function setView(view: Pick<PaneState, "visible" | "following">): void {
    state.patch(view);
    if (view.visible) void start();
  }

  function start(): Promise<void> {
    if (started) return started;
    started = openFirstProblem(context).catch(() => undefined);
    void loadHistory(context);
    keepFollowing(context);
    return started;
  }

  const solveForm: FormTask<Results[KindId]> = (form, control) => kindOf(form).solve(context, form, control);
  function solve(task = solveForm): void {
    const afterFinding: typeof task = (form, control) => {
      isFinding = false;
      return task(form, control);
    };
    solving.start((control) => {
      isFinding = true;
      return runOnProblem(context, afterFinding, control);
    });
  }

  const find = (): Promise<void> => search(context, ports.workbook.takeSnapshot(), "asked");

  /** A problem that is already in the form keeps the user's changes. A choice or a fault stops the command. */
  async function solveAtSelection(): Promise<void> {
    state.patch({ commands: state.get().commands + 1 });
    await start();
    const selection = await ports.workbook.selectedArea().catch(() => null);
    const areas = kindOf(state.get().form).areas(state.get());
    const isInForm = selection && areas && touches(areas, selection);
    if (!isInForm) await find();
    if (isInForm || !state.get().hint) solve();
  }

  function onTable<Result>(task: TableTask<Result>): FormTask<Result> {
    return async (form, control) => task(await kindOf(form).request(context, form, control.book), control);
  }

  return {
    ...ports,
    get: state.get,
    subscribe: state.subscribe,
    solving,
    setView,
    update: (change) => updateForm(context, change),
    switchTo: (change) => switchForm(context, change),
    setUpdateInPlace: (updateInPlace) => changeHistory(context, { updateInPlace }),
    setReading,
    find,
    reload: async () => void (await loadSaved(context)),
    solve,
    solveAtSelection,
    shipMost: (why) => solve(onTable((table, control) => ports.engine.run("partialPlan", { table, why }, control))),
    request: (control) => currentProblem(context, control).then(({ form }) => kindOf(form).request(context, form)),
    watch: async (control, area) =>
      control.restsOn(await cellsBasis(context, area, control.book ?? ports.workbook.takeSnapshot())),
    run: (task, control) => runOnProblem(context, task, control),
    runOnTable: (task, control) => runOnProblem(context, onTable(task), control),
    write: (result, control) => writeResultSheets(context, result, control),
  };
}
