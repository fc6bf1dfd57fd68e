import { makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { selectArea } from "../../../excel/selection";
import { isMeaning, MEANING_GROUPS, MEANING_LABELS } from "../../../input/mapping/meanings";
import type { Column } from "../../../input/mapping/options";
import { boxName } from "../../../cells/sheet/area";
import { usePaneState, useStore } from "../../hooks/useStore";
import { Disclosure } from "../../parts/Disclosure";
import { Place } from "../../parts/Place";
import { useShared } from "../../parts/styles";
import { withOptions } from "../../store/form";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)", alignItems: "center", gap: "6px" },
});

/** What each column of a network was taken to mean, with a way to say otherwise. */
export function Meanings({ columns }: { columns: readonly Column[] }): ReactElement {
  const [styles, shared, { update }] = [useStyles(), useShared(), useStore()];
  const { meanings } = usePaneState().form.options;
  function correct(key: string, meaning: string): void {
    if (isMeaning(meaning)) update((form) => withOptions(form, { meanings: { ...meanings, [key]: meaning } }));
  }
  return (
    <Disclosure title="What each column means" open={columns.some(({ meaning }) => meaning === "unknown")}>
      {columns.map(({ key, heading, area, meaning, group }) => (
        <div key={key} className={styles.row}>
          <span className={shared.muted} style={{ overflowWrap: "anywhere" }}>
            {heading} <Place go={() => selectArea(area)}>{boxName(area)}</Place>
          </span>
          <Select
            size="small"
            className={shared.fill}
            aria-label={`Meaning of ${heading} ${boxName(area)}`}
            value={meanings?.[key] ?? meaning}
            onChange={(_, { value }) => correct(key, value)}
          >
            {[...new Set([...MEANING_GROUPS[group], meaning])].map((id) => (
              <option key={id} value={id} disabled={id === "unknown"}>
                {MEANING_LABELS[id]}
              </option>
            ))}
          </Select>
        </div>
      ))}
    </Disclosure>
  );
}
