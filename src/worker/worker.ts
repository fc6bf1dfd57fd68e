/** This is the worker's entry point. It runs each task that the page sends, and reads the workbook through the page. */
import { expose, releaseProxy, type Remote } from "comlink";
import type { Workbook } from "../cells/sheet/workbook";
import type { Context } from "../tasks/context";
import { perform, type Reply, type TaskName } from "./perform";

/** A task's context as one flat object of functions, which is how the worker calls it across threads. */
export type Bridge = Workbook & Pick<Context, "report">;

const api = {
  ready: (): boolean => true,
  async perform(name: TaskName, input: unknown, remote: Bridge): Promise<Reply> {
    const bridge = remote as Remote<Bridge>;
    const book: Workbook = {
      outline: () => bridge.outline(),
      read: (areas) => bridge.read(areas),
      appearance: (areas) => bridge.appearance(areas),
      formulas: (area) => bridge.formulas(area),
    };
    try {
      return await perform(name, input, { book, report: (progress) => void bridge.report(progress) });
    } finally {
      bridge[releaseProxy]();
    }
  },
};

export type WorkerApi = typeof api;

expose(api);
