/** The plan of a saved Solver model: in the shape and with the labels of its variable cells, with its constraints. */
import { countText } from "../../core/format";
import { type BlockLabels, namesAt } from "../../saved-model/labels";
import type { SolverModel } from "../../saved-model/model";
import type { ModelPlan } from "../../saved-model/solve";
import { presentPlan } from "../../saved-model/standing";
import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, columnName } from "../../cells/sheet/area";
import { formatFor } from "../sheet/formats";
import type { Sheet } from "../sheet/sheet";
import { box, type Fact, SheetBuilder } from "../sheet/builder";
import { STYLES } from "../sheet/theme";
import { addressIn, blockValues, constraintLines, variableLine } from "./listing";
import { modelText, presentText, shapeText, statusText } from "./wording";

/** With more blocks than this, the variables are one list. */
const MOST_BLOCKS = 30;
const MOST_CONSTRAINTS = 20_000;
const SIGNS = { "<=": "≤", "=": "=", ">=": "≥" } as const;

function facts(model: SolverModel, plan: ModelPlan): Fact[] {
  const present = presentPlan(model, model.present);
  const format = formatFor("General", [plan.total, present?.total ?? 0]);
  const { objective } = model.saved;
  return [
    { label: "Objective", content: plan.total, format, strong: true },
    ...(present ? [{ label: "With your cells' plan", content: present.total, format }] : []),
    ...(objective ? [{ label: "Objective cell", content: areaName(objective) }] : []),
    { label: "Method", content: model.shape.kind === "linear" ? "HiGHS" : "Network simplex" },
  ];
}

/** A line without a label goes by its row's number or its column's letter. */
function addBlock(builder: SheetBuilder, area: Area, labels: BlockLabels, values: number[][], format: string): void {
  const { rows, columns } = labels;
  const sides = rows.length > 0 ? rows.map(({ heading }) => heading) : [""];
  const titles = values[0].map(
    (_, across) => namesAt(columns, across).join(", ") || `Column ${columnName(area.column + across)}`,
  );
  const body = builder.table(
    [...sides.map((title) => ({ title })), ...titles.map((title) => ({ title, format }))],
    values.map((line, down) => [
      ...(rows.length > 0 ? rows.map(({ names }) => names[down]) : [`Row ${area.row + down + 1}`]),
      ...line,
    ]),
  );
  const cells = box(body.row, sides.length, area.rows, area.columns);
  builder.style(box(body.row, 0, area.rows, sides.length), STYLES.label);
  builder.highlight(cells);
  builder.even(cells);
}

function addVariables(builder: SheetBuilder, model: SolverModel, plan: ModelPlan): void {
  const format = formatFor("General", plan.values);
  const { blocks, blockOf } = model.variables;
  const isShaped = blocks.map(({ rows, columns }) => rows * columns > 1 && blocks.length <= MOST_BLOCKS);
  blockValues(model, plan).forEach(({ area, values }, block) => {
    if (!isShaped[block]) return;
    builder.heading(`Variable cells ${addressIn(model, area)}`);
    addBlock(builder, area, model.labels.blocks[block], values, format);
  });
  const listed = [...blockOf.keys()].filter((variable) => !isShaped[blockOf[variable]]);
  if (listed.length === 0) return;
  builder.heading(isShaped.includes(true) ? "Other variable cells" : "Variable cells");
  const lines = listed.map((variable) => variableLine(model, plan, variable));
  const body = builder.table(
    [{ title: "Variable" }, { title: "Cell" }, { title: "Value", format }],
    lines.map(({ cell, labels, value }) => [labels.join(", "), cell, value]),
  );
  builder.highlight(box(body.row, 2, body.rows));
}

function addConstraints(builder: SheetBuilder, model: SolverModel, plan: ModelPlan): void {
  const all = constraintLines(model, plan);
  if (all.length === 0) return;
  const lines = all.length > MOST_CONSTRAINTS ? all.filter(({ binding }) => binding).slice(0, MOST_CONSTRAINTS) : all;
  const format = formatFor(
    "General",
    lines.flatMap(({ left, right }) => [left, right]),
  );
  const prices = plan.duals
    ? [
        {
          title: "Shadow price",
          format: formatFor(
            "General",
            lines.map(({ shadowPrice = 0 }) => shadowPrice),
          ),
        },
      ]
    : [];
  builder.heading("Constraints");
  const binding = `${countText(all.filter((line) => line.binding).length)} of ${countText(all.length)} bind: the plan is right at their limit.`;
  const shown = lines.length < all.length ? ` Only ${countText(lines.length)} of those are listed.` : "";
  const priced = plan.duals ? " A shadow price is the objective's change for one unit more of the limit." : "";
  builder.paragraph(binding + shown + priced, STYLES.note);
  builder.table(
    [
      { title: "Constraint" },
      { title: "Cell" },
      { title: "Value", format },
      { title: "Must be", align: "center" },
      { title: "Limit", format },
      { title: "Slack", format },
      { title: "Binds", align: "center" },
      ...prices,
    ],
    lines.map((line) => [
      line.label,
      line.cell,
      line.left,
      SIGNS[line.relation],
      line.right,
      line.slack,
      line.binding ? "Yes" : null,
      ...prices.map(() => line.shadowPrice ?? null),
    ]),
  );
}

export function solverSheet(model: SolverModel, plan: ModelPlan, warnings: readonly Diagnostic[]): Sheet {
  const builder = new SheetBuilder("Solver plan");
  const title = plan.status === "optimal" ? "Optimal plan" : "Best plan found";
  builder.title(
    `${title} for the Solver model`,
    `From the sheet ${model.saved.sheet}. ${modelText(model)}. ${shapeText(model)}`,
  );
  builder.paragraph(`${statusText(plan)} ${presentText(model, plan)}`.trim());
  for (const { message } of warnings) builder.paragraph(message, STYLES.warning);
  builder.facts(facts(model, plan));
  addVariables(builder, model, plan);
  addConstraints(builder, model, plan);
  return builder.finish();
}
