import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { checkExcel, checkReport } from "../../excel/self-check/self-check";
import { engine } from "../../functions/shared-engine";
import { ActionBar } from "../parts/ActionBar";
import { Copyable } from "../parts/Copyable";
import { Outcome } from "../parts/Outcome";
import { Page } from "../parts/Page";
import { useShared } from "../parts/styles";
import { useJob } from "../hooks/useJob";
import type { ViewProps } from "./view";

const PAGES = [
  ["pane", "Using the pane"],
  ["formulas", "Formulas"],
  ["input", "Layouts and cells"],
  ["methods", "Methods"],
  ["recipes", "A method of your own"],
  ["analysis", "Prices and what-ifs"],
] as const;

async function checkWorker(): Promise<string> {
  if (!(await engine.inWorker())) throw new Error("No worker starts here, so Excel will wait during a long solve.");
  const methods = await engine.run("methodList", undefined);
  return `A worker answers, and knows ${methods.length - 1} methods.`;
}

function Report({ text }: { text: string }): ReactElement {
  const shared = useShared();
  return (
    <>
      <h3 className={shared.heading}>{text.split("\n")[0]}</h3>
      <Copyable label="Report" text={text} action="Copy the report" height={200} />
    </>
  );
}

export default function Help({ onBack }: ViewProps): ReactElement {
  const shared = useShared();
  const job = useJob<string>();
  const run = (): void =>
    job.start(async ({ onProgress }) => {
      onProgress({ stage: "Checking" });
      return checkReport(await checkExcel([{ name: "The worker", run: checkWorker }]));
    });
  return (
    <Page
      title="Help"
      onBack={onBack}
      footer={<ActionBar label="Check this Excel" job={{ ...job, cancel: undefined }} onRun={run} />}
    >
      <p className={shared.text}>
        Click any cell of a table of costs, supplies and demands, then click Solve. Or type a formula such as{" "}
        <code>=LDVAM.COST(B2:F5, G2:G5, B6:F6)</code>. Mark a closed route x. Your data never leaves this computer.
      </p>
      <h2 className={shared.heading}>The manual</h2>
      <ul className={shared.list}>
        {PAGES.map(([page, title]) => (
          <li key={page}>
            <Link href={`help/${page}.html`} target="_blank" rel="noreferrer">
              {title}
            </Link>
          </li>
        ))}
      </ul>
      <h2 className={shared.heading}>If something goes wrong</h2>
      <p className={shared.muted}>
        Check this Excel tries each thing that the add-in needs on a scratch sheet, and removes the sheet again. Its
        report holds none of your data.
      </p>
      <Outcome job={job}>{(text) => <Report text={text} />}</Outcome>
    </Page>
  );
}
