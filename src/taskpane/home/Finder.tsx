import { Button, mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Failure } from "../../tasks/failure";
import { usePaneState, useStore } from "../hooks/useStore";
import { Notice } from "../parts/Notice";
import { useShared } from "../parts/styles";
import { isEmpty, withNewList } from "../store/form";
import { withChoice } from "../store/guess";
import { FormLink } from "./FormLink";

/** The way to find a problem at the selection, and what the last search has to say. */
export function Finder({ attention }: { attention: Failure | null }): ReactElement {
  const [shared, { find, update }] = [useShared(), useStore()];
  const { choices, hint, form } = usePaneState();
  return (
    <>
      <div className={shared.row} style={{ flexWrap: "nowrap" }}>
        <p className={mergeClasses(shared.muted, shared.fill)}>Click any cell of your table.</p>
        <Button size="small" style={{ flexShrink: 0 }} onClick={() => void find()}>
          Find table
        </Button>
      </div>
      {hint && (
        <Notice kind="error" urgent={hint}>
          <span>{hint}</span>
          {isEmpty(form) && (
            <span>
              For a company's lists, <FormLink change={withNewList}>add them one by one</FormLink>.
            </span>
          )}
        </Notice>
      )}
      {form.strayClick && !hint && !isEmpty(form) && (
        <Notice kind="warning">
          The cells that you clicked were not recognised, so Solve still means the problem below.
        </Notice>
      )}
      {choices.length > 0 && (
        <Notice kind="warning" urgent={attention ?? choices}>
          <strong>This can be read in more than one way. Which is yours?</strong>
          {choices.map((reading) => (
            <Button
              key={reading.description}
              size="small"
              style={{ textAlign: "left", justifyContent: "start" }}
              onClick={() => update((form) => withChoice(form, reading))}
            >
              {reading.description}
            </Button>
          ))}
        </Notice>
      )}
    </>
  );
}
