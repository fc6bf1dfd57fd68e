/** The Solver model that is saved on a sheet. It has no fields, since the workbook says where its parts are. */
import { allRanges } from "../../../input/ranges";
import { shownMethod } from "../form";
import { summaryOf } from "../state";
import type { ProblemKind } from "./kind";

export const modelKind: ProblemKind<"model"> = {
  incomplete: () => "Click any cell of your Solver model first.",

  statement: ({ model }) => model ?? null,

  areas: (state) => summaryOf(state, "model")?.areas ?? null,

  request: async (_, { model, options }) => ({ fields: model!, sheet: model!.modelSheet, options }),

  inspect: ({ engine }, { model }, control) => engine.run("inspectModel", model!, control),

  solve: ({ engine }, form, control) =>
    engine.run("solveModel", { place: form.model!, method: shownMethod(form) }, control),

  /** A model is remembered by the table on its sheet, whose bindings follow that sheet when it is renamed. */
  record({ place, tables: [table, another] }, { options }) {
    const isAtHome = table && !another && allRanges(table.reading.ranges)[0].sheet === place.modelSheet;
    return isAtHome ? { ranges: table.reading.ranges, options } : null;
  },
};
