/** Keeps the named scenarios in the workbook's settings. docs/excel-api.md describes the text. */
import { type Edit, PLACE_NUMBERS, type Scenario } from "../../core/scenarios/scenario";
import { runExcel } from "../run";
import { fields, type SavedState, settingFields } from "./format";

const SCENARIO_SETTING = "ldvam.scenarios";
const VERSION = 1;

export interface SavedScenarios {
  /** Settings that are damaged, or come from a newer add-in, give no scenarios and are left as they are. */
  readonly state: SavedState;
  readonly scenarios: readonly Scenario[];
}

export const NO_SCENARIOS: SavedScenarios = { state: "ok", scenarios: [] };

/** An edit with a key that this version does not know would be applied as another edit, so it is refused. */
function isEdit(given: unknown): given is Edit {
  const { action, subject, value, ...names } = fields(given);
  const isRoute = subject === (action === "close" ? "route" : "cost");
  const keys = isRoute ? ["from", "to"] : ["place"];
  if (!Object.entries(names).every(([key, name]) => keys.includes(key) && typeof name === "string")) return false;
  if (action === "close") return value === undefined && (isRoute || (subject === "place" && "place" in names));
  const isKnown = isRoute || PLACE_NUMBERS.some((number) => number === subject);
  return (action === "set" || action === "scale") && typeof value === "number" && isKnown;
}

function isScenario(given: unknown): given is Scenario {
  const { name, edits } = fields(given);
  return typeof name === "string" && Array.isArray(edits) && edits.every(isEdit);
}

function decode(setting: unknown): SavedScenarios {
  const { version, scenarios } = settingFields(setting);
  if (version === VERSION && Array.isArray(scenarios) && scenarios.every(isScenario)) return { state: "ok", scenarios };
  return { state: typeof version === "number" && version > VERSION ? "newer" : "damaged", scenarios: [] };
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
    settings.add(SCENARIO_SETTING, JSON.stringify({ version: VERSION, scenarios }));
    await sync();
    return { state, scenarios };
  });
}
