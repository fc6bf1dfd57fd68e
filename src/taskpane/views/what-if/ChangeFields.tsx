import { Field, Input } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { PLACE_NUMBERS } from "../../../core/scenarios/scenario";
import { subjectLabel } from "../../../core/scenarios/wording";
import type { WhatIfChoices } from "../../../tasks/scenarios";
import { Choice } from "../../parts/Choice";
import { LABEL_WIDTH, useShared } from "../../parts/styles";
import { type ChangeForm, NO_CHANGE, takesKeys } from "./change-form";

interface Props {
  readonly choices: WhatIfChoices;
  readonly form: ChangeForm;
  readonly onChange: (form: ChangeForm) => void;
  readonly sweeping?: boolean;
}

/** A longer list is of no use, and slow to draw, so the name is typed instead. */
const LONGEST_LIST = 2000;

const CLOSINGS = [
  { id: "place", name: "Close a place" },
  { id: "route", name: "Close a route" },
];

const ACTIONS = [
  { id: "scale", name: "By a percentage" },
  { id: "set", name: "To a new value" },
];

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly type?: "number";
  readonly placeholder?: string;
  readonly unit?: string;
}

/** A labelled box to type in, in line with the drop-down lists. */
export function TextField({ label, onChange, unit, ...input }: TextFieldProps): ReactElement {
  const shared = useShared();
  return (
    <Field
      label={{ children: label, style: { margin: 0 } }}
      orientation="horizontal"
      style={{ gridTemplateColumns: `${LABEL_WIDTH} minmax(0, 1fr)`, columnGap: 4 }}
    >
      <Input
        {...input}
        step="any"
        className={shared.fill}
        contentAfter={unit}
        onChange={(_, { value }) => onChange(value)}
      />
    </Field>
  );
}

/** States one change. Only the fields that the chosen kind of change needs are shown. */
export function ChangeFields({ choices, form, onChange, sweeping }: Props): ReactElement {
  const shared = useShared();
  const { subject, action } = form;
  const numbers = [
    ...PLACE_NUMBERS.filter((number) => choices.holders[number].length > 0 || number === subject),
    "cost" as const,
  ];
  const subjects = [
    { id: "", name: "Choose…" },
    ...(sweeping ? [] : CLOSINGS),
    ...numbers.map((id) => ({ id, name: subjectLabel(id, choices.objective) })),
  ];
  const nameField = (
    key: "place" | "from" | "to" | "product" | "period",
    label: string,
    names: readonly string[],
    all: string,
  ): ReactElement => {
    const props = { label, value: form[key], onChange: (name: string) => onChange({ ...form, [key]: name }) };
    if (names.length > LONGEST_LIST) return <TextField {...props} placeholder={all} />;
    // A saved change may name a place that has gone, and the field must show what it holds.
    const listed = !form[key] || names.includes(form[key]) ? names : [form[key], ...names];
    return <Choice {...props} options={[{ id: "", name: all }, ...listed.map((name) => ({ id: name, name }))]} />;
  };
  const keyField = (key: "product" | "period", label: string, names: readonly string[], all: string): ReactNode =>
    takesKeys(form) && (names.length > 1 || form[key] !== "") && nameField(key, label, names, all);
  const numberField = (key: "value" | "last" | "points", label: string): ReactElement => (
    <TextField
      label={label}
      type="number"
      unit={action === "scale" && key !== "points" ? "%" : undefined}
      value={form[key]}
      onChange={(text) => onChange({ ...form, [key]: text })}
    />
  );
  const isRoute = subject === "route" || subject === "cost";
  const isNumber = subject !== "" && subject !== "place" && subject !== "route";
  return (
    <div className={shared.stack} style={{ gap: 4 }}>
      <Choice
        label={sweeping ? "Number" : "Change"}
        value={subject}
        options={subjects}
        onChange={(id) => onChange({ ...form, subject: id as ChangeForm["subject"], place: NO_CHANGE.place })}
      />
      {subject === "place" && nameField("place", "Place", choices.places, "Choose…")}
      {isNumber && !isRoute && nameField("place", "Place", choices.holders[subject], "All places")}
      {isRoute && nameField("from", "From", choices.senders, "Anywhere")}
      {isRoute && nameField("to", "To", choices.receivers, "Anywhere")}
      {keyField("product", "Product", choices.products, "All products")}
      {keyField("period", "Period", choices.periods, "All periods")}
      {isNumber && (
        <>
          <Choice
            label="How"
            value={action}
            options={ACTIONS}
            onChange={(id) => onChange({ ...form, action: id as ChangeForm["action"] })}
          />
          {numberField("value", sweeping ? "First" : action === "scale" ? "By" : "Value")}
          {sweeping && numberField("last", "Last")}
          {sweeping && numberField("points", "Points")}
        </>
      )}
    </div>
  );
}
