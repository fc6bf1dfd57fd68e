import type { ReactElement, ReactNode } from "react";
import type { Findings } from "../../tasks/analysis";
import { ActionBar } from "../parts/ActionBar";
import { DataTable } from "../parts/DataTable";
import { Outcome, SheetLinks } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { useShared } from "../parts/styles";
import type { Written } from "../store/result-sheets";
import { useJob } from "../hooks/useJob";
import { useOnOpen } from "../hooks/useOnOpen";
import { useStore } from "../hooks/useStore";
import type { TableTask } from "../store/store";
import type { ViewProps } from "./view";

interface Props extends ViewProps {
  readonly title: string;
  readonly introduction: string;
  readonly action: string;
  readonly task: TableTask<Findings>;
  /** What the user must give first. Without it the task runs as the page opens. */
  readonly form?: (run: () => void) => ReactNode;
}

/** A question about the table whose answer is a few sentences and a sheet. */
export function FindingsPage({ onBack, title, introduction, action, task, form }: Props): ReactElement {
  const [shared, { runOnTable }] = [useShared(), useStore()];
  const job = useJob<Written<Findings>>();
  const run = (): void => job.start((control) => runOnTable(task, control));
  useOnOpen(() => void (form ?? run()));
  return (
    <Page title={title} onBack={onBack} footer={<ActionBar repeatable label={action} job={job} onRun={run} />}>
      <p className={shared.muted}>{introduction}</p>
      {form?.(run)}
      <Outcome job={job}>
        {({ findings, table, sheetNames }) => (
          <>
            {findings.map((finding) => (
              <p key={finding} className={shared.text}>
                {finding}
              </p>
            ))}
            <SheetLinks names={sheetNames} />
            {table && <DataTable {...table} />}
          </>
        )}
      </Outcome>
    </Page>
  );
}
