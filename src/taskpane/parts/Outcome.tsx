import { mergeClasses } from "@fluentui/react-components";
import { Fragment, useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { activateSheet } from "../../excel/selection";
import type { Job } from "../hooks/useJob";
import { usePaneState } from "../hooks/useStore";
import { Notice } from "./Notice";
import { Place } from "./Place";
import { FailureNotice } from "./Remarks";
import { RemoveLink } from "./RemoveLink";
import { useShared } from "./styles";

interface Props<Result> {
  readonly job: Job<Result>;
  /** Offered under a failure. */
  readonly remedy?: ReactNode;
  /** What to tell the user to do about a result that is out of date. */
  readonly again?: string;
  readonly children: (result: Result) => ReactNode;
}

/** A job's result or failure, announced and scrolled into view when it arrives. */
export function Outcome<Result>({ job, remedy, again = "Run it again.", children }: Props<Result>): ReactElement {
  const { result, failure, stale, retry } = job;
  const shared = useShared();
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (result || failure) place.current?.scrollIntoView({ block: result ? "start" : "nearest" });
  }, [result, failure]);
  return (
    <div ref={place} aria-live="polite" style={result || failure ? { scrollMargin: 12 } : { position: "absolute" }}>
      {failure && (
        <FailureNotice failure={failure} onRetry={retry}>
          {remedy}
        </FailureNotice>
      )}
      {result && (
        <section aria-label="Result" className={mergeClasses(shared.stack, shared.card)}>
          {stale && <Notice kind="warning">This is out of date: the cells have changed since. {again}</Notice>}
          {children(result)}
        </section>
      )}
    </div>
  );
}

function linksTo(names: readonly string[]): ReactNode {
  return names.map((name, at) => (
    <Fragment key={name}>
      {at > 0 && (at < names.length - 1 ? ", " : " and ")}
      <Place go={() => activateSheet(name)}>{name}</Place>
    </Fragment>
  ));
}

/** Links to a result's sheets. Remove takes the new ones back at once, which Ctrl+Z does only in a recent Excel. */
export function SheetLinks({ names }: { names: readonly string[] }): ReactElement | null {
  const [shared, { history }] = [useShared(), usePaneState()];
  const [removed, setRemoved] = useState<readonly string[] | null>(null);
  const { updated = [], edited = [] } = history.reports.find((report) => report.names === names) ?? {};
  const added = names.filter((name) => !updated.includes(name));
  if (names.length === 0) return null;
  return (
    <div className={shared.muted}>
      {updated.length > 0 && <>Updated {linksTo(updated)}. </>}
      {edited.length > 0 && (
        <>
          {linksTo(edited)} had been edited, and {edited.length === 1 ? "was" : "were"} left alone.{" "}
        </>
      )}
      {removed === names && `Removed ${added.join(" and ")}.`}
      {removed !== names && added.length > 0 && (
        <>
          Written to {linksTo(added)}. <RemoveLink names={added} onRemoved={() => setRemoved(names)} />
        </>
      )}
    </div>
  );
}
