import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { TextTable } from "../../report/analysis/moves";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& caption": { textAlign: "left", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
    "& td, & th": { padding: "3px 0", verticalAlign: "top", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& tr > :not(:first-child)": { paddingLeft: "8px" },
  },
  text: { textAlign: "left", overflowWrap: "anywhere" },
  number: { textAlign: "right", whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
});

/** A few rows of names and figures. Long names wrap, so nothing is cut off. */
export function DataTable({ caption, titles, firstNumber, rows }: TextTable): ReactElement {
  const styles = useStyles();
  const styleOf = (column: number): string => (column < firstNumber ? styles.text : styles.number);
  return (
    <table className={styles.table}>
      <caption>{caption}</caption>
      <thead>
        <tr>
          {titles.map((title, column) => (
            <th key={column} scope="col" className={styleOf(column)} style={{ overflowWrap: "normal" }}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} className={styleOf(column)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
