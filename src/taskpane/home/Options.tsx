import { Checkbox, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { SavedOptions } from "../../excel/saved/format";
import { Choice } from "../parts/Choice";
import { Disclosure } from "../parts/Disclosure";
import { useShared } from "../parts/styles";
import { hasLists, withOptions } from "../store/form";
import { methodOf } from "../store/kinds/ranges";
import { useOpenView } from "../hooks/useOpenView";
import { BUILT_IN_OPTIONS, ownOptions, useOwnMethods } from "../hooks/useOwnMethods";
import { usePaneState, useStore } from "../hooks/useStore";
import { candidatesOf, isChoosingSites } from "../store/site-rules";
import { summaryOf } from "../store/state";
import { RuleOptions, showsRules } from "./rules/RuleOptions";
import { SavedTables } from "./Saved";
import { SiteOptions } from "./sites/SiteOptions";

/** The default and the optimum come first, since most users want one of the two. */
const LISTED = [...BUILT_IN_OPTIONS].sort((a, b) => placeOf(a.id) - placeOf(b.id));
const NEW_METHOD = { id: "new", name: "A method of my own…" };

function placeOf(id: string): number {
  return id === "ldvam" ? 0 : id === "optimal" ? 1 : 2;
}

export function MethodChoice(): ReactElement {
  const { update } = useStore();
  const state = usePaneState();
  const open = useOpenView();
  const chosen = methodOf(state);
  const options = [...LISTED, ...ownOptions(useOwnMethods().methods, chosen), NEW_METHOD];
  const choose = (method: string): void =>
    method === NEW_METHOD.id ? open("myMethod") : update((now) => withOptions(now, { method }));
  return <Choice label="Method" value={chosen} options={options} onChange={choose} />;
}

export function Options(): ReactElement {
  const [shared, { update }, state] = [useShared(), useStore(), usePaneState()];
  const { form } = state;
  const [choosing, priced] = [isChoosingSites(state), candidatesOf(state)?.priced];
  // The site rules of a plain table are fetched only once its options are opened.
  const [opened, setOpened] = useState(false);
  const { objective, optimumSheet, live, demandIsCeiling, keepStock } = form.options;
  const hasRules = showsRules(state);
  const set = (options: Partial<SavedOptions>): void => update((now) => withOptions(now, options));
  return (
    <section aria-label="Method" className={shared.stack} style={{ gap: 2 }}>
      {hasRules && <RuleOptions />}
      {priced && <SiteOptions />}
      {!choosing && <MethodChoice />}
      <RadioGroup
        layout="horizontal"
        aria-label="Objective"
        style={{ marginLeft: -8 }}
        value={objective}
        onChange={(_, { value }) =>
          set(value === "max" ? { objective: "max" } : { objective: "min", demandIsCeiling: undefined })
        }
      >
        <Radio value="min" label="Minimise cost" />
        <Radio value="max" label="Maximise profit" />
      </RadioGroup>
      {objective === "max" && (
        <div style={{ marginLeft: -8 }}>
          <Checkbox
            label="Demand is a ceiling: serve only what pays"
            checked={demandIsCeiling === true}
            onChange={(_, { checked }) => set({ demandIsCeiling: checked === true || undefined })}
          />
        </div>
      )}
      {keepStock && (
        <div style={{ marginLeft: -8 }}>
          <Checkbox
            label="End with as much stock as at the start"
            checked
            onChange={() => set({ keepStock: undefined })}
          />
        </div>
      )}
      <Disclosure title="Options" open={choosing && priced === false} onToggle={setOpened}>
        {opened && !priced && <SiteOptions />}
        {opened && !hasRules && summaryOf(state, "ranges") && <RuleOptions />}
        <div style={{ marginLeft: -8 }} hidden={choosing}>
          <Checkbox
            label="Add the optimum's sheet when it is better"
            checked={optimumSheet}
            onChange={(_, { checked }) => set({ optimumSheet: checked === true })}
          />
          {!hasLists(form) && (
            <Checkbox
              label="Live sheet: formulas that follow edits"
              checked={live}
              onChange={(_, { checked }) => set({ live: checked === true })}
            />
          )}
        </div>
        <SavedTables />
      </Disclosure>
    </section>
  );
}
