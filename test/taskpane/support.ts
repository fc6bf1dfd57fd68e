/** The pane's store over a workbook in memory and the real tasks, with a way to hold any call back. */
import { perform } from "../../src/worker/perform";
import type { RunOptions } from "../../src/worker/engine";
import type { SavedProblem } from "../../src/excel/saved/problems";
import { freeSheetName, type Sheet } from "../../src/report/sheet/sheet";
import { allRanges, convertRanges } from "../../src/input/ranges";
import { areaName, cellCount, parseArea } from "../../src/cells/sheet/area";
import type { SheetEdit } from "../../src/cells/sheet/edit";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { TaskError } from "../../src/tasks/failure";
import { withField, withOptions } from "../../src/taskpane/store/form";
import { createPaneStore } from "../../src/taskpane/store/store";
import { movedBox } from "../host/state";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Lets everything run that is not being held back. */
export const settle = () => jest.runAllTimersAsync();

/** Rejects as soon as the signal is aborted, as the engine and the writer do. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal) {
  return new Promise<T>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    work.then(resolve, reject);
  });
}

export async function openStore(
  cells: Record<string, unknown[][]>,
  { visible = true, saved = [] as SavedProblem[], delay = undefined as (() => number) | undefined } = {},
) {
  const sheets = structuredClone(cells);
  /** How many cells each read has asked for. */
  const cellsRead: number[] = [];
  function book() {
    const own = memoryWorkbook(
      Object.entries(sheets).map(([name, rows]) => ({ name, rows: Array.from(rows, (row = []) => [...row]) as never })),
    );
    return { ...own, read: (areas) => (cellsRead.push(...areas.map(cellCount)), own.read(areas)) };
  }
  const area = (address: string) => parseArea(address, Object.keys(sheets)[0])!;
  const calls: string[] = [];
  const written = new Map<string, Sheet>();
  const gates = new Map<string, Promise<void>>();
  const listeners = { selection: () => {}, edits: (() => {}) as (edits: SheetEdit[]) => void };
  const gathered: SheetEdit[] = [];
  const flushEdits = () => void (gathered.length > 0 && listeners.edits(gathered.splice(0)));
  /** As in Excel, an edit is told of a little later. */
  const tell = (edit: SheetEdit) => void (gathered.push(edit), setTimeout(flushEdits, 100));
  let selection = area("A1");

  async function pass(name: string) {
    calls.push(name);
    const gate = gates.get(name);
    gates.delete(name);
    await gate;
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay()));
  }

  async function run(name, input, { signal, onProgress, book: own = book() } = {} as RunOptions<unknown>) {
    const held = pass(name);
    const reply = perform(name, input, { book: own, report: (progress) => onProgress?.(progress) });
    const [outcome] = await unlessAborted(Promise.all([reply, held]), signal);
    if ("failure" in outcome) throw new TaskError(outcome.failure);
    return outcome.value as never;
  }

  async function writeSheets(results: readonly Sheet[], { signal }: { signal?: AbortSignal } = {}) {
    await unlessAborted(pass("write"), signal);
    return results.map((sheet) => {
      const name = freeSheetName(sheet.name, [...written.keys()]);
      written.set(name, sheet);
      return name;
    });
  }

  const loadProblems = async () => (await pass("load"), { problems: [...saved], lost: 0, state: "ok" as const });
  const store = createPaneStore({
    engine: { run },
    workbook: {
      activeSheetName: async () => selection.sheet,
      selectedArea: async () => selection,
      takeSnapshot: () => ({
        ...book(),
        activeSheetName: async () => selection.sheet,
        selectedArea: async () => selection,
        sheetNames: async () => [...Object.keys(sheets), ...written.keys()],
        flushEdits: async () => flushEdits(),
        loadProblems,
        planSave: async () => null,
      }),
      onSelectionChange: (listener) => ((listeners.selection = listener), () => {}),
      onEdits: (listener) => ((listeners.edits = listener), () => {}),
      loadProblems,
      async saveProblem(ranges, options, replaces) {
        await pass("save");
        const first = (own) => areaName(allRanges(own)[0]);
        const id =
          saved.find((problem) => first(problem.ranges) === first(ranges))?.id ?? replaces ?? `p${calls.length}`;
        saved = [{ id, ranges, options }, ...saved.filter((problem) => problem.id !== id)];
      },
      writeSheets,
      loadWrittenSheets: async () => [],
      writeResults: async (results, options) => ({
        names: await writeSheets(results, options),
        updated: [],
        edited: [],
        records: [],
      }),
    },
  });
  store.setView({ visible, following: visible });
  await settle();

  return {
    store,
    sheets,
    calls,
    cellsRead,
    written,
    savedCosts: () => saved.map(({ ranges }) => areaName(allRanges(ranges)[0])),
    costs: () => store.get().form.fields.costs,
    /** Holds back the answer to the next call of this name, until the returned function is called. */
    hold(name: string) {
      let release!: () => void;
      gates.set(name, new Promise((resolve) => (release = resolve)));
      return () => (release(), settle());
    },
    select(address: string) {
      selection = area(address);
      listeners.selection();
    },
    edit(address: string, rows: unknown[][]) {
      const corner = area(address);
      rows.forEach((row, down) =>
        row.forEach(
          (cell, across) => ((sheets[corner.sheet][corner.row + down] ??= [])[corner.column + across] = cell),
        ),
      );
      tell({ kind: "typed", sheet: corner.sheet, area: { ...corner, rows: rows.length, columns: rows[0].length } });
    },
    /** Inserts rows or columns before the one at `at`, which counts from 0. A negative count deletes them. */
    moveLines(sheet: string, axis: "row" | "column", at: number, count: number) {
      const splice = (lines: unknown[], blank: () => unknown) =>
        lines.length > at && lines.splice(at, Math.max(0, -count), ...Array.from({ length: count }, blank));
      if (axis === "row") splice(sheets[sheet], () => []);
      else sheets[sheet].forEach((row) => splice(row, () => null));
      const follow = (area) => (area.sheet === sheet ? movedBox(area, axis, at, count) : area);
      saved = saved
        .map((problem) => ({ ...problem, ranges: convertRanges(problem.ranges, follow) }))
        .filter(({ ranges }) => !allRanges(ranges).includes(null));
      tell({ kind: "lines", sheet, axis, at, count });
    },
    setOptions: (options) => store.update((form) => withOptions(form, options)),
    type(fields: Record<string, string>) {
      for (const [id, text] of Object.entries(fields)) store.update((form) => withField(form, id as never, text));
    },
    async solve() {
      store.solve();
      await settle();
      return store.solving.get();
    },
  };
}
