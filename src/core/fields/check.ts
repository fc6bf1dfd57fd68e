/**
 * Refuses one of our own fields that is misspelt or in the wrong object, since it would silently have no effect.
 *
 * A caller's own fields, such as `id` or `km`, must pass. So a key is refused only if its name is ours or a slip for
 * ours, its value is of the kind that our field takes, and the field that it stands for is not given as well.
 */

import { ProblemError } from "../errors";
import { isSlipFor } from "./spelling";

export type Holder = Readonly<Record<string, unknown>>;

/** Whether a value is of the kind that a field takes. */
export type Fits = (value: unknown) => boolean;

/** A field of ours that belongs somewhere else. */
export interface Misplaced {
  readonly fits: Fits;
  /** Whether it is also given where it belongs, so that nothing is lost. */
  readonly isHeeded: (value: unknown, holder: Holder) => boolean;
  /** A sentence that says what to write. */
  readonly remedy: string;
}

export interface Fields {
  readonly own: Readonly<Record<string, Fits>>;
  readonly misplaced?: Readonly<Record<string, Misplaced>>;
}

export const isNumber: Fits = (value) => typeof value === "number";
export const isText: Fits = (value) => typeof value === "string";
export const isFlag: Fits = (value) => typeof value === "boolean";
export const isFunction: Fits = (value) => typeof value === "function";
export const isObject = (value: unknown): value is Holder => typeof value === "object" && value !== null;
export const isNumeric: Fits = (value) => isNumber(value) || Array.isArray(value) || ArrayBuffer.isView(value);

/**
 * Checks each of `holders`, and passes over any that is not an object. `subjectOf` starts the error's sentence.
 * @throws ProblemError "invalid"
 */
export function checkFields(holders: readonly unknown[], fields: Fields, subjectOf: (at: number) => string): void {
  const names = [...Object.keys(fields.own), ...Object.keys(fields.misplaced ?? {})];
  const meanings = new Map<string, string | null>();
  // Millions of routes mostly have the same keys in the same order, so a key that was harmless there is not looked up.
  const harmless: string[] = [];
  for (let at = 0; at < holders.length; at++) {
    const holder = holders[at];
    if (!isObject(holder)) continue;
    let slot = 0;
    for (const key in holder) {
      if (harmless[slot++] === key) continue;
      let meant = meanings.get(key);
      if (meant === undefined) {
        meant = Object.hasOwn(fields.own, key) ? null : (names.find((name) => isSlipFor(key, name)) ?? null);
        meanings.set(key, meant);
      }
      if (meant === null) harmless[slot - 1] = key;
      const remedy = meant !== null && remedyFor(holder, key, meant, fields);
      if (remedy) throw new ProblemError("invalid", `${subjectOf(at)} has "${key}", which would be ignored. ${remedy}`);
    }
  }
}

function remedyFor(holder: Holder, key: string, meant: string, { own, misplaced = {} }: Fields): string | false {
  const value = holder[key];
  if (Object.hasOwn(own, meant)) return !(meant in holder) && own[meant](value) && `Did you mean "${meant}"?`;
  const { fits, isHeeded, remedy } = misplaced[meant];
  return fits(value) && !isHeeded(value, holder) && remedy;
}

/** Fields that belong in `proper`, which is the problem or the options. A value that is `usual` changes nothing. */
export function belongingIn(
  proper: unknown,
  fields: Fields["own"],
  where: string,
  usual: Holder = {},
): Record<string, Misplaced> {
  const entries = Object.entries(fields).map(([field, fits]): [string, Misplaced] => {
    const given = (isObject(proper) ? proper[field] : undefined) ?? usual[field];
    const isHeeded = (value: unknown): boolean => (field in usual ? value === given : given !== undefined);
    return [field, { fits, isHeeded, remedy: `Put "${field}" in ${where}.` }];
  });
  return Object.fromEntries(entries);
}

/**
 * For a function that takes no options, and is given the objective as one all the same.
 * @throws ProblemError "invalid"
 */
export function checkNoOptions(problem: unknown, options: unknown): void {
  checkFields([options], { own: {}, misplaced: objectiveIn(problem) }, () => "The second argument");
}

/** The ways to state the objective outside the problem. */
export function objectiveIn(problem: unknown): Record<string, Misplaced> {
  return { ...belongingIn(problem, OBJECTIVE, "the problem", { objective: "min" }), ...maximising(problem) };
}

export const OBJECTIVE = { objective: (value: unknown): boolean => value === "min" || value === "max" };

/** The command has a flag of this name, so it is an easy guess at the library's field. */
export function maximising(problem: unknown): Record<string, Misplaced> {
  const rule: Misplaced = {
    fits: (value) => value === true,
    isHeeded: () => isObject(problem) && problem.objective != null,
    remedy: 'Give the problem objective: "max".',
  };
  return { maximize: rule, maximise: rule };
}
