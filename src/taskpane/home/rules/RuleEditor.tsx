import { Button, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { RuleText } from "../../../input/rule-text";
import type { RuleChoices } from "../../../tasks/rules/choices";
import { useJob } from "../../hooks/useJob";
import { useOnOpen } from "../../hooks/useOnOpen";
import { useStore } from "../../hooks/useStore";
import { Choice } from "../../parts/Choice";
import { FailureNotice } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { TextField } from "../../views/what-if/ChangeFields";
import { COUNT, NO_RULE, type RuleDraft, textOf } from "./draft";

const SIGNS = [
  { id: "=", name: "is" },
  { id: "<>", name: "is not" },
  { id: "<=", name: "is at most" },
  { id: ">=", name: "is at least" },
  { id: "<", name: "is below" },
  { id: ">", name: "is above" },
];

const listed = (names: readonly string[], prefix = ""): { id: string; name: string }[] =>
  names.map((name) => ({ id: prefix + name, name: prefix + name }));

/** Puts one rule together from the problem's own columns. `onDone` gets it once it has been checked, or else nothing. */
export function RuleEditor({ onDone }: { onDone: (text?: RuleText) => void }): ReactElement {
  const shared = useShared();
  const { engine, request } = useStore();
  const reading = useJob<RuleChoices>();
  const checking = useJob<null>();
  const [draft, setDraft] = useState(NO_RULE);
  useOnOpen(() => reading.start(async (control) => engine.run("ruleChoices", await request(control), control)));
  const columns = reading.result?.columns ?? [];
  const [numbers, words] = [true, false].map((is) =>
    columns.filter(({ isNumeric }) => isNumeric === is).map(({ name }) => name),
  );
  const chosen = columns.find(({ name }) => name === draft.column);
  const field = (
    key: keyof RuleDraft,
    reset?: Partial<RuleDraft>,
  ): { value: string; onChange(value: string): void } => ({
    value: draft[key],
    onChange(value) {
      checking.forget();
      setDraft({ ...draft, ...reset, [key]: value });
    },
  });
  const add = (): void =>
    checking.start(async (control) => {
      const text = textOf(draft);
      await engine.run("checkRule", { table: await request(), text }, control);
      onDone(text);
      return null;
    });
  const unit = draft.measure === "Share" ? "%" : undefined;
  const others = words
    .filter((name) => name !== draft.column)
    .map((name) => ({ id: name, name: `the same as ${name}` }));
  const failure = reading.failure ?? checking.failure;
  return (
    <div role="group" aria-label="New rule" className={mergeClasses(shared.stack, shared.card)} style={{ gap: 4 }}>
      {reading.progress && <p className={shared.muted}>Reading the columns…</p>}
      {reading.result && (
        <>
          <Choice
            label="Measure"
            options={[...listed(["Quantity", "Share"]), ...listed(words, COUNT), ...listed(numbers, "Total ")]}
            {...field("measure")}
          />
          <Choice
            label="For each"
            options={[{ id: "", name: "The whole plan" }, ...listed(words)]}
            {...field("each", { thenEach: "" })}
          />
          {draft.each && (
            <Choice
              label="And each"
              options={[{ id: "", name: "Nothing else" }, ...listed(words.filter((name) => name !== draft.each))]}
              {...field("thenEach")}
            />
          )}
          <Choice
            label="Where"
            options={[{ id: "", name: "Everywhere" }, ...listed([...words, ...numbers])]}
            {...field("column", { sign: "=", value: "" })}
          />
          {chosen && <Choice label="Test" options={chosen.isNumeric ? SIGNS : SIGNS.slice(0, 2)} {...field("sign")} />}
          {chosen?.values && (
            <Choice
              label="Value"
              options={[{ id: "", name: "Choose…" }, ...listed(chosen.values), ...others]}
              {...field("value")}
            />
          )}
          {chosen && !chosen.values && <TextField label="Value" {...field("value")} />}
          {!draft.measure.startsWith(COUNT) && (
            <TextField label="At least" type="number" unit={unit} {...field("atLeast")} />
          )}
          <TextField label="At most" type="number" unit={unit} {...field("atMost")} />
        </>
      )}
      {failure && <FailureNotice failure={failure} />}
      <div className={shared.row} style={{ marginTop: 4 }}>
        <Button
          size="small"
          appearance="primary"
          disabledFocusable={!reading.result || checking.progress !== null}
          onClick={add}
        >
          Add the rule
        </Button>
        <Button size="small" onClick={() => onDone()}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
