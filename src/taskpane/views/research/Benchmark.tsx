import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { activeSheetName } from "../../../excel/selection";
import type { Objective } from "../../../core/problem";
import { counted } from "../../../report/words";
import type { BenchmarkResult } from "../../../tasks/methods/benchmark";
import { useJob } from "../../hooks/useJob";
import { useStore } from "../../hooks/useStore";
import { ActionBar } from "../../parts/ActionBar";
import { Choice } from "../../parts/Choice";
import { Disclosure } from "../../parts/Disclosure";
import { Outcome } from "../../parts/Outcome";
import { Page } from "../../parts/Page";
import { RangeField } from "../../parts/RangeField";
import { FailureNotice } from "../../parts/Remarks";
import { RemoveLink } from "../../parts/RemoveLink";
import { useShared } from "../../parts/styles";
import type { Written } from "../../store/result-sheets";
import { useKept } from "../useKept";
import { ContestCard } from "./ContestCard";
import { useLineup } from "./Entrants";
import { Tabs } from "./Tabs";
import { RANDOM_CHECK, useRandomCheck } from "./useRandomCheck";
import type { ViewProps } from "../view";

/** The textbook rules and the rivals of recent papers, which are as many as a printed table has room for. */
const RIVALS = ["ldvam", "vam", "nwc", "lcm", "tocm-mt", "ssm", "tdm1", "mrm"];

const OBJECTIVES = [
  { id: "", name: "As each table's headings say" },
  { id: "min", name: "Minimise all" },
  { id: "max", name: "Maximise all" },
];

export default function Benchmark({ onBack }: ViewProps): ReactElement {
  const shared = useShared();
  const { engine, workbook, write } = useStore();
  const { lineup, control: entrants } = useLineup("benchmark", RIVALS);
  const [range, setRange] = useKept("published totals", "");
  const [objective, setObjective] = useKept("benchmark objective", "");
  const [starters, setStarters] = useKept<readonly string[]>("starter set", []);
  const job = useJob<Written<BenchmarkResult>>();
  const adding = useJob<void>();
  const [checking, check] = useRandomCheck();

  function run(): void {
    checking.forget();
    job.start(async (control) => {
      const published = range.trim() ? { range: range.trim(), sheet: await activeSheetName() } : undefined;
      const request = { lineup, published, objective: (objective || undefined) as Objective | undefined };
      return write({ ...(await engine.run("benchmark", request, control)), isStandalone: true }, control);
    });
  }

  const addStarters = (): void =>
    adding.start(async ({ signal, onProgress }) => {
      const { sheets } = await engine.run("starterSet", undefined, { signal });
      const onWait = (stage: string): void => onProgress({ stage });
      setStarters(await workbook.writeSheets(sheets, { signal, onWait }));
    });

  const busy = [checking, adding].find(({ progress }) => progress) ?? job;
  return (
    <Page title="Benchmark" onBack={onBack} footer={<ActionBar label="Run the benchmark" job={busy} onRun={run} />}>
      <Tabs shown="benchmark" />
      <p className={shared.muted}>This runs the methods on every table in the workbook, and reports as papers do.</p>
      {starters.length > 0 ? (
        <div className={shared.muted} role="status">
          Added {counted(starters.length, "table")}, each on a sheet.{" "}
          <RemoveLink names={starters} onRemoved={() => setStarters([])} />
        </div>
      ) : (
        <Button size="small" disabledFocusable={adding.progress !== null} onClick={addStarters}>
          Add the starter set of 12 published tables
        </Button>
      )}
      {adding.failure && <FailureNotice failure={adding.failure} />}
      {entrants}
      <Disclosure title="Published totals and objective" open={range !== ""}>
        <RangeField
          label="Published"
          value={range}
          placeholder="none"
          onChange={setRange}
          onQualify={(typed, text) => setRange((now) => (now === typed ? text : now))}
        />
        <p className={shared.muted}>
          A rival's totals from a paper, under its name. Put the problems' names in a first column, or keep their order.
        </p>
        <Choice label="Objective" value={objective} options={OBJECTIVES} onChange={setObjective} />
      </Disclosure>
      <Outcome job={checking}>{(result) => <ContestCard result={result} />}</Outcome>
      <Outcome job={job}>
        {(result) => (
          <ContestCard result={result}>
            <p className={shared.muted}>A method that was picked on these tables will look good on them.</p>
            <Button onClick={() => check(result.check)}>{RANDOM_CHECK}</Button>
          </ContestCard>
        )}
      </Outcome>
    </Page>
  );
}
