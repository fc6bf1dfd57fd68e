/** A recipe's one-line text, such as `penalty=MAX(costs)-MIN(costs); ties=score`. */

import { ProblemError } from "../core/errors";
import { counted } from "../core/format";
import { joined } from "../core/phrases";
import {
  DEFAULT_RECIPE,
  type Field,
  FIELDS,
  type FullRecipe,
  type Recipe,
  RecipeError,
  type Shortlist,
  sizeOf,
} from "./recipe";

/** Splits at each separator that is outside brackets and quotes. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  let quoted = false;
  for (const character of text) {
    if (character === '"') quoted = !quoted;
    else if (!quoted) depth += "({".includes(character) ? 1 : ")}".includes(character) ? -1 : 0;
    if (character === separator && depth <= 0 && !quoted) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function shortlistText(shortlist: Shortlist): string {
  return counted(sizeOf(shortlist), "lines" in shortlist ? "line" : "level");
}

const WRITERS: { [Key in Field]: (value: FullRecipe[Key]) => string } = {
  name: (name) => (/[;"(){}]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name),
  score: String,
  rescore: (rescore) => (rescore ? "yes" : "no"),
  dummy: String,
  lines: String,
  penalty: String,
  shortlist: shortlistText,
  ties: (ties) => ties.join(", "),
};

const written = <Key extends Field>(recipe: FullRecipe, field: Key): string => WRITERS[field](recipe[field]);

/** Leaves out the fields that are at their defaults. */
export function recipeText(recipe: FullRecipe): string {
  const changed = FIELDS.filter((field) => written(recipe, field) !== written(DEFAULT_RECIPE, field));
  return (changed.length > 0 ? changed : (["penalty"] as const))
    .map((field) => `${field}=${written(recipe, field)}`)
    .join("; ");
}

function readRescore(text: string): boolean {
  if (/^(yes|true|every step)$/i.test(text)) return true;
  if (/^(no|false)$/i.test(text)) return false;
  throw new RecipeError({
    field: "rescore",
    message: `The recipe's rescore is "${text.slice(0, 40)}". Use yes or no.`,
  });
}

function readShortlist(text: string): Shortlist {
  const [, count, unit = "level"] = /^(\d+)\s*(?:(level|line)s?)?$/.exec(text.toLowerCase()) ?? [];
  if (count !== undefined) return unit === "line" ? { lines: Number(count) } : { levels: Number(count) };
  const message = `The recipe's shortlist is "${text.slice(0, 40)}". Write it as in "2 levels" or "3 lines".`;
  throw new RecipeError({ field: "shortlist", message });
}

const READERS: Record<Field, (text: string) => unknown> = {
  name: (text) => (/^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text),
  score: String,
  rescore: readRescore,
  dummy: (text) => text.toLowerCase(),
  lines: (text) => text.toLowerCase(),
  penalty: String,
  shortlist: readShortlist,
  ties: (text) => splitOutside(text, ","),
};

/** Reads the fields, and leaves it to `checkRecipe` to judge their values. */
export function parseRecipe(text: string): Recipe {
  const recipe: Partial<Record<Field, unknown>> = {};
  for (const part of splitOutside(text, ";")) {
    const [, key = part, value] = /^(\w+)\s*=(.*)$/s.exec(part) ?? [];
    const field = FIELDS.find((known) => known === key.toLowerCase());
    if (!field || value === undefined) throw unknownField(key);
    if (field in recipe) {
      const remedy = field === "ties" ? "Give it once, with commas between its formulas." : "Give it once.";
      throw new RecipeError({ field, message: `The recipe has the field ${field} twice. ${remedy}` });
    }
    recipe[field] = READERS[field](value.trim());
  }
  return recipe as Recipe;
}

export function unknownField(key: string): ProblemError {
  const form = `Its fields are ${joined(FIELDS, "and")}, written as in "lines=rows; ties=score, -shipment".`;
  return new ProblemError("invalid", `The recipe has "${key.slice(0, 40)}", which is no field with a value. ${form}`);
}
