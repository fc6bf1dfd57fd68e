import { Radio, RadioGroup } from "@fluentui/react-components";
import { useEffect, useEffectEvent, type ReactElement } from "react";
import type { WhatIfChoices, WhatIfResult } from "../../../tasks/scenarios";
import { useJob } from "../../hooks/useJob";
import { useOnOpen } from "../../hooks/useOnOpen";
import { useStore } from "../../hooks/useStore";
import { ActionBar } from "../../parts/ActionBar";
import { DataTable } from "../../parts/DataTable";
import { Notice } from "../../parts/Notice";
import { Outcome, SheetLinks } from "../../parts/Outcome";
import { Page } from "../../parts/Page";
import { FailureNotice } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import type { Written } from "../../store/result-sheets";
import type { ViewProps } from "../view";
import { useKept } from "../useKept";
import { NO_CHANGE, sweepOf } from "./change-form";
import { ChangeFields } from "./ChangeFields";
import { NO_RULE_SWEEP, RuleSweepFields } from "./RuleSweepFields";
import { ScenarioEditor } from "./ScenarioEditor";
import { useScenarios } from "./useScenarios";

export default function WhatIf({ onBack }: ViewProps): ReactElement {
  const [shared, { engine, request, runOnTable }] = [useShared(), useStore()];
  const reading = useJob<WhatIfChoices>();
  useOnOpen(() => reading.start(async (control) => engine.run("whatIfChoices", await request(control), control)));
  // The places to choose from follow the cells.
  const reread = useEffectEvent(reading.retry);
  useEffect(() => {
    if (reading.stale) reread();
  }, [reading.stale]);
  const choices = reading.result;
  const scenarios = useScenarios(choices?.objective);
  const [asked, setAsked] = useKept("question", "scenarios");
  const question = asked === "rule" && !choices?.limits.length ? "sweep" : asked;
  const sweeping = question !== "scenarios";
  const [eased, setEased] = useKept("ruleSweep", NO_RULE_SWEEP);
  const [first, last, points] = [eased.first, eased.last, eased.points].map(Number.parseFloat);
  const [swept, setSwept] = useKept("sweep", NO_CHANGE);
  const job = useJob<Written<WhatIfResult>>();
  const run = (): void =>
    job.start((control) =>
      runOnTable(
        async (table, own) =>
          question === "rule"
            ? engine.run("ruleSweep", { table, limit: Number(eased.limit), range: { first, last, points } }, own)
            : sweeping
              ? engine.run("sweep", { table, sweep: sweepOf(swept) }, own)
              : scenarios.run((all, isLastNew) => engine.run("scenarios", { table, scenarios: all, isLastNew }, own)),
        control,
      ),
    );
  /** A failure speaks of the fields as they were, so it goes when they change. */
  function editing<Value>(set: (value: Value) => void): (value: Value) => void {
    return (value) => {
      if (job.failure) job.forget();
      set(value);
    };
  }
  return (
    <Page
      title="What if?"
      onBack={onBack}
      footer={
        <ActionBar repeatable label={sweeping ? "Run the sweep" : "Compare with the base"} job={job} onRun={run} />
      }
    >
      <p className={shared.muted}>Try a change without touching your cells. Each case is solved to its optimum.</p>
      <RadioGroup
        aria-label="Kind of question"
        layout="horizontal"
        style={{ margin: "-6px -8px", flexWrap: "wrap" }}
        value={question}
        onChange={(_, { value }) => editing(setAsked)(value)}
      >
        <Radio value="scenarios" label="Scenarios" />
        <Radio value="sweep" label="Sweep a number" />
        {choices?.limits.length ? <Radio value="rule" label="Sweep a rule's limit" /> : null}
      </RadioGroup>
      {reading.progress && <p className={shared.muted}>Reading the places…</p>}
      {reading.failure && <FailureNotice failure={reading.failure} onRetry={reading.retry} />}
      {choices && question === "rule" && (
        <RuleSweepFields limits={choices.limits} form={eased} onChange={editing(setEased)} />
      )}
      {choices && question === "sweep" && (
        <ChangeFields sweeping choices={choices} form={swept} onChange={editing(setSwept)} />
      )}
      {choices && !sweeping && (
        <ScenarioEditor choices={choices} scenarios={{ ...scenarios, changeDraft: editing(scenarios.changeDraft) }} />
      )}
      <Outcome job={job}>
        {({ tables: [summary, ...details], warnings, sheetNames }) => (
          <>
            <DataTable {...summary} />
            {warnings.map((warning) => (
              <Notice key={warning} kind="warning">
                {warning}
              </Notice>
            ))}
            <SheetLinks names={sheetNames} />
            {details.map((table) => (
              <DataTable key={table.caption} {...table} />
            ))}
          </>
        )}
      </Outcome>
    </Page>
  );
}
