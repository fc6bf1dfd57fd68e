/** What tables and networks have in common: both are stated by ranges in the form's fields. */
import { allRanges, type ProblemRanges } from "../../../input/ranges";
import { typedRate } from "../../../cells/values/typed-rate";
import { addressedRanges, shownMethod, statedFields, type ProblemForm } from "../form";
import type { PaneState } from "../state";
import type { ProblemKind } from "./kind";

/** These options only say how to solve. Any other may change how the cells are read. */
const SOLVING_OPTIONS: readonly string[] = ["method", "optimumSheet", "live", "siteRules", "use"];

/** Where the table or the network is. Fields that hold names are only placed once they have been read. */
export function problemRanges({ form, inspection: { summary } }: PaneState): ProblemRanges | null {
  return addressedRanges(form) ?? (summary && "ranges" in summary ? summary.ranges : null);
}

/** A network's reading depends on the objective, and so does a table's where a source's cost comes off a profit. */
function readingOptions({ kind, fields, options }: ProblemForm): [string, unknown][] {
  const unread = kind === "table" && !fields.sourceCosts.trim() ? [...SOLVING_OPTIONS, "objective"] : SOLVING_OPTIONS;
  return Object.entries(options).filter(([name, value]) => value !== undefined && !unread.includes(name));
}

function rangesKind(incomplete: string): Omit<ProblemKind<"table" | "network">, "inspect"> {
  return {
    incomplete,

    statement(form) {
      const fields = statedFields(form);
      return fields && { fields, options: readingOptions(form).sort() };
    },

    areas(state) {
      const ranges = problemRanges(state);
      return ranges && allRanges(ranges);
    },

    async request({ workbook }, form, book) {
      const fields = statedFields(form);
      if (!fields) throw new Error(incomplete);
      // A number that is no rate is still among the fields, and this says what is wrong with it.
      typedRate(fields.rate);
      const addressed = addressedRanges(form);
      // A chart sheet has no name to give, so the active sheet is asked for only if a field needs it.
      const sheet = addressed ? allRanges(addressed)[0].sheet : await (book ?? workbook).activeSheetName();
      return { fields, sheet, options: form.options, unconfirmed: form.unconfirmed };
    },

    async solve(context, form, control) {
      const { optimumSheet } = form.options;
      const live = form.options.live && form.kind === "table";
      const table = await this.request(context, form, control.book);
      return context.engine.run("solve", { table, method: shownMethod(form), optimumSheet, live }, control);
    },

    savedRanges: ({ ranges }) => ranges,
  };
}

/** The transportation table: a matrix or a list of costs, with supplies and demands. */
export const tableKind: ProblemKind<"table"> = {
  ...rangesKind("Fill in the costs, the supply and the demand first, or click any cell of your table."),
  async inspect(context, form, signal, book) {
    return context.engine.run("inspect", await this.request(context, form, book), { signal, book });
  },
};

/** The network: lists or matrices of routes, and lists of places. */
export const networkKind: ProblemKind<"network"> = {
  ...rangesKind("Fill in the routes first, or click any cell of your network."),
  async inspect(context, form, signal, book) {
    return context.engine.run("inspectNetwork", await this.request(context, form, book), { signal, book });
  },
};
