/** Keeps the user's own methods in the workbook's settings. docs/excel-api.md describes the text. */
import * as v from "valibot";
import { runExcel } from "../run";
import { decodeSetting, type SavedState } from "./versioned";

const METHOD_SETTING = "ldvam.methods";
const VERSION = 1;

export interface OwnMethod {
  readonly name: string;
  /** The recipe's one-line text. It is checked whenever it is run, like one that was typed. */
  readonly recipe: string;
}

export interface SavedMethods {
  /** Settings that are damaged, or come from a newer add-in, give no methods and are left as they are. */
  readonly state: SavedState;
  readonly methods: readonly OwnMethod[];
}

export const NO_METHODS: SavedMethods = { state: "ok", methods: [] };

const Setting = v.object({
  version: v.literal(VERSION),
  methods: v.array(
    v.strictObject({ name: v.pipe(v.string(), v.nonEmpty()), recipe: v.pipe(v.string(), v.includes("=")) }),
  ),
});

/**
 * Reads the methods and, given `change`, stores what it makes of them. It reads afresh each time, since a co-author may
 * have saved one meanwhile.
 */
export function updateMethods(change?: (methods: readonly OwnMethod[]) => readonly OwnMethod[]): Promise<SavedMethods> {
  return runExcel(async (context, sync) => {
    const { settings } = context.workbook;
    const setting = settings.getItemOrNullObject(METHOD_SETTING).load("value");
    await sync();
    const { state, value = NO_METHODS } = setting.isNullObject
      ? { state: NO_METHODS.state }
      : decodeSetting(setting.value, VERSION, Setting);
    if (!change || state !== "ok") return { state, methods: value.methods };
    const methods = change(value.methods);
    settings.add(METHOD_SETTING, JSON.stringify({ version: VERSION, methods }));
    await sync();
    return { state, methods };
  });
}
