/** The small labelled controls of a list's card. */
import { Input, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { failureOf } from "../../../tasks/failure";
import { Notice } from "../../parts/Notice";
import { useShared } from "../../parts/styles";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "minmax(0, 3fr) minmax(0, 7fr)", alignItems: "center", gap: "4px" },
});

interface Props {
  readonly label: string;
  /** The column or the list that it belongs to, for a screen reader. */
  readonly of: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Labelled({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <label className={useStyles().row}>
      <span className={useShared().muted}>{label}</span>
      {children}
    </label>
  );
}

/** `children` are the options, where `options` does not give them by their ids. */
export function ChoiceSetting(
  props: Props & { readonly options?: Readonly<Record<string, string>>; readonly children?: ReactNode },
): ReactElement {
  const shared = useShared();
  const { label, of, value, options = {}, onChange, children } = props;
  return (
    <Labelled label={label}>
      <Select
        size="small"
        className={shared.fill}
        aria-label={`${label}: ${of}`}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      >
        {Object.entries(options).map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
        {children}
      </Select>
    </Labelled>
  );
}

/** Each change has the lists read again, so the text is handed over on Enter or on leaving. `onChange` may refuse it. */
export function TextSetting({
  label,
  of,
  value,
  placeholder,
  onChange,
}: Props & { placeholder: string }): ReactElement {
  const shared = useShared();
  const [draft, setDraft] = useState<string>();
  const [trouble, setTrouble] = useState<string>();
  function commit(): void {
    try {
      if (draft !== undefined && draft !== value) onChange(draft);
      setDraft(undefined);
      setTrouble(undefined);
    } catch (error) {
      setTrouble(failureOf(error).message);
    }
  }
  return (
    <>
      <Labelled label={label}>
        <Input
          size="small"
          className={shared.fill}
          aria-label={`${label}: ${of}`}
          autoComplete="off"
          placeholder={placeholder}
          value={draft ?? value}
          onChange={(_, data) => setDraft(data.value)}
          onBlur={commit}
          onKeyDown={({ key }) => key === "Enter" && commit()}
        />
      </Labelled>
      {trouble && <Notice kind="error">{trouble}</Notice>}
    </>
  );
}
