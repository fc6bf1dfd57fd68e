import type { ReactElement } from "react";
import { proofText, type Curve } from "../../report/sites/curve";
import { counted, numberText } from "../../report/words";
import type { CurveResult } from "../../tasks/solve/sites";
import { useJob } from "../hooks/useJob";
import { useOnOpen } from "../hooks/useOnOpen";
import { useStore } from "../hooks/useStore";
import { ActionBar } from "../parts/ActionBar";
import { Bars } from "../parts/Bars";
import { Outcome, SheetLinks } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { useShared } from "../parts/styles";
import type { Written } from "../store/result-sheets";
import type { ViewProps } from "./view";

function Totals({ rows }: Curve): ReactElement {
  const bars = rows.map((row) => ({
    name: counted(row.sites, "site"),
    length: row.extra,
    figure: numberText(row.total),
    detail: [row.extra === 0 ? "Best" : `${numberText(row.extra)} off`, row.gap > 0 && proofText(row), row.open]
      .filter(Boolean)
      .join(" · "),
  }));
  return <Bars label="Totals, with the distance from the best as a bar" bars={bars} />;
}

/** The best total for each number of open sites. */
export default function SiteCurve({ onBack }: ViewProps): ReactElement {
  const [shared, { engine, runOnTable }] = [useShared(), useStore()];
  const job = useJob<Written<CurveResult>>();
  const soFar = job.progress?.soFar as CurveResult | undefined;
  const run = (): void =>
    job.start((control) => runOnTable((table, own) => engine.run("siteCurve", table, own), control));
  useOnOpen(run);
  return (
    <Page title="Number of sites" onBack={onBack} footer={<ActionBar repeatable label="Chart" job={job} onRun={run} />}>
      {soFar && <Totals {...soFar.curve} />}
      <Outcome job={job}>
        {({ curve, sentence, sheetNames }) => (
          <>
            <p className={shared.text}>{sentence}</p>
            <SheetLinks names={sheetNames} />
            <Totals {...curve} />
          </>
        )}
      </Outcome>
    </Page>
  );
}
