import { Button } from "@fluentui/react-components";
import { lazy, Suspense, type ReactElement } from "react";
import { numberText } from "../../../core/format";
import { selectArea } from "../../../excel/selection";
import type { Failure } from "../../../tasks/failure";
import type { DialogLine, ModelSummary, OtherReading } from "../../../tasks/saved-model/summary";
import { useJobState } from "../../hooks/useJob";
import { usePaneState, useStore } from "../../hooks/useStore";
import { Disclosure } from "../../parts/Disclosure";
import { Notice } from "../../parts/Notice";
import { Place } from "../../parts/Place";
import { Warnings } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { blankTable, type ProblemForm } from "../../store/form";
import { withTableForModel } from "../../store/guess";
import { summaryOf } from "../../store/state";
import { FormLink } from "../FormLink";
import { Status } from "../Status";

const PutInCells = lazy(() => import(/* webpackChunkName: "model" */ "./PutInCells"));

const MOST_LINES = 50;

function Lines({ title, lines }: { title: string; lines: readonly DialogLine[] }): ReactElement | null {
  const shared = useShared();
  if (lines.length === 0) return null;
  return (
    <div className={shared.muted}>
      <strong>{title}</strong>
      {lines.slice(0, MOST_LINES).map(({ text, area }, at) => (
        <div key={at}>
          <Place go={() => selectArea(area)}>{text}</Place>
        </div>
      ))}
      {lines.length > MOST_LINES && `And ${numberText(lines.length - MOST_LINES)} more.`}
    </div>
  );
}

/** The way to our own reading of the cells. It is only a link while both come to the same total. */
function Tables({ tables, agrees }: ModelSummary): ReactElement {
  const [shared, { update }] = [useShared(), useStore()];
  const choose = (table: OtherReading) => (form: ProblemForm) => withTableForModel(form, table);
  if (agrees || tables.length === 0) {
    return (
      <p className={shared.muted}>
        {agrees && "The table on its own comes to the same total. "}
        <FormLink change={agrees ? choose(tables[0]) : blankTable}>
          {agrees ? "Use the table" : "Give a table's ranges instead"}
        </FormLink>
      </p>
    );
  }
  return (
    <Notice kind="warning">
      <span>The cells can also be read without the model.</span>
      {tables.map((table) => (
        <Button key={table.reading.description} size="small" onClick={() => update(choose(table))}>
          {table.total === undefined
            ? `Use ${table.reading.description}`
            : `Use the table (${numberText(table.total)})`}
        </Button>
      ))}
      <span>
        <FormLink change={blankTable}>Give a table's ranges instead</FormLink>
      </span>
    </Notice>
  );
}

/** A saved Solver model as its dialog states it, with its slips. */
export default function ModelFields({ attention }: { attention: Failure | null }): ReactElement {
  const [shared, state] = [useShared(), usePaneState()];
  const { result } = useJobState(useStore().solving);
  const sheet = state.form.model?.modelSheet;
  const summary = summaryOf(state, "model");
  const outline = summary?.outline;
  return (
    <>
      <h2 className={shared.heading}>Solver model on {sheet}</h2>
      <Status attention={attention} text={outline?.text}>
        {outline && (
          <>
            <p className={shared.muted}>{outline.shapeText}</p>
            <Disclosure title="The model's cells">
              <Lines title="Objective" lines={outline.objective ? [outline.objective] : []} />
              <Lines title="Variable cells" lines={outline.variables} />
              <Lines title="Constraints" lines={outline.constraints} />
            </Disclosure>
          </>
        )}
        {summary && <Warnings remarks={summary.warnings} />}
      </Status>
      {summary && <Tables {...summary} />}
      <Suspense>{!result && sheet !== undefined && <PutInCells sheet={sheet} />}</Suspense>
    </>
  );
}
