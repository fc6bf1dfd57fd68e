import { Checkbox, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { type ColumnMeaning, holdsData, MEANING_LABELS, POSITION_MEANINGS } from "../../../input/mapping/meanings";
import { type ColumnDetails, detailsOf, type ListSpec, withChange } from "../../../input/mapping/spec";
import type { RangeKey } from "../../../input/ranges";
import type { ListColumn } from "../../../tasks/ranges-summary";
import { usePaneState, useStore } from "../../hooks/useStore";
import { useShared } from "../../parts/styles";
import { withMapping, withOptions, withoutList } from "../../store/form";
import { FormField } from "../FormField";
import { FormLink } from "../FormLink";
import { ColumnRow } from "./ColumnRow";
import { ListShape } from "./ListShape";

const useStyles = makeStyles({
  card: { padding: "3px 8px", borderRadius: tokens.borderRadiusMedium },
  summary: { cursor: "pointer", whiteSpace: "nowrap", overflow: "hidden", textOverflow: "ellipsis" },
  body: { gap: "6px", padding: "6px 0" },
});

const HOLDS = { shipments: "past shipments", rules: "rules", scenarios: "scenarios" };
const POSITIONS: readonly ColumnMeaning[] = POSITION_MEANINGS;
const OF_RATE_CARDS: readonly ColumnMeaning[] = ["leg", "fromDistance", "toDistance"];

/** What a list gives the problem, in a few words. */
function gistOf(meanings: readonly ColumnMeaning[]): string {
  if (meanings.some((meaning) => OF_RATE_CARDS.includes(meaning))) return "freight rates";
  const words = meanings.filter(holdsData).map((meaning) => MEANING_LABELS[meaning].toLowerCase());
  if (meanings.some((meaning) => POSITIONS.includes(meaning))) words.push("coordinates");
  return [...new Set(words)].join(", ") || (meanings.includes("label") ? "names" : "nothing used");
}

interface CardProps {
  readonly name: string;
  readonly gist: string;
  /** Opens the card when it turns true. */
  readonly open: boolean;
  readonly children: ReactNode;
}

/** A workbook may have hundreds of lists, so only an open card has its controls. */
function Card({ name, gist, open, children }: CardProps): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const [isOpen, setOpen] = useState(open);
  useEffect(() => {
    if (open) setOpen(true);
  }, [open]);
  return (
    <details
      aria-label={name}
      className={mergeClasses(shared.card, styles.card)}
      open={isOpen}
      onToggle={({ target, currentTarget }) => target === currentTarget && setOpen(currentTarget.open)}
    >
      <summary className={styles.summary} title={gist}>
        {name} <span className={shared.muted}>{gist}</span>
      </summary>
      {isOpen && <div className={mergeClasses(shared.stack, styles.body)}>{children}</div>}
    </details>
  );
}

interface Props {
  readonly id: RangeKey;
  readonly name: string;
  readonly columns: readonly ListColumn[];
}

/** The card of a range that was given as routes or as places. Its field is above, and its columns have only meanings. */
export function RangeCard({ name, columns }: Props): ReactElement {
  const { update } = useStore();
  const { meanings } = usePaneState().form.options;
  const meaningOf = ({ key, meaning }: ListColumn): ColumnMeaning => meanings?.[key] ?? meaning;
  return (
    <Card name={name} gist={gistOf(columns.map(meaningOf))} open={columns.some(({ meaning }) => meaning === "unknown")}>
      {columns.map((column) => (
        <ColumnRow
          key={column.key}
          column={column}
          details={{ meaning: meaningOf(column) }}
          hasDetails={false}
          onChange={({ meaning }) =>
            update((form) => withOptions(form, { meanings: { ...meanings, [column.key]: meaning! } }))
          }
        />
      ))}
    </Card>
  );
}

/** The card of a list of any kind. `read` is its mapping as it was last read, which what the user says then overtakes. */
export function ListCard({ id, name, columns, read }: Props & { readonly read: ListSpec | undefined }): ReactElement {
  const shared = useShared();
  const { update } = useStore();
  const { fields, said, options } = usePaneState().form;
  const own = options.mapping?.[id];
  const spec = withChange({ [id]: read }, { [id]: own })[id]!;
  const change = (to: ListSpec): void => update((form) => withMapping(form, (all) => withChange(all, { [id]: to })));
  const replace = (to: ListSpec): void => update((form) => withMapping(form, (all) => ({ ...all, [id]: to })));
  const headingOf = ({ key }: ListColumn): string => key.slice(id.length + 1);
  const detailsFor = (column: ListColumn): ColumnDetails => ({
    ...detailsOf(read?.columns?.[headingOf(column)] ?? column.meaning),
    ...(own?.columns?.[headingOf(column)] && { times: undefined, per: undefined, only: undefined, by: undefined }),
    ...detailsOf(own?.columns?.[headingOf(column)]),
  });

  /** Saying that one end of the lanes is the other turns them round. */
  function changeColumn(column: ListColumn, details: ColumnDetails): void {
    const before = detailsFor(column).meaning;
    const isTurned = [before, details.meaning].sort().join() === "from,to";
    const other = isTurned && columns.find((end) => detailsFor(end).meaning === details.meaning);
    const turned = other && { [headingOf(other)]: { ...detailsFor(other), meaning: before } };
    change({ leftOut: false, columns: { ...turned, [headingOf(column)]: details } });
  }

  /** A list may have been remembered as left out before its columns were worked out, so those are guessed now. */
  function takeBack(): void {
    const known = Object.entries(own?.columns ?? {}).filter(([, column]) => detailsOf(column).meaning !== "unknown");
    replace({ ...own, leftOut: false, settled: false, holds: undefined, columns: Object.fromEntries(known) });
  }

  const meanings = [
    ...columns.map((column) => detailsFor(column).meaning!),
    ...(spec.across ? [spec.across.meaning] : []),
  ];
  const isRemovable = id in said.fields || fields[id] === "";
  const leftOut = spec.holds ? `left out: ${HOLDS[spec.holds]}` : "left out";
  return (
    <Card name={name} gist={spec.leftOut ? leftOut : read ? gistOf(meanings) : ""} open={fields[id] === ""}>
      <FormField id={id} label="Range" placeholder="with headings" />
      {fields[id] && (
        <Checkbox
          label={{ children: "Leave this list out", style: { fontSize: 12 } }}
          checked={spec.leftOut ?? false}
          onChange={() => (spec.leftOut ? takeBack() : change({ leftOut: true }))}
        />
      )}
      {!spec.leftOut &&
        columns.map((column) => (
          <ColumnRow
            key={column.key}
            column={column}
            details={detailsFor(column)}
            hasDetails
            onChange={(details) => changeColumn(column, details)}
          />
        ))}
      {read && !spec.leftOut && <ListShape name={name} spec={spec} onChange={change} onReplace={replace} />}
      {(own || isRemovable) && (
        <p className={mergeClasses(shared.muted, shared.row)}>
          {own && (
            <FormLink change={(form) => withMapping(form, ({ [id]: _, ...rest }) => rest)}>Work it out again</FormLink>
          )}
          {isRemovable && <FormLink change={(form) => withoutList(form, id)}>Remove this range</FormLink>}
        </p>
      )}
    </Card>
  );
}
