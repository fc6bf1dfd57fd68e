/** A workbook setting that holds JSON text with a `version`, so that an older add-in can tell a newer one's from damage. */
import * as v from "valibot";

/** A setting that is damaged, or comes from a newer add-in, gives nothing and is left as it is. */
export type SavedState = "ok" | "damaged" | "newer";

const Versioned = v.looseObject({ version: v.number() });
const Setting = v.union([v.pipe(v.string(), v.parseJson(), Versioned), Versioned]);

/** `schema` takes every version up to `latest`, and gives it in the latest form. */
export function decodeSetting<Value>(
  setting: unknown,
  latest: number,
  schema: v.GenericSchema<unknown, Value>,
): { readonly state: SavedState; readonly value?: Value } {
  const json = v.safeParse(Setting, setting);
  if (json.success && json.output.version > latest) return { state: "newer" };
  const parsed = json.success ? v.safeParse(schema, json.output) : json;
  return parsed.success ? { state: "ok", value: parsed.output as Value } : { state: "damaged" };
}
