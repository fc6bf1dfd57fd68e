import { Button, Checkbox, Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { areaName } from "../../../cells/sheet/area";
import { mentions } from "../../../cells/values/words";
import type { SavedOptions } from "../../../excel/saved/format";
import { selectArea } from "../../../excel/selection";
import type { RuleText } from "../../../input/rule-text";
import { usePaneState, useStore } from "../../hooks/useStore";
import { Place } from "../../parts/Place";
import { useShared } from "../../parts/styles";
import { type ProblemForm, withOptions } from "../../store/form";
import { summaryOf } from "../../store/state";
import { TextField } from "../../views/what-if/ChangeFields";
import { FormLink } from "../FormLink";
import { RuleEditor } from "./RuleEditor";

/** A rule as it was typed, for when it cannot be read back. */
const asTyped = ({ each, where, measure, atLeast, atMost }: RuleText): string =>
  [
    each && `For each ${each}`,
    where && `where ${where}`,
    measure,
    atLeast !== undefined && `at least ${atLeast}`,
    atMost !== undefined && `at most ${atMost}`,
  ]
    .filter(Boolean)
    .join(", ");

/** The cells that can be pointed out, by the option that holds their address. */
const SOURCES = {
  rulesAt: { label: "Rules", hint: "Its headings are Rule, For each, Where, Measure, At least and At most." },
  todayAt: {
    label: "Shipments",
    hint: "Past shipments, with two places and a quantity. A rule can then say Today = No.",
  },
};

function SourceField({
  label,
  hint,
  onDone,
}: {
  label: string;
  hint: string;
  onDone: (text?: string) => void;
}): ReactElement {
  const shared = useShared();
  const [text, setText] = useState("");
  function submit(event: { preventDefault(): void }): void {
    event.preventDefault();
    onDone(text.trim() || undefined);
  }
  return (
    <form className={shared.stack} style={{ gap: 4 }} onSubmit={submit}>
      <TextField label={label} placeholder="a sheet or a range" value={text} onChange={setText} />
      <p className={shared.muted}>{hint}</p>
      <div className={shared.row}>
        <Button size="small" type="submit">
          Use these
        </Button>
        <Button size="small" onClick={() => onDone()}>
          Cancel
        </Button>
      </div>
    </form>
  );
}

/** The rules, each as a sentence, with the ways to add more, and the choices for whole units and for a shortage. */
export default function RuleSection(): ReactElement {
  const shared = useShared();
  const { update } = useStore();
  const state = usePaneState();
  const [adding, setAdding] = useState<"rule" | keyof typeof SOURCES | null>(null);
  const { rulesAt, todayAt, rules = [], wholeUnits, fair, priceRules } = state.form.options;
  const summary = summaryOf(state, "ranges");
  const read = summary?.rules ?? [];
  const found = summary?.notices.find(({ kind, asks }) => kind === "rules" && asks)?.area;
  const changing = (options: Partial<SavedOptions>) => (form: ProblemForm) => withOptions(form, options);
  const set = (options: Partial<SavedOptions>): void => update(changing(options));
  const sentenceOf = (text: RuleText): string =>
    read.find((rule) => !rule.area && asTyped(rule.text) === asTyped(text))?.sentence ?? asTyped(text);
  const toggle = (option: "wholeUnits" | "fair" | "priceRules", label: string, isOn?: boolean): ReactElement => (
    <Checkbox
      label={label}
      checked={isOn === true}
      onChange={(_, { checked }) => set({ [option]: checked === true || undefined })}
    />
  );
  const link = (what: typeof adding, label: string): ReactElement => (
    <Link as="button" inline style={{ fontSize: "inherit" }} onClick={() => setAdding(what)}>
      {label}
    </Link>
  );
  return (
    <section aria-label="Rules" className={shared.stack} style={{ gap: 6, margin: "4px 0" }}>
      <h2 className={shared.heading}>Rules</h2>
      {found && (
        <div className={shared.row}>
          <Button
            size="small"
            appearance="primary"
            onClick={() => set({ rulesAt: mentions(found.sheet, "rule") ? found.sheet : areaName(found) })}
          >
            Keep the rules on {found.sheet}
          </Button>
          <Button size="small" onClick={() => set({ rulesAt: null })}>
            Leave them out
          </Button>
        </div>
      )}
      {(rulesAt || rules.length > 0) && (
        <ul aria-label="Rules to keep" className={shared.list} style={{ gap: 4 }}>
          {read.flatMap(({ text, sentence, area }) =>
            area ? (
              <li key={area.row} className={shared.muted}>
                <Place go={() => selectArea(area)}>{text.name ?? `Row ${area.row + 1}`}</Place>: {sentence}
              </li>
            ) : (
              []
            ),
          )}
          {rulesAt && (
            <li className={shared.muted}>
              From {rulesAt}. <FormLink change={changing({ rulesAt: null })}>Stop using these</FormLink>
            </li>
          )}
          {rules.map((text, at) => (
            <li key={at} className={shared.muted}>
              {sentenceOf(text)}{" "}
              <FormLink
                change={changing({ rules: rules.length > 1 ? rules.filter((other) => other !== text) : undefined })}
              >
                Remove
              </FormLink>
            </li>
          ))}
        </ul>
      )}
      {adding === "rule" && (
        <RuleEditor
          onDone={(text) => {
            setAdding(null);
            if (text) set({ rules: [...rules, text] });
          }}
        />
      )}
      {adding && adding !== "rule" && (
        <SourceField
          {...SOURCES[adding]}
          onDone={(text) => {
            setAdding(null);
            if (text) set({ [adding]: text });
          }}
        />
      )}
      {!adding && (
        <p className={shared.muted}>
          {link("rule", "Add a rule")}
          {!rulesAt && !found && <>, {link("rulesAt", "use a sheet of rules")}</>}
          {!todayAt && !summary?.isTender && <>, {link("todayAt", "mark today's routes")}</>}.
          {todayAt && (
            <>
              {" "}
              Today&apos;s routes are those in {todayAt}.{" "}
              <FormLink change={changing({ todayAt: undefined })}>Forget those</FormLink>
            </>
          )}
        </p>
      )}
      <div className={shared.stack} style={{ marginLeft: -8, gap: 0 }}>
        {toggle("wholeUnits", summary?.isTender ? "Whole loads only" : "Whole units only", wholeUnits)}
        {(fair || !summary?.isTender) && toggle("fair", "Share any shortage fairly", fair)}
        {priceRules && read.length > 0 && toggle("priceRules", "Show what each rule costs", priceRules)}
      </div>
    </section>
  );
}
