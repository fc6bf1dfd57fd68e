import { Checkbox } from "@fluentui/react-components";
import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { failureOf, type Failure } from "../../tasks/failure";
import type { StepsResult } from "../../tasks/methods/methods";
import { ActionBar } from "../parts/ActionBar";
import { Choice } from "../parts/Choice";
import { Outcome, SheetLinks } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { FailureNotice } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import type { ProblemForm } from "../store/form";
import { useJob } from "../hooks/useJob";
import { type MethodOption, ownOptions, STARTING_OPTIONS, useOwnMethods } from "../hooks/useOwnMethods";
import { usePaneState, useStore } from "../hooks/useStore";
import { Stepper } from "./Stepper";
import { useKept } from "./useKept";
import type { ViewProps } from "./view";

interface Settings {
  readonly method: string;
  readonly rival: string;
  readonly modi: boolean;
}

function firstSettings(form: ProblemForm): Settings {
  const { method = "ldvam" } = form.options;
  const own = method === "optimal" ? "ldvam" : method;
  return { method: own, rival: own === "ldvam" ? "vam" : "ldvam", modi: method === "optimal" };
}

/** The steps for these settings and the table's present cells. Null while they are being recorded. */
function useSteps(settings: Settings): { result?: StepsResult; failure?: Failure } | null {
  const [last, setLast] = useState<{ result?: StepsResult; failure?: Failure; key: string }>();
  const [{ engine, request }, { lastChange }] = [useStore(), usePaneState()];
  const key = JSON.stringify([settings, lastChange]);
  const record = useEffectEvent(async (signal: AbortSignal): Promise<void> => {
    try {
      setLast({ result: await engine.run("steps", { ...settings, table: await request() }, { signal }), key });
    } catch (error) {
      if (!signal.aborted) setLast({ failure: failureOf(error), key });
    }
  });
  useEffect(() => {
    const controller = new AbortController();
    void record(controller.signal);
    return () => controller.abort();
  }, [key]);
  return last?.key === key ? last : null;
}

export default function Steps({ onBack }: ViewProps): ReactElement {
  const [shared, { engine, request, write }, { form }] = [useShared(), useStore(), usePaneState()];
  const [settings, setSettings] = useKept(`steps ${form.options.method}`, firstSettings(form));
  const { method, rival, modi } = settings;
  const { methods } = useOwnMethods();
  const options = (chosen: string): MethodOption[] => [...STARTING_OPTIONS, ...ownOptions(methods, chosen)];
  const recorded = useSteps(settings);
  const job = useJob<{ sheetNames: readonly string[] }>();
  const run = (): void =>
    job.start(async (control) =>
      write(await engine.run("stepsOnSheet", { method, modi, table: await request(control) }, control), control),
    );
  return (
    <Page
      title="Steps"
      onBack={onBack}
      footer={<ActionBar repeatable label="Write the steps to a sheet" job={job} onRun={run} />}
    >
      <div className={shared.stack} style={{ gap: 4 }}>
        <Choice
          label="Method"
          value={method}
          options={options(method)}
          onChange={(id) => setSettings({ ...settings, method: id, rival: id === rival ? method : rival })}
        />
        <Choice
          label="Against"
          value={rival}
          options={options(rival).filter(({ id }) => id !== method)}
          onChange={(id) => setSettings({ ...settings, rival: id })}
        />
        <Checkbox
          label="Go on to the optimum with MODI"
          style={{ marginLeft: -8 }}
          checked={modi}
          onChange={(_, { checked }) => setSettings({ ...settings, modi: checked === true })}
        />
      </div>
      {!recorded && <p className={shared.muted}>Recording the steps…</p>}
      {recorded?.failure && <FailureNotice failure={recorded.failure} />}
      {recorded?.result && <Stepper {...recorded.result} />}
      <Outcome job={job}>{({ sheetNames }) => <SheetLinks names={sheetNames} />}</Outcome>
    </Page>
  );
}
