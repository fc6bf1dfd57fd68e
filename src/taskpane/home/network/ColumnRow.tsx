import { Button, Checkbox, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { boxName } from "../../../cells/sheet/area";
import { selectArea } from "../../../excel/selection";
import { type ColumnMeaning, holdsData, isMeaning } from "../../../input/mapping/meanings";
import { type ColumnDetails, type Grouping, GROUPINGS } from "../../../input/mapping/spec";
import type { ListColumn } from "../../../tasks/ranges-summary";
import { Place } from "../../parts/Place";
import { useShared } from "../../parts/styles";
import { MeaningOptions } from "./MeaningOptions";
import { ChoiceSetting, TextSetting } from "./Setting";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 2fr)", alignItems: "center", gap: "4px" },
  controls: { display: "flex", gap: "2px" },
  details: { gap: "4px", marginLeft: "4px", paddingLeft: "8px", borderLeft: `2px solid ${tokens.colorNeutralStroke2}` },
});

const GROUPING_NAMES: Record<Grouping, string> = {
  week: "Weeks",
  month: "Months",
  quarter: "Quarters",
  all: "One period",
};
const NAMES_PLACES: readonly ColumnMeaning[] = ["name", "from", "to"];

interface Props {
  readonly column: ListColumn;
  readonly details: ColumnDetails;
  /** Routes and places that were given as such have only a meaning for each column. */
  readonly hasDetails: boolean;
  readonly onChange: (details: ColumnDetails) => void;
}

function factorIn(text: string): number | undefined {
  const factor = text.trim() === "" ? 1 : Number(text.replace(/^(\d*),(\d{1,2}|\d{4,})$/, "$1.$2"));
  if (!(factor > 0 && factor < Infinity)) throw new Error("Enter a number above zero, such as 1000 or 0.5.");
  return factor === 1 ? undefined : factor;
}

/** Which rows count: ticks where the column has few values, and otherwise typed ones. */
function Filter({ column: { heading, values }, details, onChange }: Omit<Props, "hasDetails">): ReactElement {
  const shared = useShared();
  const { only } = details;
  if (!values || only?.some((value) => !values.includes(value))) {
    const valuesIn = (text: string): string[] => text.split(";").flatMap((part) => part.trim() || []);
    return (
      <TextSetting
        label="Keep only"
        of={heading}
        value={only?.join("; ") ?? ""}
        placeholder="A; B or FIRST..LAST"
        onChange={(text) => onChange({ ...details, only: valuesIn(text).length > 0 ? valuesIn(text) : undefined })}
      />
    );
  }
  const kept = only ?? values;
  function toggle(value: string): void {
    const next = values!.filter((other) => kept.includes(other) !== (other === value));
    onChange({ ...details, only: next.length === values!.length ? undefined : next });
  }
  return (
    <div role="group" aria-label={`Rows to keep by ${heading}`}>
      <p className={shared.muted}>Keep the rows with</p>
      {values.map((value) => (
        <Checkbox
          key={value}
          label={{ children: value, style: { fontSize: 12 } }}
          checked={kept.includes(value)}
          disabled={kept.length === 1 && kept[0] === value}
          onChange={() => toggle(value)}
        />
      ))}
    </div>
  );
}

function Details(props: Omit<Props, "hasDetails">): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const { column, details, onChange } = props;
  const { meaning = column.meaning, times, per, by, role } = details;
  const of = column.heading;
  return (
    <div className={mergeClasses(shared.stack, styles.details)}>
      {holdsData(meaning) && (
        <TextSetting
          label="Multiply by"
          of={of}
          value={String(times ?? "")}
          placeholder="1"
          onChange={(text) => onChange({ ...details, times: factorIn(text) })}
        />
      )}
      {meaning === "fixedCost" && (
        <ChoiceSetting
          label="Paid"
          of={of}
          value={per ?? ""}
          options={{ "": "Once", period: "In each period" }}
          onChange={(id) => onChange({ ...details, per: id ? "period" : undefined })}
        />
      )}
      {meaning === "period" && (
        <ChoiceSetting
          label="Group dates into"
          of={of}
          value={by ?? ""}
          options={{ "": "As they are", ...GROUPING_NAMES }}
          onChange={(id) => onChange({ ...details, by: GROUPINGS.find((grouping) => grouping === id) })}
        />
      )}
      {NAMES_PLACES.includes(meaning) && (
        <TextSetting
          label="Kind of place"
          of={of}
          value={role ?? ""}
          placeholder="such as Plant"
          onChange={(text) => onChange({ ...details, role: text.trim() || undefined })}
        />
      )}
      <Filter {...props} />
    </div>
  );
}

/** What one column was taken to mean, with a way to say otherwise. */
export function ColumnRow({ hasDetails, ...props }: Props): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const { column, details, onChange } = props;
  const { heading, area, group } = column;
  const { meaning = column.meaning, times, per, by, only, role } = details;
  const [toggled, setToggled] = useState<boolean>();
  // Whatever changes the numbers is in view unless the user puts it away.
  const isOpen = toggled ?? (times ?? per ?? by ?? only) !== undefined;
  function choose(chosen: string): void {
    if (!isMeaning(chosen)) return;
    const isFactorKept = holdsData(chosen) && times !== undefined;
    onChange({ meaning: chosen, only, ...(isFactorKept && { times }), ...(NAMES_PLACES.includes(chosen) && { role }) });
  }
  return (
    <>
      <div className={styles.row}>
        <span className={shared.muted}>
          <Place go={() => selectArea(area)}>{heading || boxName(area)}</Place>
        </span>
        <div className={styles.controls}>
          <Select
            size="small"
            className={shared.fill}
            aria-label={`Meaning of ${heading} ${boxName(area)}`}
            value={meaning}
            onChange={(_, { value }) => choose(value)}
          >
            <MeaningOptions group={group} current={meaning} />
          </Select>
          {hasDetails && (
            <Button
              size="small"
              appearance="subtle"
              icon={
                <span aria-hidden style={{ fontSize: 14 }}>
                  …
                </span>
              }
              aria-label={`More about ${heading}`}
              title="A factor, a filter or the grouping of dates"
              aria-expanded={isOpen}
              onClick={() => setToggled(!isOpen)}
            />
          )}
        </div>
      </div>
      {hasDetails && isOpen && <Details {...props} />}
    </>
  );
}
