/** Keeps the named scenarios in the workbook's settings. docs/excel-api.md describes the text. */
import * as v from "valibot";
import { attributeOf, isAttribute } from "../../core/model/attributes";
import { type Edit, PLACE_NUMBERS, type Scenario } from "../../core/scenarios/scenario";
import { runExcel } from "../run";
import { decodeSetting, type SavedState } from "./versioned";

const SCENARIO_SETTING = "ldvam.scenarios";
/** Version 2 adds products, periods and the numbers of stock and production. Version 1 is read as it stands. */
const VERSION = 2;

export interface SavedScenarios {
  /** Settings that are damaged, or come from a newer add-in, give no scenarios and are left as they are. */
  readonly state: SavedState;
  readonly scenarios: readonly Scenario[];
}

export const NO_SCENARIOS: SavedScenarios = { state: "ok", scenarios: [] };

const Name = v.optional(v.string());
const KEYS = { product: Name, period: Name };
const ENDS = { from: Name, to: Name, ...KEYS };
const Action = v.picklist(["set", "scale"]);

/** An edit with a key that this version does not know would be applied as another edit, so it is refused. */
const SavedEdit = v.union([
  v.strictObject({ action: v.literal("close"), subject: v.literal("place"), place: v.string(), ...KEYS }),
  v.strictObject({ action: v.literal("close"), subject: v.literal("route"), ...ENDS }),
  v.strictObject({ action: Action, subject: v.literal("cost"), ...ENDS, value: v.number() }),
  v.strictObject({ action: Action, subject: v.picklist(PLACE_NUMBERS), place: Name, ...KEYS, value: v.number() }),
]);

const Setting = v.object({
  version: v.picklist([1, VERSION]),
  scenarios: v.array(v.object({ name: v.string(), edits: v.array(SavedEdit) })),
});

/** The earliest version that can hold the scenarios, so that a co-author's older add-in reads them for as long as it can. */
function versionFor(scenarios: readonly Scenario[]): number {
  const isNew = ({ subject, product, period }: Edit): boolean =>
    (product ?? period) !== undefined || (isAttribute(subject) && attributeOf(subject).model === "chain");
  return scenarios.some(({ edits }) => edits.some(isNew)) ? VERSION : 1;
}

function decode(setting: unknown): SavedScenarios {
  const { state, value } = decodeSetting(setting, VERSION, Setting);
  return { state, scenarios: value?.scenarios ?? [] };
}

/**
 * Reads the scenarios and, given `change`, stores what it makes of them. It reads afresh each time, since a co-author
 * may have saved one meanwhile.
 */
export function updateScenarios(
  change?: (scenarios: readonly Scenario[]) => readonly Scenario[],
): Promise<SavedScenarios> {
  return runExcel(async (context, sync) => {
    const { settings } = context.workbook;
    const setting = settings.getItemOrNullObject(SCENARIO_SETTING).load("value");
    await sync();
    const { state, scenarios: stored } = setting.isNullObject ? NO_SCENARIOS : decode(setting.value);
    if (!change || state !== "ok") return { state, scenarios: stored };
    const scenarios = change(stored);
    settings.add(SCENARIO_SETTING, JSON.stringify({ version: versionFor(scenarios), scenarios }));
    await sync();
    return { state, scenarios };
  });
}
