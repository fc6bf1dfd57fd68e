import { useState, type ReactElement, type ReactNode } from "react";
import { type Markup, MARKUPS } from "../../../report/methods/paper/markup";
import type { PaperTable } from "../../../report/methods/paper/table";
import type { ContestResult } from "../../../tasks/methods/contest";
import { Bars } from "../../parts/Bars";
import { Choice } from "../../parts/Choice";
import { Copyable } from "../../parts/Copyable";
import { SheetLinks } from "../../parts/Outcome";
import { Warnings } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import type { Written } from "../../store/result-sheets";
import { useKept } from "../useKept";

const MARKUP_NAMES: Record<Markup, string> = { latex: "LaTeX", markdown: "Markdown" };
const ALL = "all";

function PaperTables({ tables }: { tables: readonly PaperTable[] }): ReactElement {
  const shared = useShared();
  const [chosen, setChosen] = useState<string>(tables[0].id);
  const [markup, setMarkup] = useKept<Markup>("markup", "latex");
  const text = tables
    .filter(({ id }) => chosen === ALL || id === chosen)
    .map(MARKUPS[markup])
    .join("\n\n");
  const options = [...tables.map(({ id, title }) => ({ id, name: title })), { id: ALL, name: "All of them" }];
  const markups = Object.entries(MARKUP_NAMES).map(([id, name]) => ({ id, name }));
  return (
    <div className={shared.stack} style={{ gap: 4 }}>
      <h2 className={shared.heading}>For a paper</h2>
      <Choice label="Table" value={chosen} options={options} onChange={setChosen} />
      <Choice label="As" value={markup} options={markups} onChange={(id) => setMarkup(id as Markup)} />
      <Copyable label="The table's text" text={text} action={`Copy as ${MARKUP_NAMES[markup]}`} height={64} unwrapped />
    </div>
  );
}

/** The result of a benchmark, a study or a check on random tables. `children` go under the verdict. */
export function ContestCard({
  result,
  children,
}: {
  result: Written<ContestResult>;
  children?: ReactNode;
}): ReactElement {
  const shared = useShared();
  const { verdict, warnings, sheetNames, tables, standings } = result;
  return (
    <>
      {verdict.map((sentence) => (
        <p key={sentence} className={shared.text}>
          {sentence}
        </p>
      ))}
      <Warnings remarks={warnings.map((message) => ({ message }))} />
      <SheetLinks names={sheetNames} />
      {children}
      <PaperTables tables={tables} />
      <Bars label="Mean gap to the optimum" bars={standings} />
    </>
  );
}
