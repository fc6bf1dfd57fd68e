import type { ReactElement } from "react";
import { boxName, parseArea } from "../../../cells/sheet/area";
import { keysOfPart, NETWORK_PARTS, type NetworkPart, type RangeKey } from "../../../input/ranges";
import { counted } from "../../../report/words";
import type { ListColumn } from "../../../tasks/ranges-summary";
import { usePaneState } from "../../hooks/useStore";
import { Disclosure } from "../../parts/Disclosure";
import { useShared } from "../../parts/styles";
import { summaryOf } from "../../store/state";
import { ListCard, RangeCard } from "./ListCard";

const LABELS: Record<NetworkPart, string> = { routes: "Routes", places: "Places", lists: "List" };
/** More lists than this that were left out unasked are put away together. */
const MOST_LEFT_OUT = 4;

export const rangeLabel = (part: NetworkPart, at: number): string => LABELS[part] + (at > 0 ? ` ${at + 1}` : "");

/** A list is called by its sheet, and by its cells too where the sheet has several. */
function namesOf(texts: readonly string[]): string[] {
  const areas = texts.map((text) => parseArea(text, ""));
  return areas.map((area, at) => {
    if (!area) return texts[at] || "New list";
    const isShared = areas.some((other) => other !== area && other?.sheet === area.sheet);
    return isShared ? `${area.sheet} ${boxName(area)}` : area.sheet;
  });
}

/** One collapsed card for each of the problem's ranges. */
export function Cards(): ReactElement {
  const shared = useShared();
  const state = usePaneState();
  const { fields, options } = state.form;
  const summary = summaryOf(state, "ranges");
  const columnsOf = (id: RangeKey): ListColumn[] =>
    summary?.columns?.filter(({ key }) => key.startsWith(`${id}:`)) ?? [];
  // Blank fields of routes and places are passed over when the columns are given their keys.
  const ranges = NETWORK_PARTS.filter((part) => part !== "lists").flatMap((part) =>
    keysOfPart(fields, part)
      .flatMap((key, at) => (fields[key]?.trim() ? rangeLabel(part, at) : []))
      .map((name, at) => ({ id: `${part}${at + 1}` as const, name })),
  );
  const keys = keysOfPart(fields, "lists");
  const names = namesOf(keys.map((key) => fields[key]!));
  const card = (id: RangeKey): ReactElement => (
    <ListCard key={id} id={id} name={names[keys.indexOf(id)]} columns={columnsOf(id)} read={summary?.lists?.[id]} />
  );
  const isLeftOut = (id: RangeKey): boolean =>
    (options.mapping?.[id]?.leftOut ?? summary?.lists?.[id]?.leftOut) === true;
  const unasked = keys.filter((id) => isLeftOut(id) && (options.mapping?.[id]?.settled ?? !options.mapping?.[id]));
  const away = unasked.length > MOST_LEFT_OUT ? unasked : [];
  return (
    <div role="group" aria-label="Lists" className={shared.stack} style={{ gap: 4 }}>
      {ranges.map(
        ({ id, name }) =>
          columnsOf(id).length > 0 && <RangeCard key={id} id={id} name={name} columns={columnsOf(id)} />,
      )}
      {keys.filter((id) => !away.includes(id)).map(card)}
      {away.length > 0 && <Disclosure title={`${counted(away.length, "list")} left out`}>{away.map(card)}</Disclosure>}
    </div>
  );
}
