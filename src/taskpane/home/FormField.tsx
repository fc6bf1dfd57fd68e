import type { ReactElement } from "react";
import type { RangeKey } from "../../input/ranges";
import { usePaneState, useStore } from "../hooks/useStore";
import { RangeField } from "../parts/RangeField";
import { withField, withQualifiedField } from "../store/form";

interface Props {
  readonly id: RangeKey;
  readonly label: string;
  readonly placeholder?: string;
}

/** One of the form's ranges. */
export function FormField({ id, label, placeholder }: Props): ReactElement {
  const [{ update, solve }, { form }] = [useStore(), usePaneState()];
  return (
    <RangeField
      label={label}
      value={form.fields[id] ?? ""}
      placeholder={placeholder ?? (id === "rate" ? "a number or a cell" : "optional")}
      onChange={(text) => update((now) => withField(now, id, text))}
      onQualify={(typed, text) => update((now) => withQualifiedField(now, id, typed, text))}
      onEnter={() => solve()}
    />
  );
}
