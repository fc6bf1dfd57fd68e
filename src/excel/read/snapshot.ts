/**
 * The workbook as one action of the user's sees it. A click on a table, or a Solve, asks many times for the outline and
 * for overlapping cells. A snapshot fetches each thing once, in four syncs:
 *
 * 1. the lists of sheets and tables, the saved settings, the active sheet and, if it is asked for first, the selection;
 * 2. each sheet's used range and names, each table's range, and where the saved ranges are now;
 * 3. the cells that were asked for, together with every sheet that is small;
 * 4. the appearance of the cells.
 *
 * Excel raises no event when formulas recalculate, so nothing tells when a snapshot is out of date. Take a new one for
 * each action, and never keep one for a later action.
 */
import { type Area, cellCount, intersect, contains } from "../../cells/sheet/area";
import { createGrid, type Grid } from "../../cells/sheet/grid";
import type { Outline, Workbook } from "../../cells/sheet/workbook";
import { loadContents, loadOutline } from "./outline";
import { readAreas } from "./read";
import {
  loadProblems,
  locate,
  type PlannedSave,
  planSave,
  problemsOf,
  readStored,
  type SavedProblem,
  type SavedProblems,
  savedRevision,
} from "../saved/problems";
import { flushEdits } from "../edits";
import { activeSheetName, selectedArea } from "../selection";
import { excelWorkbook } from "./workbook";

/** How many cells of small sheets come along with the first read, in case they are wanted later. */
const PREFETCH_CELLS = 10_000;
/** A larger area is not kept, since keeping it means copying it for each reader. */
const KEPT_CELLS = 100_000;

/** Cells that have been fetched, or are on their way. */
interface Fetched {
  readonly area: Area;
  readonly grid: Promise<Grid>;
}

export interface Snapshot extends Workbook {
  selectedArea(): Promise<Area>;
  activeSheetName(): Promise<string>;
  sheetNames(): Promise<string[]>;
  /** Reports now the edits that Excel has told of so far, which would otherwise wait for the end of their burst. */
  flushEdits(): Promise<void>;
  loadProblems(): Promise<SavedProblems>;
  planSave(
    ranges: SavedProblem["ranges"],
    options: SavedProblem["options"],
    replaces?: string,
  ): Promise<PlannedSave | null>;
}

/** Nothing is fetched until something is asked for. Then everything that belongs to the same sync comes with it. */
export function takeSnapshot(): Snapshot {
  const revision = savedRevision();
  const first = stage(() => ({ contents: loadContents(), stored: readStored(), activeSheet: activeSheetName() }));
  const second = stage(() => ({ outline: first().contents.then(loadOutline), located: first().stored.then(locate) }));
  const outline = (): Promise<Outline> => second().outline;
  return {
    outline,
    read: cachedReader(outline),
    appearance: remembering(excelWorkbook.appearance),
    formulas: remembering(excelWorkbook.formulas),
    selectedArea() {
      first();
      return selectedArea();
    },
    activeSheetName: () => first().activeSheet,
    sheetNames: async () => (await first().contents).sheets.map(({ name }) => name),
    flushEdits: async () => flushEdits((await first().contents).sheets),
    loadProblems: async () => (revision === savedRevision() ? problemsOf(await second().located) : loadProblems()),
    planSave: async (...problem) => planSave(await second().located, revision, ...problem),
  };
}

function remembering<Question, Answer>(ask: (question: Question) => Answer): (question: Question) => Answer {
  const answers = new Map<string, Answer>();
  return (question) => {
    const key = JSON.stringify(question);
    if (!answers.has(key)) answers.set(key, ask(question));
    return answers.get(key)!;
  };
}

/** Makes a function that starts some queries on its first call. A failure matters only to whoever wants that answer. */
function stage<Answers extends object>(start: () => Answers): () => Answers {
  let answers: Answers | undefined;
  return () => {
    if (!answers) for (const answer of Object.values((answers = start()))) answer.catch(() => undefined);
    return answers;
  };
}

function cachedReader(outline: Workbook["outline"]): Workbook["read"] {
  const fetched: Fetched[] = [];
  let prefetched = false;

  function keep(areas: readonly Area[]): void {
    const grids = readAreas(areas);
    for (const [index, area] of areas.entries()) {
      const grid = grids.then((all) => all[index]);
      // A failure matters only to a reader who wants these cells.
      grid.catch(() => undefined);
      fetched.push({ area, grid });
    }
  }

  return async (areas) => {
    const used = usedAreas(await outline());
    if (!prefetched) keep(smallSheets(used, areas));
    prefetched = true;
    const holderOf = (area: Area): Fetched | undefined => {
      const filled = used.flatMap((sheet) => (sheet.sheet === area.sheet && intersect(area, sheet)) || [])[0] ?? area;
      return fetched.find((other) => contains(other.area, filled));
    };
    const missing = areas.filter((area) => !holderOf(area));
    const large = missing.filter((area) => cellCount(area) > KEPT_CELLS);
    keep(missing.filter((area) => !large.includes(area)));
    const holders = areas.map((area) => (large.includes(area) ? undefined : holderOf(area)));
    const largeGrids = await readAreas(large);
    return Promise.all(
      holders.map(async (holder, index) =>
        holder ? copyOf(areas[index], holder.area, await holder.grid) : largeGrids[large.indexOf(areas[index])],
      ),
    );
  };
}

function usedAreas({ sheets }: Outline): Area[] {
  return sheets.flatMap(({ name, used }) => (used ? { sheet: name, ...used } : []));
}

/** Picks the sheets that fit in the prefetch, starting with those that the wanted areas are on. */
function smallSheets(used: readonly Area[], wanted: readonly Area[]): Area[] {
  const isWanted = (area: Area): number => Number(wanted.some(({ sheet }) => sheet === area.sheet));
  const picked: Area[] = [];
  let room = PREFETCH_CELLS;
  for (const area of [...used].sort((a, b) => isWanted(b) - isWanted(a))) {
    if (cellCount(area) > room) continue;
    picked.push(area);
    room -= cellCount(area);
  }
  return picked;
}

/** Each reader gets a copy, because a grid's buffers are handed over to the worker. Cells outside `source` are blank. */
function copyOf(area: Area, source: Area, grid: Grid): Grid {
  const copy = { ...createGrid(area.rows, area.columns), others: [...grid.others] };
  const { row, column, rows, columns } = intersect(area, source)!;
  for (let line = row; line < row + rows; line++) {
    const from = (line - source.row) * source.columns + column - source.column;
    const to = (line - area.row) * area.columns + column - area.column;
    copy.numbers.set(grid.numbers.subarray(from, from + columns), to);
    copy.otherIndex.set(grid.otherIndex.subarray(from, from + columns), to);
  }
  return copy;
}
