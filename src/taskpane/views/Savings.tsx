import { Button, Radio, RadioGroup } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { quoteSheet } from "../../cells/sheet/area";
import type { OfferedBaseline } from "../../input/load/shipments/offers";
import type { Panel } from "../../report/map/page";
import { baselineArea } from "../../tasks/baseline/area";
import type { Savings as Result } from "../../tasks/baseline/savings";
import { useJob } from "../hooks/useJob";
import { useOnOpen } from "../hooks/useOnOpen";
import { useStore } from "../hooks/useStore";
import { ActionBar } from "../parts/ActionBar";
import { DataTable } from "../parts/DataTable";
import { Figures } from "../parts/Figures";
import { Outcome, SheetLinks } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { RangeField } from "../parts/RangeField";
import { Warnings } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import type { Written } from "../store/result-sheets";
import { useKept } from "./useKept";
import type { ViewProps } from "./view";

const MapChart = lazy(() => import(/* webpackChunkName: "map" */ "../home/map/MapChart"));

const MOST_OFFERED = 5;
const ALL = {};

export default function Savings({ onBack }: ViewProps): ReactElement {
  const shared = useShared();
  const { engine, request, runOnTable, watch } = useStore();
  const job = useJob<Written<Result>>();
  const search = useJob<readonly OfferedBaseline[]>();
  // What the user chose beats the export that was found, even where they chose nothing.
  const [chosen, setChosen] = useKept<string | null>("baseline", null);
  const offers = search.result?.slice(0, MOST_OFFERED) ?? [];
  const baseline = chosen ?? offers.find(({ isResult }) => !isResult)?.sheet ?? "";

  useOnOpen(() => search.start(async (control) => engine.run("baselines", await request(), control)));

  function run(): void {
    const text = baseline.trim();
    job.start((control) =>
      runOnTable(async (table, own) => {
        if (text) await watch(own, baselineArea(await own.book!.outline(), text, table.sheet));
        return engine.run("savings", { table, baseline: text }, own);
      }, control),
    );
  }

  return (
    <Page
      title="What would we save?"
      onBack={onBack}
      footer={<ActionBar repeatable label="Make the summary" job={job} onRun={run} />}
    >
      <p className={shared.muted}>
        Sets the best plan against your past shipments or an earlier result, and writes one page for the board. With
        neither, it is set against today's sites, if those are marked.
      </p>
      <RangeField
        label="Baseline"
        value={baseline}
        placeholder="a sheet or a range"
        onChange={setChosen}
        onQualify={(typed, text) => setChosen((now) => (now === typed ? text : now))}
        onEnter={run}
      />
      {offers.length > 0 && (
        <div className={shared.row} role="group" aria-label="Sheets that could be the baseline">
          {offers.map(({ sheet, isResult }) => (
            <Button key={sheet} size="small" aria-pressed={sheet === baseline} onClick={() => setChosen(sheet)}>
              {isResult ? "Result" : "Shipments"} in {quoteSheet(sheet)}
            </Button>
          ))}
        </div>
      )}
      <Outcome job={job}>
        {({ figures: [lead, ...rest], findings, warnings, moves, panels, sheetNames }) => (
          <>
            <Figures lead={lead} rest={rest} />
            {findings.map((finding) => (
              <p key={finding} className={shared.text}>
                {finding}
              </p>
            ))}
            <Warnings remarks={warnings} />
            <SheetLinks names={sheetNames} />
            {moves && <DataTable {...moves} />}
            {panels && <BeforeAndAfter key={panels.length} panels={panels} />}
          </>
        )}
      </Outcome>
    </Page>
  );
}

function BeforeAndAfter({ panels }: { readonly panels: readonly Panel[] }): ReactElement {
  const [shown, setShown] = useState(panels.length - 1);
  return (
    <>
      {panels.length > 1 && (
        <RadioGroup
          layout="horizontal"
          aria-label="Map"
          style={{ margin: "-6px -8px" }}
          value={String(shown)}
          onChange={(_, { value }) => setShown(Number(value))}
        >
          <Radio value="0" label="Before" />
          <Radio value="1" label="After" />
        </RadioGroup>
      )}
      <Suspense>
        <MapChart map={panels[shown][1]} keys={ALL} />
      </Suspense>
    </>
  );
}
