import { Button } from "@fluentui/react-components";
import { memo, Suspense, useCallback, useEffect, useRef, type ReactElement } from "react";
import { answersOf } from "../../input/mapping/spec";
import type { Failure } from "../../tasks/failure";
import { useJobState } from "../hooks/useJob";
import { usePaneState, useStore } from "../hooks/useStore";
import { ActionBar } from "../parts/ActionBar";
import { Outcome } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { useShared } from "../parts/styles";
import { isEmpty, withOptions } from "../store/form";
import type { ViewName } from "../views";
import { Examples } from "./Examples";
import { Finder } from "./Finder";
import { useResultView, viewOf } from "./kinds";
import { NextSteps } from "./NextSteps";
import { SavedNotice } from "./Saved";
import { Welcome } from "./Welcome";

interface Props {
  readonly hidden: boolean;
  readonly onOpen: (view: ViewName) => void;
}

// These two parts are memoised, since a large solve reports its progress dozens of times.
const Problem = memo(function Problem({
  attention,
  choosing,
}: Record<"attention" | "choosing", Failure | null>): ReactElement {
  const [shared, { form }] = [useShared(), usePaneState()];
  const { Fields, Options } = viewOf(form.kind);
  return (
    <>
      <SavedNotice />
      <section aria-label="Table" className={shared.stack} style={{ gap: 6 }}>
        <Finder attention={choosing} />
        <Suspense>
          <Fields attention={attention} />
        </Suspense>
      </section>
      {isEmpty(form) && <Welcome />}
      <Options />
    </>
  );
});

const Further = memo(function Further({ onOpen }: Pick<Props, "onOpen">): ReactElement {
  const { form } = usePaneState();
  return (
    <>
      <NextSteps onOpen={onOpen} />
      {!isEmpty(form) && <Examples />}
    </>
  );
});

/** The first page: the problem, its options and Solve. */
export function Home({ hidden, onOpen }: Props): ReactElement {
  const store = useStore();
  const { form, inspection, choices } = usePaneState();
  const job = useJobState(store.solving);
  const opener = useRef<Element | null>(null);
  const { failure, progress } = job;
  const { Card, Running } = useResultView(form.kind, progress !== null, job.result !== null) ?? {};

  const open = useCallback(
    (view: ViewName): void => {
      opener.current = document.activeElement;
      onOpen(view);
    },
    [onOpen],
  );

  function shareFairly(): void {
    store.update((now) => withOptions(now, { fair: true }));
    store.solve();
  }

  // Coming back from a view returns the keyboard's focus to the button that opened it.
  useEffect(() => {
    if (!hidden && opener.current instanceof HTMLElement) opener.current.focus();
  }, [hidden]);

  // The problem's own faults and questions are already on show beside its fields, so Solve does not repeat them.
  const isAsked = failure?.asks && failure.diagnostics.some((question) => answersOf(question).length > 0);
  const repeated = failure !== null && (isAsked || failure.message === inspection.failure?.message);
  const choosing = choices.length > 0 ? failure : null;
  return (
    <Page
      title="LD-VAM"
      hidden={hidden}
      corner={
        <Button size="small" appearance="subtle" onClick={() => open("help")}>
          Help
        </Button>
      }
      footer={<ActionBar repeatable label="Solve" job={job} onRun={() => store.solve()} />}
    >
      <Problem attention={repeated ? failure : null} choosing={choosing} />
      {Running && progress?.soFar !== undefined && <Running soFar={progress.soFar} />}
      <Outcome
        again="Solve again."
        job={{ ...job, result: Card ? job.result : null, failure: repeated || choosing ? null : failure }}
        remedy={
          failure?.canShipLess && (
            <>
              <Button size="small" onClick={() => store.shipMost(failure.message)}>
                Ship as much as possible
              </Button>
              {form.kind === "ranges" && !form.options.fair && (
                <Button size="small" onClick={shareFairly}>
                  Share the shortage fairly
                </Button>
              )}
            </>
          )
        }
      >
        {(result) => Card && <Card result={result} />}
      </Outcome>
      <Further onOpen={open} />
    </Page>
  );
}
