/** One number swept over a range: the total at each value, and its chart. */
import { numberText } from "../../core/format";
import type { NumberEdit, Target } from "../../core/scenarios/scenario";
import { factorText, targetText } from "../../core/scenarios/wording";
import type { Sheet } from "../sheet/sheet";
import { box } from "../sheet/builder";
import { STYLES } from "../sheet/theme";
import {
  addInputs,
  addSummary,
  caveatsOf,
  type NamedCase,
  openSheet,
  shortPlaces,
  type Subject,
  totalFormat,
  totalTitle,
} from "./summary";

const CHART_ROWS = 17;
const CHART_COLUMNS = 7;
const SHORT_COLOR = "#C42B1C";

export const pointName = ({ action, value }: NumberEdit): string =>
  action === "scale" ? factorText(value) : numberText(value);

/** One sentence for each kind of trouble, since many points often share it. */
export function sweepWarnings(subject: Subject, points: readonly NamedCase[]): string[] {
  const failed = points.flatMap((point) => (point.plan ? [] : [point]));
  const flagged = points.flatMap(({ name, plan }) =>
    plan ? caveatsOf(subject, plan).map((text) => ({ name, text })) : [],
  );
  const told = (count: number, name: string, text: string): string =>
    `At ${name}${count > 1 ? ` and ${count - 1} more` : ""}: ${text}`;
  return [
    ...failed.slice(0, 1).map(({ name, fault }) => told(failed.length, name, fault)),
    ...flagged.slice(0, 1).map(({ name, text }) => told(flagged.length, name, text)),
  ];
}

/** `target` is a number of the problem, or else the words for a rule's limit. */
export function sweepSheet(subject: Subject, target: Target | string, points: readonly NamedCase[]): Sheet {
  const swept = typeof target === "string" ? target : targetText(target, subject.base.network.objective);
  const layout = openSheet(subject, "Sweep", `${totalTitle(subject.table)} as one number changes`);
  layout.paragraph(`The number: ${swept}.`);
  // A plan that ships less costs less, so such points would pass for the best ones if the chart did not mark them.
  const short = points.map(({ plan }) => (plan && shortPlaces(subject, plan).length > 0 ? plan.total : null));
  const isMarked = short.some((total) => total !== null);
  const marks = isMarked
    ? [{ title: "Total, where demand is unmet", format: totalFormat(subject, points), cells: short }]
    : [];
  const { body, format, firstExtra } = addSummary(layout, subject, "Value", points, marks);
  for (const text of sweepWarnings(subject, points)) layout.paragraph(text, STYLES.warning);
  layout.chart({
    kind: "line",
    title: `${totalTitle(subject.table)}, by ${swept[0].toLowerCase()}${swept.slice(1)}${isMarked ? " (red: demand unmet)" : ""}`,
    categories: box(body.row + 1, 0, points.length),
    values: box(body.row + 1, 1, points.length),
    ...(isMarked && {
      more: [
        {
          name: "Demand unmet",
          values: box(body.row + 1, firstExtra, points.length),
          color: SHORT_COLOR,
          markSize: 10,
        },
      ],
    }),
    numberFormat: format,
    position: box(layout.row + 1, 0, CHART_ROWS, CHART_COLUMNS),
  });
  layout.row += CHART_ROWS + 1;
  addInputs(layout, subject);
  return layout.finish();
}
