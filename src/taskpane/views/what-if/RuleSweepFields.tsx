import type { ReactElement } from "react";
import type { RuleLimit } from "../../../tasks/scenarios";
import { Choice } from "../../parts/Choice";
import { useShared } from "../../parts/styles";
import { TextField } from "./ChangeFields";

export interface RuleSweepForm {
  /** The limit's place among those on offer. */
  readonly limit: string;
  readonly first: string;
  readonly last: string;
  readonly points: string;
}

export const NO_RULE_SWEEP: RuleSweepForm = { limit: "0", first: "", last: "", points: "6" };

interface Props {
  readonly limits: readonly RuleLimit[];
  readonly form: RuleSweepForm;
  readonly onChange: (form: RuleSweepForm) => void;
}

/** Which limit of which rule is swept, and over what range. */
export function RuleSweepFields({ limits, form, onChange }: Props): ReactElement {
  const shared = useShared();
  const chosen = limits[Number(form.limit)] ?? limits[0];
  const field = (key: keyof RuleSweepForm): { value: string; onChange(text: string): void } => ({
    value: form[key],
    onChange: (text) => onChange({ ...form, [key]: text }),
  });
  const unit = chosen.isShare ? "%" : undefined;
  return (
    <div className={shared.stack} style={{ gap: 4 }}>
      <Choice
        label="Limit"
        options={limits.map(({ label }, at) => ({ id: String(at), name: label }))}
        {...field("limit")}
      />
      <p className={shared.muted}>Now: {chosen.sentence}</p>
      <TextField label="First" type="number" unit={unit} {...field("first")} />
      <TextField label="Last" type="number" unit={unit} {...field("last")} />
      <TextField label="Points" type="number" {...field("points")} />
    </div>
  );
}
