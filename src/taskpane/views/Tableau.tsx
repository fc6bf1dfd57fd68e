import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { loopSidesAt } from "../../core/compare/steps/loop";
import type { BalancedTable, Figure, LineState, Step, Steps, Tableau as State } from "../../core/compare/steps/types";
import { bracketLegend, LOOP_LEGEND, MOVE_LEGEND, PENALTY_LEGEND, tieLegend } from "../../report/methods/steps-legend";
import { moneyWord, numberText } from "../../report/words";
import { useShared } from "../parts/styles";
import { shortNames } from "./short-names";

interface Props {
  readonly steps: Steps;
  readonly table: BalancedTable;
  readonly step: Step;
  readonly tableau: State;
}

const PENALTY_WIDTH = "42px";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "11px",
    lineHeight: "14px",
    fontVariantNumeric: "tabular-nums",
    "& td, & th": {
      padding: "1px 2px",
      border: `1px solid ${tokens.colorNeutralStroke1}`,
      position: "relative",
      textAlign: "center",
      whiteSpace: "nowrap",
    },
    "& th": { fontSize: "10px", fontWeight: tokens.fontWeightSemibold },
  },
  // The supplies and the penalties stay in view while a wide tableau scrolls under them.
  pinned: { "&&&": { position: "sticky" }, right: 0, backgroundColor: tokens.colorNeutralBackground1 },
  penalty: { boxSizing: "border-box", width: PENALTY_WIDTH, minWidth: PENALTY_WIDTH },
  beforePenalty: { right: PENALTY_WIDTH },
  edge: { boxShadow: `inset 1px 0 0 ${tokens.colorNeutralStrokeAccessible}` },
  cost: { minWidth: "26px", textAlign: "right", fontSize: "10px" },
  amount: { textAlign: "left", minHeight: "14px" },
  crossed: { backgroundColor: tokens.colorNeutralBackground5, color: tokens.colorNeutralForeground3 },
  loop: { backgroundColor: tokens.colorPaletteYellowBackground2, color: tokens.colorNeutralForeground1 },
  chosen: { backgroundColor: tokens.colorBrandBackground, color: tokens.colorNeutralForegroundOnBrand },
  leg: { position: "absolute", backgroundColor: tokens.colorPaletteDarkOrangeBorderActive, opacity: 0.55 },
  up: { left: "calc(50% - 1px)", width: "2px", top: "-1px", bottom: "50%" },
  down: { left: "calc(50% - 1px)", width: "2px", top: "50%", bottom: 0 },
  left: { top: "calc(50% - 1px)", height: "2px", left: "-1px", right: "50%" },
  right: { top: "calc(50% - 1px)", height: "2px", left: "50%", right: 0 },
  sign: { float: "right", paddingLeft: "4px", fontSize: "13px" },
});

function figureText(figure: Figure | null): string {
  return typeof figure === "number" ? numberText(figure) : (figure ?? "");
}

/** One tableau as a textbook prints it: each cell's cost at the top right, and its shipment at the bottom left. */
export function Tableau({ steps, table, step, tableau }: Props): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const labels = shortNames([...steps.sources, ...steps.destinations]);
  const key = [...labels].flatMap(([name, label]) => (label === name ? [] : `${label}: ${name}`));
  const { rows, columns, figureNames, reducedCosts, rivals, loop } = tableau;
  const ranked = step.kind === "ship" ? table.ranked : null;
  const shade = (line: LineState): string | undefined => (line.crossedOut ? styles.crossed : undefined);
  const penaltyShade = (line: LineState): string | undefined =>
    line.standing ? (line.standing === "winner" ? styles.chosen : styles.loop) : shade(line);
  const supplies = mergeClasses(styles.pinned, styles.edge, figureNames ? styles.beforePenalty : undefined);
  const penalties = mergeClasses(styles.pinned, styles.penalty);
  const legend = [
    ranked ? ranked.note : `Top right: unit ${moneyWord(steps.objective)}.`,
    "Bold: shipment.",
    [...rows, ...columns].some(({ standing }) => standing) && PENALTY_LEGEND,
    rivals.length > 0 && (step.kind === "move" ? MOVE_LEGEND : tieLegend(steps.objective)),
    reducedCosts && bracketLegend(steps.objective),
    loop.length > 0 && LOOP_LEGEND,
  ];

  function cell(source: number, destination: number): ReactElement {
    const here = (place: { source: number; destination: number }): boolean =>
      place.source === source && place.destination === destination;
    const chosen = step.move !== null && here(step.move);
    const shipped = chosen && step.kind === "ship" ? step.move : tableau.shipments.find(here);
    const reduced = reducedCosts?.[source][destination] ?? null;
    const corner = loop.find(here);
    const crossed = rows[source].crossedOut || columns[destination].crossedOut;
    return (
      <td
        key={destination}
        className={mergeClasses(
          crossed && styles.crossed,
          (corner || rivals.some(here)) && styles.loop,
          chosen && styles.chosen,
        )}
      >
        <div className={styles.cost}>{figureText((ranked?.cells ?? table.costs)[source][destination])}</div>
        <div className={styles.amount}>
          {shipped ? <strong>{numberText(shipped.quantity)}</strong> : reduced !== null && `[${numberText(reduced)}]`}
          {corner && <strong className={styles.sign}>{corner.sign > 0 ? "+" : "−"}</strong>}
        </div>
        {loopSidesAt(loop, { source, destination }).map((side, at) => (
          <span key={at} className={mergeClasses(styles.leg, styles[side])} />
        ))}
      </td>
    );
  }

  const margin = (title: string, text: (line: LineState) => string, shadeOf = shade): ReactElement => (
    <tr>
      <th scope="row">{title}</th>
      {columns.map((line, at) => (
        <td key={at} className={shadeOf(line)}>
          {text(line)}
        </td>
      ))}
      <td colSpan={figureNames ? 2 : 1} className={mergeClasses(styles.pinned, styles.edge)} />
    </tr>
  );
  return (
    <div className={shared.stack} style={{ gap: 4 }}>
      <div className={shared.scroller} role="group" aria-label="Tableau" tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              <td />
              {steps.destinations.map((name, at) => (
                <th key={at} scope="col" title={name} className={shade(columns[at])}>
                  {labels.get(name)}
                </th>
              ))}
              <th scope="col" className={supplies}>
                Supply
              </th>
              {figureNames && (
                <th scope="col" className={penalties}>
                  {figureNames.rows}
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((line, source) => (
              <tr key={source}>
                <th scope="row" title={steps.sources[source]} className={shade(line)}>
                  {labels.get(steps.sources[source])}
                </th>
                {columns.map((_, destination) => cell(source, destination))}
                <td className={mergeClasses(supplies, shade(line))}>{numberText(line.left)}</td>
                {figureNames && (
                  <td className={mergeClasses(penalties, penaltyShade(line))}>{figureText(line.figure)}</td>
                )}
              </tr>
            ))}
            {margin("Demand", (line) => numberText(line.left))}
            {figureNames && margin(figureNames.columns, (line) => figureText(line.figure), penaltyShade)}
          </tbody>
        </table>
      </div>
      {key.length > 0 && (
        <p className={shared.muted} style={{ fontSize: 11 }}>
          {key.join("; ")}.
        </p>
      )}
      <p className={shared.muted} style={{ fontSize: 11 }}>
        {legend.filter(Boolean).join(" ")}
      </p>
    </div>
  );
}
