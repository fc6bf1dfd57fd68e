import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { AnyComparison } from "../../core/compare/compare";
import { DEFAULT_METHODS } from "../../core/methods/registry";
import type { ComparisonResult } from "../../tasks/methods/methods";
import { counted, numberText, percentText } from "../../report/words";
import { ActionBar } from "../parts/ActionBar";
import { Bars, type Bar } from "../parts/Bars";
import { Outcome, SheetLinks } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { useShared } from "../parts/styles";
import type { Written } from "../store/result-sheets";
import { useJob } from "../hooks/useJob";
import { useOnOpen } from "../hooks/useOnOpen";
import { useOpenView } from "../hooks/useOpenView";
import { useStore } from "../hooks/useStore";
import { useTicked } from "./research/Entrants";
import type { ViewProps } from "./view";

type Row = AnyComparison["rows"][number];

function barOf({ name, total, gap, gapAmount, pivots, milliseconds, repaired }: Row): Bar {
  const distance = `${numberText(gapAmount)}${Number.isFinite(gap) ? ` (${percentText(gap)})` : ""} off`;
  const time = `${milliseconds < 10 ? milliseconds.toFixed(1) : numberText(Math.round(milliseconds))} ms`;
  const details = [
    gapAmount === 0 ? "Optimal" : distance,
    pivots !== undefined && counted(pivots, "pivot"),
    time,
    repaired && "repaired",
  ];
  return {
    name,
    length: gapAmount,
    figure: numberText(total),
    detail: details.filter(Boolean).join(" · "),
  };
}

function Ranking({ rows }: { rows: readonly Row[] }): ReactElement {
  return <Bars label="Totals, with the gap as a bar" bars={rows.map(barOf)} />;
}

export default function Compare({ onBack }: ViewProps): ReactElement {
  const [shared, { engine, runOnTable }] = [useShared(), useStore()];
  const open = useOpenView();
  const job = useJob<Written<ComparisonResult>>();
  const { ticked, control: entrants } = useTicked(
    "compare",
    DEFAULT_METHODS.map(({ id }) => id),
  );
  const arrived = (job.progress?.soFar as ComparisonResult | undefined)?.comparison.rows ?? [];
  const run = (): void =>
    job.start((control) =>
      runOnTable((table, own) => engine.run("compare", { table, methods: ticked.map(({ id }) => id) }, own), control),
    );
  useOnOpen(run);
  return (
    <Page
      title="Compare methods"
      onBack={onBack}
      footer={<ActionBar repeatable label="Compare" job={job} onRun={run} />}
    >
      {entrants}
      {arrived.length > 0 && <Ranking rows={arrived} />}
      <Outcome job={job}>
        {({ comparison: { rows }, verdict, ties, sheetNames }) => (
          <>
            <p className={shared.text}>{verdict}</p>
            <SheetLinks names={sheetNames} />
            <Ranking rows={rows} />
            {ties.length > 0 && <h2 className={shared.heading}>How much the ties matter</h2>}
            {ties.map((sentence) => (
              <p key={sentence} className={shared.muted}>
                {sentence}
              </p>
            ))}
          </>
        )}
      </Outcome>
      <Button size="small" onClick={() => open("myMethod")}>
        Try a method of my own
      </Button>
    </Page>
  );
}
