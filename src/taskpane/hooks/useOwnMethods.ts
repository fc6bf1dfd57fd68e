/** The workbook's own methods, and the lists of methods in which they appear. */
import { useSyncExternalStore } from "react";
import { METHOD_NAMES } from "../../core/methods/names";
import { NO_METHODS, type OwnMethod, type SavedMethods, updateMethods } from "../../excel/saved/methods";
import { createObservable } from "../store/observable";

const saved = createObservable<SavedMethods>(NO_METHODS);

/** Reads the workbook's methods again and, given `change`, stores what it makes of them. */
export async function syncOwnMethods(change?: Parameters<typeof updateMethods>[0]): Promise<SavedMethods> {
  saved.patch(await updateMethods(change));
  return saved.get();
}

export function useOwnMethods(): SavedMethods {
  return useSyncExternalStore(saved.subscribe, saved.get);
}

export interface MethodOption {
  /** The text that asks for the method: its id, or its recipe. */
  readonly id: string;
  readonly name: string;
}

export const BUILT_IN_OPTIONS: readonly MethodOption[] = Object.entries(METHOD_NAMES).map(([id, name]) => ({
  id,
  name,
}));
export const STARTING_OPTIONS = BUILT_IN_OPTIONS.filter(({ id }) => id !== "optimal");

/** A problem keeps the recipe that it was solved with, so `chosen` may be one that has since been edited or deleted. */
export function ownOptions(methods: readonly OwnMethod[], chosen = ""): MethodOption[] {
  const options = methods.map(({ name, recipe }) => ({ id: recipe, name }));
  const isGone = chosen.includes("=") && !options.some(({ id }) => id === chosen);
  return isGone ? [...options, { id: chosen, name: "An earlier recipe" }] : options;
}
