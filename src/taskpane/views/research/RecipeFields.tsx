import { Checkbox, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { FullRecipe, Slip } from "../../../recipes/recipe";
import { Choice } from "../../parts/Choice";
import { Disclosure } from "../../parts/Disclosure";
import { useShared } from "../../parts/styles";
import type { Draft } from "./draft";

const LINES: Record<FullRecipe["lines"], string> = {
  both: "Rows and columns",
  rows: "Rows only",
  columns: "Columns only",
  "skip-dummy": "The dummy's side, without it",
  "one-side": "The first winner's side",
};
const DUMMIES: Record<FullRecipe["dummy"], string> = { zero: "Costs 0", largest: "Has the largest cost" };

const optionsOf = (names: Record<string, string>): { id: string; name: string }[] =>
  Object.entries(names).map(([id, name]) => ({ id, name }));

const useStyles = makeStyles({
  formula: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
  slip: { display: "block", overflowWrap: "anywhere" },
});

function SlipText({ slip: { field, place, message } }: { slip: Slip }): ReactElement {
  const styles = useStyles();
  return (
    <span className={styles.slip}>
      {place && (field === "ties" || place.end - place.start < place.formula.length) && (
        <code className={styles.slip}>
          {place.formula.slice(0, place.start)}
          <mark>{place.formula.slice(place.start, place.end)}</mark>
          {place.formula.slice(place.end)}
        </code>
      )}
      {message}
    </span>
  );
}

interface Props {
  readonly draft: Draft;
  readonly slip?: Slip;
  readonly onChange: (change: Partial<Draft>) => void;
}

export function RecipeFields({ draft, slip, onChange }: Props): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const faultIn = (field: Slip["field"]): ReactElement | undefined =>
    slip?.field === field ? <SlipText slip={slip} /> : undefined;
  const text = (field: "name" | "score" | "penalty" | "ties", label: string, hint?: string): ReactElement => (
    <Field
      label={label}
      hint={faultIn(field) ? undefined : hint}
      validationMessage={faultIn(field)}
      validationMessageIcon={null}
    >
      <Input
        className={shared.fill}
        input={{ className: field === "name" ? undefined : styles.formula }}
        value={draft[field]}
        spellCheck={false}
        autoComplete="off"
        onChange={(_, { value }) => onChange({ [field]: value })}
      />
    </Field>
  );
  const isUsual = draft.lines === "both" && draft.dummy === "zero" && !draft.rescore;
  return (
    <div className={shared.stack} style={{ gap: 6 }}>
      {text("name", "Name")}
      {text("score", "Score of a cell", "From cost, rowMin, colMin, rowMax, colMax, supply and demand.")}
      {text(
        "penalty",
        "Penalty of a line",
        "The largest wins. From costs (the line's scores) and its best cell's score, cost and shipment.",
      )}
      {text("ties", "Tie rule", "The least wins. From the same names, with a comma before each further rule.")}
      <div className={shared.row} style={{ flexWrap: "nowrap", gap: 4, alignItems: "end" }}>
        <Field label="Shortlist" validationState={faultIn("shortlist") && "error"} style={{ width: 74 }}>
          <Input
            type="number"
            min={1}
            className={shared.fill}
            value={draft.size}
            onChange={(_, { value }) => onChange({ size: value })}
          />
        </Field>
        <Select
          aria-label="What the shortlist counts"
          className={shared.fill}
          value={draft.unit}
          onChange={(_, { value }) => onChange({ unit: value as Draft["unit"] })}
        >
          <option value="levels">highest distinct penalties</option>
          <option value="lines">lines, by penalty</option>
        </Select>
      </div>
      <Disclosure title="Lines, dummy and rescoring" open={!isUsual}>
        <Choice
          label="Competing"
          value={draft.lines}
          options={optionsOf(LINES)}
          onChange={(id) => onChange({ lines: id as Draft["lines"] })}
        />
        <Choice
          label="Dummy"
          value={draft.dummy}
          options={optionsOf(DUMMIES)}
          onChange={(id) => onChange({ dummy: id as Draft["dummy"] })}
        />
        <Checkbox
          label="Score again at every step"
          style={{ marginLeft: -8 }}
          checked={draft.rescore}
          onChange={(_, { checked }) => onChange({ rescore: checked === true })}
        />
      </Disclosure>
    </div>
  );
}
