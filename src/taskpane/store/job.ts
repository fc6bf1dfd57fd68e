/** A job runs one piece of work at a time, and holds its progress and its outcome. */
import type { Snapshot } from "../../excel/read/snapshot";
import type { Progress } from "../../tasks/context";
import { failureOf, type Failure } from "../../tasks/failure";
import { createObservable, type Observable } from "./observable";

/** Calls `onChange` when the cells that some work has read are no longer what they were. Returns the way to stop. */
export type Basis = (onChange: () => void) => () => void;

/** What a piece of work is given. The engine takes it as its options. */
export interface Control {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
  /** The workbook as this piece of work sees it, if it runs on the problem in the form. */
  readonly book?: Snapshot;
  /** Ties the outcome to some cells. Once they change, a result is marked stale and a failure is dropped. */
  readonly restsOn: (basis: Basis) => void;
  /** Carries on after a Cancel, under a new control that can be cancelled in its turn. */
  readonly resume: () => Control;
}

export interface JobState<Result> {
  /** This is null when nothing is running. Its `soFar` is the best result yet, from a task that reports one. */
  readonly progress: Progress | null;
  readonly result: Result | null;
  readonly failure: Failure | null;
  readonly cancelled: boolean;
  /** Whether the cells that the result rests on have changed since it was worked out. */
  readonly stale: boolean;
}

export interface JobActions<Result> {
  /** Does nothing while earlier work is still running. */
  readonly start: (work: (control: Control) => Promise<Result>) => void;
  /** Starts the last piece of work again. */
  readonly retry: () => void;
  readonly cancel: () => void;
  /** Forgets the outcome, and also that of any work that is still running. */
  readonly forget: () => void;
}

export interface JobStore<Result> extends Observable<JobState<Result>>, JobActions<Result> {
  /** Stops the work because its view has closed. Unlike Cancel, this keeps no partial result. */
  readonly abandon: () => void;
}

const ABANDONED = new DOMException("The view was closed.", "AbortError");
/** Work that has neither ended nor resumed so long after a Cancel is waiting for an answer that may never come. */
const CANCEL_MILLISECONDS = 1500;
const IDLE = { progress: null, result: null, failure: null, cancelled: false, stale: false };

export function createJob<Result>(): JobStore<Result> {
  const { get, subscribe, patch } = createObservable<JobState<Result>>(IDLE);
  let running: { controller: AbortController; wanted: boolean } | null = null;
  let retry: (() => void) | undefined;
  const watches: (() => void)[] = [];
  const stopWatching = (): void => watches.splice(0).forEach((stop) => stop());

  function start(work: (control: Control) => Promise<Result>): void {
    if (running) return;
    retry = () => start(work);
    stopWatching();
    let stale = false;
    const run = (running = { controller: new AbortController(), wanted: true });
    const onProgress = (progress: Progress): void => void (running === run && patch({ ...IDLE, progress }));
    const end = (outcome: Partial<JobState<Result>>): void => {
      if (running !== run) return;
      running = null;
      patch({ ...IDLE, ...(run.wanted && outcome) });
    };
    function onChange(): void {
      stale = true;
      if (running !== run) patch(get().result ? { stale } : { failure: null });
    }
    const restsOn = (basis: Basis): void => void (running === run && watches.push(basis(onChange)));
    const resume = (): Control => ({
      signal: (run.controller = new AbortController()).signal,
      onProgress,
      restsOn,
      resume,
    });
    onProgress({ stage: "Starting" });
    work({ signal: run.controller.signal, onProgress, restsOn, resume }).then(
      (result) => end({ result, stale }),
      (error) => end(error === run.controller.signal.reason ? { cancelled: true } : { failure: failureOf(error) }),
    );
  }

  function forget(): void {
    if (running) running.wanted = false;
    else patch(IDLE);
  }

  function cancel(): void {
    const controller = running?.controller;
    if (!controller) return;
    controller.abort();
    setTimeout(() => {
      if (running?.controller !== controller) return;
      running = null;
      patch({ ...IDLE, cancelled: true });
    }, CANCEL_MILLISECONDS);
  }

  function abandon(): void {
    stopWatching();
    running?.controller.abort(ABANDONED);
  }

  return { get, subscribe, start, retry: () => retry?.(), cancel, forget, abandon };
}

/**
 * Runs a task that reports `soFar`. If the user cancels it, the last such report is the result. The control that comes
 * back is the one to use for the rest of the work, such as writing the sheets.
 */
export async function keepingPartial<Result>(
  control: Control,
  task: (control: Control) => Promise<Result>,
): Promise<[Result, Control]> {
  let soFar: Result | undefined;
  function onProgress(progress: Progress): void {
    soFar = (progress.soFar as Result | undefined) ?? soFar;
    control.onProgress({ ...progress, soFar });
  }
  try {
    return [await task({ ...control, onProgress }), control];
  } catch (error) {
    if (!control.signal.aborted || soFar === undefined || error === ABANDONED) throw error;
    return [soFar, control.resume()];
  }
}
