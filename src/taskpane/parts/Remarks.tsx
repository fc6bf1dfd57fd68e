import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Failure } from "../../tasks/failure";
import { selectArea } from "../../excel/selection";
import { numberText } from "../../report/words";
import type { Diagnostic } from "../../cells/diagnostic";
import { usePaneState, useStore } from "../hooks/useStore";
import { confirmed, withGrowth } from "../store/form";
import { Notice } from "./Notice";
import { Place } from "./Place";
import { useShared } from "./styles";

/** A click anywhere on a remark selects its cells. */
export function RemarkText({ message, area }: Diagnostic): ReactNode {
  return area ? (
    <Place go={() => selectArea(area)} before={message}>
      Show
    </Place>
  ) : (
    message
  );
}

export function RemarkList({ remarks }: { remarks: readonly Diagnostic[] }): ReactElement {
  const shared = useShared();
  return (
    <ul className={shared.list} style={{ maxHeight: 220, overflowY: "auto" }}>
      {remarks.map((remark, at) => (
        <li key={`${at} ${remark.message}`}>
          <RemarkText {...remark} />
        </li>
      ))}
    </ul>
  );
}

export function Warnings({ remarks }: { remarks: readonly Diagnostic[] }): ReactElement | null {
  if (remarks.length === 0) return null;
  return (
    <Notice kind="warning">
      <RemarkList remarks={remarks} />
    </Notice>
  );
}

/** Extends the ranges to what the problem has grown by, and then calls `onDone`. */
export function TakeIn({ onDone }: { onDone?: () => void }): ReactElement | null {
  const { update } = useStore();
  const { summary, pending } = usePaneState().inspection;
  const larger = !pending && summary && "larger" in summary ? summary.larger : undefined;
  if (!larger) return null;
  const takeIn = (): void => {
    update((form) => withGrowth(form, larger));
    onDone?.();
  };
  return (
    <Button size="small" onClick={takeIn}>
      Take in the new cells
    </Button>
  );
}

export function GoOn({ onRetry }: { onRetry: () => void }): ReactElement {
  const { update } = useStore();
  function goOn(): void {
    update(confirmed);
    onRetry();
  }
  return (
    <Button size="small" onClick={goOn}>
      Go on with what was read
    </Button>
  );
}

interface FailureProps {
  readonly failure: Failure;
  /** Runs the task again, once the user has accepted a reading that it asked about. */
  readonly onRetry?: () => void;
  /** Whether to scroll it into view. */
  readonly urgent?: boolean;
  /** Shows the faults, in place of a plain list. */
  readonly faults?: ReactNode;
  readonly children?: ReactNode;
}

/** What went wrong, with every bad cell. `children` are the remedies that the pane can offer. */
export function FailureNotice({ failure, onRetry, urgent, faults, children }: FailureProps): ReactElement {
  const { message, diagnostics: remarks, count } = failure;
  return (
    <Notice kind={failure.asks ? "warning" : "error"} urgent={urgent}>
      {failure.asks && <strong>{message}</strong>}
      {count > 1 && <strong>{numberText(count)} things to fix. Click one to go there.</strong>}
      {remarks.length > 0 ? (faults ?? <RemarkList remarks={remarks} />) : <span>{message}</span>}
      {remarks.some(({ kind }) => kind === "outgrown") && <TakeIn onDone={onRetry} />}
      {failure.asks && onRetry && <GoOn onRetry={onRetry} />}
      {count > remarks.length && <span>These are the first {remarks.length}.</span>}
      {children}
    </Notice>
  );
}
