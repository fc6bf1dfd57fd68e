import type { ReactElement } from "react";
import { attributesWith } from "../../../core/model/attributes";
import {
  type ColumnMeaning,
  holdsData,
  MEANING_GROUPS,
  MEANING_LABELS,
  type MeaningGroup,
  POSITION_MEANINGS,
} from "../../../input/mapping/meanings";

const OF_PLACES: readonly string[] = [
  ...MEANING_GROUPS.place.filter((id) => id !== "capacity"),
  "forcedOpen",
  "existing",
  "candidate",
];
const OF_LANES: readonly string[] = [...attributesWith({ owner: "route" }), "extra", "surcharge", "distance", "rate"];
const POSITIONS: readonly string[] = POSITION_MEANINGS;
const NAMES: readonly string[] = ["name", "from", "to", "product", "period", "carrier", "label", "type", "zone"];

/** A list of any kind can have some fifty meanings. Each is under the first of these titles that fits it. */
const SECTIONS: Readonly<Record<string, (id: ColumnMeaning) => boolean>> = {
  Names: (id) => NAMES.includes(id),
  "On a lane": (id) => OF_LANES.includes(id),
  "At a place": (id) => OF_PLACES.includes(id) && !POSITIONS.includes(id) && id !== "size",
  "Where a place is": (id) => POSITIONS.includes(id),
  Other: () => true,
};

const option = (id: ColumnMeaning): ReactElement => (
  <option key={id} value={id} disabled={id === "unknown"}>
    {MEANING_LABELS[id]}
  </option>
);

interface Props {
  readonly group: MeaningGroup;
  readonly current: ColumnMeaning;
  readonly numbersOnly?: boolean;
}

/** The options of a drop-down list of meanings. */
export function MeaningOptions({ group, current, numbersOnly }: Props): ReactElement {
  const offered = MEANING_GROUPS[group].filter((id) => !numbersOnly || holdsData(id));
  const ids = [...new Set([...offered, current])];
  if (group !== "list") return <>{ids.map(option)}</>;
  const isUnused = (id: ColumnMeaning): boolean => id === "ignored" || id === "unknown";
  const titles = Object.keys(SECTIONS);
  const under = (title: string): ColumnMeaning[] =>
    ids.filter((id) => !isUnused(id) && titles.find((other) => SECTIONS[other](id)) === title);
  return (
    <>
      {ids.filter(isUnused).map(option)}
      {titles.map(
        (title) =>
          under(title).length > 0 && (
            <optgroup key={title} label={title}>
              {under(title).map(option)}
            </optgroup>
          ),
      )}
    </>
  );
}
