/** Remembers each problem's ranges and options in the workbook. */
import { createQueue } from "../../core/async";
import { type Area, areaName } from "../../cells/sheet/area";
import {
  allRanges,
  convertRanges,
  isListKey,
  keyedRanges,
  keysOfPart,
  type ProblemRanges,
  type RangeKey,
  rangesOfKeys,
  renumbered,
} from "../../input/ranges";
import { listKey } from "../../input/mapping/spec";
import { addBinding, boundAreas, deleteBindings, newId } from "./bindings";
import { query, runOnSheets } from "../read/query";
import { runExcel, whenIdle } from "../run";
import { decode, encode, type Entry, type SavedOptions, SETTING, type Stored } from "./format";
import type { SavedState } from "./versioned";

export interface SavedProblem {
  readonly id: string;
  readonly ranges: ProblemRanges;
  readonly options: SavedOptions;
}

export interface SavedProblems {
  /** Latest first, with their ranges where they are now. */
  readonly problems: SavedProblem[];
  /** How many more there were whose cells have been deleted. The next save drops them. */
  readonly lost: number;
  /** Settings that are damaged, or come from a newer add-in, give no problems and are left as they are. */
  readonly state: SavedState;
}

/** The stored entries, and where each binding that is still there points now. */
export interface Located extends Stored {
  readonly areas: ReadonlyMap<string, Area>;
}

/** A save that has been worked out, so that it can travel with other calls. */
export interface PlannedSave {
  /** The saved problems as they will be afterwards. */
  readonly outcome: SavedProblems;
  /** Returns false, and queues nothing, if the saved problems have changed since they were read. */
  queue(context: Excel.RequestContext): boolean;
}

const BINDING_PREFIX = "ldvam.";
const inTurn = createQueue();
/** Counts our changes to the setting, which tells whether an earlier read of it is out of date. */
let revision = 0;

export function savedRevision(): number {
  return revision;
}

export function loadProblems(): Promise<SavedProblems> {
  return inTurn(async () => problemsOf(await locate(await readStored())));
}

/**
 * Replaces the entry with the same costs or first routes, or else the one whose id is `replaces`, which the problem has
 * outgrown. Does nothing to damaged or newer settings.
 */
export function saveProblem(ranges: ProblemRanges, options: SavedOptions, replaces?: string): Promise<void> {
  return inTurn(async () => {
    const located = await locate(await whenIdle(readStored));
    const save = planSave(located, revision, ranges, options, replaces);
    if (!save) return;
    await runOnSheets(allRanges(ranges), async (context) => save.queue(context)).finally(() => revision++);
  });
}

/** `readAt` is the revision at which the entries were read. Returns null if the settings are damaged or newer. */
export function planSave(
  located: Located,
  readAt: number,
  ranges: ProblemRanges,
  options: SavedOptions,
  replaces?: string,
): PlannedSave | null {
  const { state, entries, areas } = located;
  if (state !== "ok") return null;
  const living = problemsOf(located).problems;
  const previous =
    living.find((problem) => sameArea(allRanges(problem.ranges)[0], allRanges(ranges)[0])) ??
    living.find(({ id }) => id === replaces);
  const others = entries.filter(({ id }) => id !== previous?.id && living.some((problem) => problem.id === id));
  const reusable = entries.find(({ id }) => id === previous?.id)?.bindings;

  const bound = (Object.entries(keyedRanges(ranges)) as [RangeKey, Area][]).map(([key, area]) => {
    const earlier = reusable?.[key];
    const kept = earlier && sameArea(areas.get(earlier), area) ? earlier : undefined;
    return { key, area, id: kept ?? BINDING_PREFIX + newId(), kept };
  });
  const bindings = Object.fromEntries(bound.map(({ key, id }) => [key, id]));
  const next = [{ id: previous?.id ?? newId(), bindings, options }, ...others];
  const allAreas = new Map([...areas, ...bound.map(({ id, area }) => [id, area] as const)]);
  return {
    outcome: problemsOf({ state, entries: next, areas: allAreas }),
    queue(context) {
      if (revision !== readAt) return false;
      revision++;
      // The setting changes after the new bindings and before the old ones go, so that it never names a missing one.
      for (const { area, id, kept } of bound) if (!kept) addBinding(context, area, id);
      context.workbook.settings.add(SETTING, encode(next));
      for (const id of unusedBindings(entries, next)) if (areas.has(id)) context.workbook.bindings.getItem(id).delete();
      return true;
    },
  };
}

export function forgetProblem(id: string): Promise<void> {
  return inTurn(async () => {
    const { entries } = await readStored();
    const next = entries.filter((entry) => entry.id !== id);
    if (next.length === entries.length) return;
    await store(next);
    await deleteBindings(unusedBindings(entries, next));
  });
}

/** Forgets everything, damaged and newer settings included. Only for when the user asks. */
export function resetSaved(): Promise<void> {
  return inTurn(async () => {
    const { entries } = await readStored();
    await store([]);
    await deleteBindings(bindingIds(entries));
  });
}

export function readStored(): Promise<Stored> {
  return query(({ workbook }) => {
    const setting = workbook.settings.getItemOrNullObject(SETTING).load("value");
    return () => (setting.isNullObject ? { state: "ok", entries: [] } : decode(setting.value));
  });
}

async function store(entries: readonly Entry[]): Promise<void> {
  revision++;
  await runExcel(async (context) => context.workbook.settings.add(SETTING, encode(entries))).finally(() => revision++);
}

function bindingIds(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ bindings }) => allRanges(rangesOfKeys(bindings)!));
}

function unusedBindings(before: readonly Entry[], after: readonly Entry[]): string[] {
  const kept = new Set(bindingIds(after));
  return bindingIds(before).filter((id) => !kept.has(id));
}

export async function locate(stored: Stored): Promise<Located> {
  return { ...stored, areas: await boundAreas(bindingIds(stored.entries)) };
}

/** Drops the lists that were left out and have been deleted since, which are no loss. */
function withoutLostAsides(entry: Entry, areas: Located["areas"]): Entry {
  const { bindings, options } = entry;
  const { mapping, givenLists } = options;
  const keys = keysOfPart(bindings, "lists");
  const kept = keys.filter((key) => areas.has(bindings[key]!) || !mapping?.[key]?.leftOut);
  if (!mapping || kept.length === keys.length || kept.length === 0) return entry;
  const given = kept.flatMap((key, at) => (givenLists?.includes(key) ? listKey(at) : []));
  const others = Object.entries(bindings).filter(([key]) => !isListKey(key));
  return {
    ...entry,
    bindings: { ...Object.fromEntries(others), ...renumbered(bindings, kept) },
    options: { ...options, mapping: renumbered(mapping, kept), givenLists: given },
  };
}

/** A problem that has lost any range is left out: without its limits, say, it would be another problem. */
export function problemsOf({ state, entries, areas }: Located): SavedProblems {
  const problems = entries.flatMap((entry) => {
    const { id, bindings, options } = withoutLostAsides(entry, areas);
    const ids = rangesOfKeys(bindings)!;
    const isWhole = allRanges(ids).every((binding) => areas.has(binding));
    return isWhole ? [{ id, ranges: convertRanges(ids, (binding) => areas.get(binding)!), options }] : [];
  });
  return { problems, lost: entries.length - problems.length, state };
}

function sameArea(a: Area | undefined, b: Area): boolean {
  return a !== undefined && areaName(a).toLowerCase() === areaName(b).toLowerCase();
}
