import { lazy, Suspense, useEffect, useRef, type ReactElement, type ReactNode } from "react";
import type { Failure } from "../../tasks/failure";
import { useJobState } from "../hooks/useJob";
import { usePaneState, useStore } from "../hooks/useStore";
import { Notice } from "../parts/Notice";
import { FailureNotice, RemarkList, TakeIn } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import { Answers, hasAnswers } from "./Answers";

const ModelOffer = lazy(() => import(/* webpackChunkName: "model" */ "./model/ModelOffer"));

interface Props {
  /** A failure that should come into view. */
  readonly attention: Failure | null;
  /** One line on what was read. */
  readonly text?: string;
  /** Further remedies for a failure. */
  readonly remedy?: ReactNode;
  /** Shows the faults, in place of a plain list. */
  readonly faults?: ReactNode;
  readonly children?: ReactNode;
}

/** What came of reading the problem, of whichever kind: a line, the details, any faults, and the alternatives. */
export function Status({ attention, text, remedy, faults, children }: Props): ReactElement {
  const shared = useShared();
  const { form, inspection } = usePaneState();
  const { summary, failure, model, pending } = inspection;
  const isNew = (summary?.leftOut?.cells ?? 0) > form.accepted.cells;
  // Solve's own question has the same words and the same button.
  const asked = useJobState(useStore().solving).failure?.diagnostics ?? [];
  const isAsking = asked.some(({ kind, message }) => kind === "outgrown" || message === form.doubt?.message);
  const larger = summary && "larger" in summary ? summary.larger : undefined;
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (attention) place.current?.scrollIntoView({ block: "center" });
  }, [attention]);
  return (
    <div ref={place} className={shared.stack} style={{ gap: 6 }}>
      <p role="status" className={shared.heading} style={{ fontSize: 12, textWrap: "balance" }}>
        {pending ? "Reading the table…" : text}
      </p>
      {form.doubt && !failure && !isAsking && (
        <Notice kind="warning">
          <RemarkList remarks={[form.doubt]} />
        </Notice>
      )}
      {larger && !pending && !isAsking && (
        <Notice kind="warning" urgent={isNew && larger.description}>
          <span>The data goes on past these ranges. {larger.description}</span>
          <TakeIn />
        </Notice>
      )}
      {children}
      {failure && (
        <FailureNotice failure={failure} faults={faults} urgent={hasAnswers(failure.diagnostics)}>
          <Answers diagnostics={failure.diagnostics} />
          {remedy}
        </FailureNotice>
      )}
      <Suspense>{model && <ModelOffer model={model} />}</Suspense>
    </div>
  );
}
