/** The plan of a saved Solver model as a result: in the shape and with the labels of its cells, with its constraints. */
import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, cellCount, columnName } from "../../cells/sheet/area";
import { counted, countText } from "../../core/format";
import { namesAt } from "../../saved-model/labels";
import type { SolverModel } from "../../saved-model/model";
import type { ModelPlan } from "../../saved-model/solve";
import { presentPlan } from "../../saved-model/standing";
import { columnsOver, ON_SHEET } from "../result/lists";
import type { List, Report } from "../result/report";
import {
  addressIn,
  blockValues,
  type ConstraintLine,
  constraintLines,
  type VariableLine,
  variableLine,
  variableLines,
} from "./listing";
import { modelText, presentText, shapeText, statusText } from "./wording";

/** With more blocks than this, the variables are one list. */
const MOST_BLOCKS = 30;
/** Past this many cells or constraints, those that say nothing are left out. */
const FEW = 100;
/** A block that is wider or longer than this does not fit a page. */
const PAGE = { columns: 12, rows: 45 };
const MOST_CONSTRAINTS = { sheet: 20_000, terminal: 50 };
const SIGNS = { sheet: { "<=": "≤", "=": "=", ">=": "≥" }, terminal: { "<=": "<=", "=": "=", ">=": ">=" } };

function variableList(id: string, title: string, lines: readonly VariableLine[], more: Partial<List>): List {
  const column = columnsOver(lines);
  const columns = [
    column("variable", "Variable", undefined, ({ labels }) => labels.join(", ")),
    column("cell", "Cell", undefined, ({ cell }) => cell),
    column("value", "Value", "quantity", ({ value }) => value, { summed: id !== "others" }),
  ];
  return { id, title, columns, ...more };
}

/** A line without a label goes by its row's number or its column's letter. A large block of few values is a list of them. */
function blockList(model: SolverModel, plan: ModelPlan, block: number, area: Area, values: number[][]): List {
  const id = `block${block}`;
  const title = `Variable cells ${addressIn(model, area)}`;
  const used = values.flatMap((line, down) =>
    line.flatMap((value, across) => (value ? model.variables.at(area, down, across) : [])),
  );
  const zeros = cellCount(area) - used.length;
  if (cellCount(area) > FEW && zeros > used.length && (area.columns > PAGE.columns || area.rows > PAGE.rows)) {
    const lines = used.map((variable) => variableLine(model, plan, variable));
    return variableList(id, title, lines, { note: `The other ${countText(zeros)} cells are 0.`, only: ON_SHEET });
  }
  const { rows, columns } = model.labels.blocks[block];
  const column = columnsOver(values);
  const sides = rows.map(({ heading, names }, at) => column(`side${at}`, heading, undefined, (_, down) => names[down]));
  if (sides.length === 0) sides.push(column("side", "", undefined, (_, down) => `Row ${area.row + down + 1}`));
  const body = values[0].map((_, across) => {
    const heading = namesAt(columns, across).join(", ") || `Column ${columnName(area.column + across)}`;
    return column(`${across}`, heading, "quantity", (line) => line[across] || null, { summed: area.rows > 1 });
  });
  return { id, title, columns: [...sides, ...body], only: ON_SHEET };
}

function variableLists(model: SolverModel, plan: ModelPlan): List[] {
  const { blocks, blockOf } = model.variables;
  const isShaped = blocks.map((area) => cellCount(area) > 1 && blocks.length <= MOST_BLOCKS);
  const lists = blockValues(model, plan).flatMap(({ area, values }, block) =>
    isShaped[block] ? blockList(model, plan, block, area, values) : [],
  );
  const others = [...blockOf.keys()].filter((variable) => !isShaped[blockOf[variable]]);
  if (others.length === 0) return lists;
  const lines = others
    .map((variable) => variableLine(model, plan, variable))
    .filter(({ value }) => value || others.length <= FEW);
  const note =
    lines.length < others.length ? `The other ${countText(others.length - lines.length)} cells are 0.` : undefined;
  const title = lists.length > 0 ? "Other variable cells" : "Variable cells";
  return [...lists, variableList("others", title, lines, { note, only: ON_SHEET })];
}

function constraintList(all: readonly ConstraintLine[], { duals }: ModelPlan, medium: "sheet" | "terminal"): List {
  const binding = all.filter((line) => line.binding);
  const telling = all.length > FEW ? all.filter(({ left, right, shadowPrice }) => left || right || shadowPrice) : all;
  const onlyBinding = medium === "terminal" || telling.length > FEW;
  const lines = telling.filter((line) => line.binding || !onlyBinding).slice(0, MOST_CONSTRAINTS[medium]);
  const column = columnsOver(lines);
  const columns = [
    column("label", medium === "sheet" ? "Constraint" : "Binding constraint", undefined, ({ label }) => label),
    column("cell", "Cell", undefined, ({ cell }) => cell),
    column("binds", "Binds", undefined, (line) => (line.binding ? "Yes" : null), { only: ON_SHEET }),
    column("relation", "Must be", undefined, ({ relation }) => SIGNS[medium][relation]),
    column("limit", "Limit", "quantity", ({ right }) => right),
    column("value", "Value", "quantity", ({ left }) => left, { only: ON_SHEET }),
    column("slack", "Slack", "quantity", ({ slack }) => slack, { only: ON_SHEET }),
    ...(duals ? [column("price", "Shadow price", "cost", ({ shadowPrice }) => shadowPrice)] : []),
  ];
  const notes = [
    `${countText(binding.length)} of ${counted(all.length, "constraint")} bind: the plan is right at their limit.`,
    lines.length < (medium === "sheet" ? all : binding).length &&
      `Only ${countText(lines.length)} are listed, without those that ${onlyBinding ? "have slack or " : ""}compare 0 with 0.`,
    duals && "A shadow price is the objective's change for one unit more of the limit.",
  ];
  return { id: medium, title: "Constraints", columns, note: notes.filter(Boolean).join(" "), only: [medium] };
}

export function modelReport(model: SolverModel, plan: ModelPlan, diagnostics: readonly Diagnostic[]): Report {
  const { sheet, objective } = model.saved;
  const present = presentPlan(model, model.present);
  const constraints = constraintLines(model, plan);
  const isOptimal = plan.status === "optimal";
  return {
    status: plan.status,
    objective: model.model.sense,
    names: ["Solver plan", `${isOptimal ? "Optimal plan" : "Best plan found"} for the Solver model`, "Edited plan"],
    size: `From the sheet ${sheet}. ${modelText(model)}. ${shapeText(model).slice(0, -1)}`,
    inputs: objective ? [{ label: "Objective cell", content: areaName(objective) }] : [],
    formats: { cost: "General", quantity: "General" },
    method: model.shape.kind === "linear" ? "HiGHS" : "Network simplex",
    total: { id: "total", label: "Objective", amount: plan.total },
    parts: [],
    comparisons: present ? [{ id: "present", label: "Plan in your cells", amount: present.total }] : [],
    unmet: 0,
    sentences: [...(isOptimal ? [statusText(plan)] : []), presentText(model, plan)],
    doubt: isOptimal ? undefined : statusText(plan),
    notices: [],
    diagnostics,
    lists: [
      variableList("variables", "Variable cells", variableLines(model, plan), { only: ["terminal"] }),
      ...variableLists(model, plan),
      ...(constraints.length > 0
        ? (["sheet", "terminal"] as const).map((medium) => constraintList(constraints, plan, medium))
        : []),
    ],
    picture: () => ({ places: [], flows: [], note: null }),
  };
}
