import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../../cells/diagnostic";
import { boxName } from "../../../cells/sheet/area";
import { answersOf, withChange } from "../../../input/mapping/spec";
import { usePaneState, useStore } from "../../hooks/useStore";
import { Notice } from "../../parts/Notice";
import { GoOn, RemarkList } from "../../parts/Remarks";
import { withMapping } from "../../store/form";

/** A doubt about the lists, with a button for each answer. `isBlocking` says that Solve has stopped for it. */
export function Question({ question, isBlocking }: { question: Diagnostic; isBlocking: boolean }): ReactElement {
  const { update, solve } = useStore();
  const { pending } = usePaneState().inspection;
  const { area, message } = question;
  return (
    <Notice kind="warning" urgent={`${isBlocking} ${message}`}>
      {isBlocking && <span>Nothing was solved, because the answer depends on this.</span>}
      {area && message.includes(boxName(area)) ? <RemarkList remarks={[question]} /> : <strong>{message}</strong>}
      {answersOf(question).map(({ label, change }) => (
        <Button
          key={label}
          size="small"
          style={{ textAlign: "left", justifyContent: "start" }}
          disabledFocusable={pending}
          onClick={() => update((form) => withMapping(form, (mapping) => withChange(mapping, change)))}
        >
          {label}
        </Button>
      ))}
      {isBlocking && <GoOn onRetry={() => solve()} />}
    </Notice>
  );
}
