/** What the pane shows of a saved model before anything is solved, as plain data. */
import { checksumOf } from "../../core/checksum";
import { ProblemError } from "../../core/errors";
import type { Objective } from "../../core/problem";
import { addressIn } from "../../report/saved-model/listing";
import { modelText, shapeText } from "../../report/saved-model/wording";
import type { SolverModel } from "../../saved-model/model";
import { type PresentPlan, presentPlan } from "../../saved-model/standing";
import { numberText } from "../../core/format";
import type { ProblemReading } from "../../input/find/problems";
import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, span } from "../../cells/sheet/area";
import { failureOf } from "../failure";
import type { ProblemSummary } from "../problem-summary";
import type { Judgement, ModelPlace } from "./judge";

/** A line of Solver's dialog, and the cells that a click on it selects. */
export interface DialogLine {
  readonly text: string;
  readonly area: Area;
}

export interface ModelOutline {
  readonly text: string;
  readonly shapeText: string;
  readonly objective?: DialogLine;
  readonly variables: readonly DialogLine[];
  readonly constraints: readonly DialogLine[];
  readonly present?: PresentPlan;
}

/** A reading of the cells alone, with its optimum where it is the only one. */
export interface OtherReading {
  readonly reading: ProblemReading;
  readonly total?: number;
  /** The sense in which that total was found. */
  readonly objective?: Objective;
}

export interface ModelSummary extends ProblemSummary {
  readonly place: ModelPlace;
  /** The cells that the model reads, with its variables first. */
  readonly areas: readonly Area[];
  /** It is left out where the model was declined. */
  readonly outline?: ModelOutline;
  /** The optimum, if a short search proved it. */
  readonly total?: number;
  /** Its slips, and how it stands to the tables. */
  readonly warnings: readonly Diagnostic[];
  readonly tables: readonly OtherReading[];
  /** Whether the one table comes to the model's total, so that there is nothing to choose. */
  readonly agrees: boolean;
}

/** With more areas than this, each sheet's are taken together. */
const MOST_AREAS = 500;
const SIGNS = { "<=": "≤", "=": "=", ">=": "≥" } as const;

function areasOf({ variables, saved, trace, constraints }: SolverModel): Area[] {
  const ranges = [...new Set(constraints.map(({ range }) => range))];
  const areas = [
    ...variables.blocks,
    ...(saved.objective ? [saved.objective] : []),
    ...ranges.flatMap(({ left, right }) => (right ? [left, right] : [left])),
    ...trace.reads.map(({ area }) => area),
  ];
  if (areas.length <= MOST_AREAS) return areas;
  const sheets = new Map<string, Area>();
  for (const area of areas) sheets.set(area.sheet, span(sheets.get(area.sheet) ?? area, area));
  return [areas[0], ...sheets.values()];
}

function outlineOf(model: SolverModel): ModelOutline {
  const line = (area: Area, rest = ""): DialogLine => ({ text: addressIn(model, area) + rest, area });
  const ranges = new Map(model.constraints.map(({ range, rightSide }) => [range, rightSide]));
  return {
    text: modelText(model),
    shapeText: shapeText(model),
    objective: model.saved.objective && line(model.saved.objective),
    variables: model.variables.blocks.map((block) => line(block)),
    constraints: [...ranges].map(([{ left, relation, right }, { terms, constant }]) => {
      const limit = right ? addressIn(model, right) : terms.length > 0 ? "a formula" : numberText(constant);
      return line(left, ` ${SIGNS[relation]} ${limit}`);
    }),
    present: presentPlan(model, model.present),
  };
}

/** The notes that go with the model's own answer. Those of a verdict for the table would say that the table is used. */
export function notesOf({ use, notes, difference }: Judgement): readonly Diagnostic[] {
  return use === "saved" ? notes : difference ? [difference] : [];
}

export function summarise(place: ModelPlace, judgement: Judgement): ModelSummary {
  const { model, plan, failure, rival, rivals, rivalTotal, objective, agreeing } = judgement;
  // A short search that ran out of time says nothing against the model.
  const isFault = failure && !(failure instanceof ProblemError && failure.code === "too-large");
  const isDoubted = judgement.use === "table" || failure;
  return {
    shape: model?.shape.kind ?? "linear",
    fingerprint: checksumOf(model?.model),
    place,
    areas: model ? areasOf(model) : [{ ...place.near, sheet: place.modelSheet, rows: 1, columns: 1 }],
    outline: model && outlineOf(model),
    total: plan?.status === "optimal" ? plan.total : undefined,
    failure: isFault ? failureOf(failure) : undefined,
    warnings: [...((plan ?? model)?.slips ?? []), ...notesOf(judgement)],
    tables: rival
      ? [{ reading: rival, total: rivalTotal, objective }]
      : isDoubted
        ? rivals.map((reading) => ({ reading }))
        : [],
    agrees: agreeing !== undefined,
  };
}
