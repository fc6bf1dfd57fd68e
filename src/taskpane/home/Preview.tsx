import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../cells/diagnostic";
import type { TableDetails } from "../../tasks/ranges-summary";
import { usePaneState } from "../hooks/useStore";
import { Warnings } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import { withOptions, withSidesSwapped, type ProblemForm } from "../store/form";
import { BlankCosts } from "./Answers";
import { FormLink } from "./FormLink";

const useStyles = makeStyles({
  table: {
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    fontSize: "11px",
    lineHeight: "16px",
    fontVariantNumeric: "tabular-nums",
    "& td, & th": {
      padding: "0 3px",
      overflow: "hidden",
      textOverflow: "ellipsis",
      whiteSpace: "nowrap",
      textAlign: "right",
      border: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& th": { fontWeight: tokens.fontWeightSemibold, backgroundColor: tokens.colorNeutralBackground3 },
    "& tr > :first-child": { textAlign: "left", width: "19%" },
    "& tr > :last-child": { width: "14%" },
    "& td:last-child, & tbody tr:last-child td": { backgroundColor: tokens.colorBrandBackground2 },
  },
});

/** What was read, before anything is solved: the table's corner, and which way round it is. */
export function Preview({ summary, notices }: { summary: TableDetails; notices: readonly Diagnostic[] }): ReactElement {
  const [styles, shared, { form }] = [useStyles(), useShared(), usePaneState()];
  const action = (label: string, change: (form: ProblemForm) => ProblemForm): ReactElement => (
    <FormLink change={change}>{label}</FormLink>
  );
  const turned = summary.sourcesInColumns;
  const [header, ...rows] = summary.preview;
  return (
    <>
      <div role="group" aria-label="Preview of the table">
        <table className={styles.table}>
          <thead>
            <tr>
              {header.map((text, at) => (
                <th key={at} scope="col" title={text}>
                  {text}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([label, ...cells], row) => (
              <tr key={row}>
                <th scope="row" title={label}>
                  {label}
                </th>
                {cells.map((text, at) => (
                  <td key={at} title={text}>
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className={shared.muted}>
        {summary.layout === "list" ? (
          "Read as a list of routes."
        ) : (
          <>
            Sources are in {turned ? "columns" : "rows"}.{" "}
            {action("Swap supply and demand", (now) => withSidesSwapped(now, !turned))}
            {summary.square && " · "}
            {summary.square &&
              action("Swap rows and columns", (now) => withOptions(now, { sourcesInColumns: !turned }))}
          </>
        )}
      </p>
      <BlankCosts />
      <Warnings remarks={[...notices, ...summary.objectiveNotices[form.options.objective]]} />
    </>
  );
}
