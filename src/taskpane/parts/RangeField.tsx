import { Button, Input, Label, makeStyles } from "@fluentui/react-components";
import { useId, useRef, useState, type ReactElement } from "react";
import { failureOf } from "../../tasks/failure";
import { activeSheetName, selectedArea } from "../../excel/selection";
import { areaName, parseBox, quoteSheet } from "../../cells/sheet/area";
import { Notice } from "./Notice";
import { LABEL_WIDTH } from "./styles";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly onChange: (text: string) => void;
  /** Called in place of `onChange` when only the sheet's name is added to `typed`. */
  readonly onQualify: (typed: string, text: string) => void;
  readonly onEnter?: () => void;
}

const useStyles = makeStyles({
  field: {
    display: "grid",
    gridTemplateColumns: `${LABEL_WIDTH} minmax(0, 1fr) auto`,
    alignItems: "center",
    gap: "4px",
  },
});

const SELECTION_ICON = (
  <svg width="18" height="18" viewBox="0 0 18 18" fill="none" stroke="currentColor" aria-hidden>
    <rect x="1.5" y="2.5" width="13" height="11" rx="1" strokeDasharray="2.2 1.6" />
    <path d="M8 7.5l8.5 3.6-3.6 1.3-1.3 3.6z" fill="currentColor" strokeLinejoin="round" />
  </svg>
);

/** A range, typed or taken from the selection. */
export function RangeField({ label, value, placeholder, onChange, onQualify, onEnter }: Props): ReactElement {
  const [styles, id] = [useStyles(), useId()];
  const [trouble, setTrouble] = useState<string | null>(null);
  const sheet = useRef<Promise<string | null> | null>(null);

  function takeSelection(): void {
    setTrouble(null);
    selectedArea().then(
      (area) => onChange(areaName(area)),
      (error) => setTrouble(failureOf(error).message),
    );
  }

  /** A bare address means the sheet that was in front while it was typed, not the result sheet that soon will be. */
  function qualify(): void {
    const address = value.trim().replace(/^=/, "");
    if (!parseBox(address)) return;
    void sheet.current?.then((name) => name && onQualify(value, `${quoteSheet(name)}!${address.toUpperCase()}`));
  }

  const take = `Use the selection for ${label.toLowerCase()}`;
  return (
    <>
      <div className={styles.field}>
        <Label htmlFor={id}>{label}</Label>
        <Input
          id={id}
          value={value}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          onChange={(_, { value: text }) => {
            setTrouble(null);
            onChange(text);
          }}
          onFocus={() => {
            sheet.current = activeSheetName().catch(() => null);
          }}
          onBlur={qualify}
          onKeyDown={({ key }) => {
            if (key !== "Enter") return;
            qualify();
            onEnter?.();
          }}
        />
        <Button icon={SELECTION_ICON} aria-label={take} title={take} onClick={takeSelection} />
      </div>
      {trouble && <Notice kind="error">{trouble}</Notice>}
    </>
  );
}
