import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../../cells/diagnostic";
import { answersOf, withChange } from "../../../input/mapping/spec";
import { usePaneState, useStore } from "../../hooks/useStore";
import { Notice } from "../../parts/Notice";
import { GoOn, RemarkText } from "../../parts/Remarks";
import { withMapping } from "../../store/form";

/** A doubt about the lists, with a button for each answer. `isBlocking` says that Solve has stopped for it. */
export function Question({ question, isBlocking }: { question: Diagnostic; isBlocking: boolean }): ReactElement {
  const { update, solve } = useStore();
  const { pending } = usePaneState().inspection;
  return (
    <Notice kind="warning" urgent={`${isBlocking} ${question.message}`}>
      {isBlocking && <span>Nothing was solved, because the answer depends on this.</span>}
      <strong>
        <RemarkText {...question} />
      </strong>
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
