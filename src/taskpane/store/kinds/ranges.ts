/** A table or a network, which is stated by the ranges in the form's fields. */
import { allRanges, type ProblemRanges } from "../../../input/ranges";
import { settled } from "../../../input/mapping/spec";
import { typedRate } from "../../../cells/values/typed-rate";
import { addressedRanges, hasLists, hasPicks, shownMethod, statedFields, type ProblemForm } from "../form";
import { withoutEmptyColumns } from "../lists";
import type { PaneState } from "../state";
import type { ProblemKind } from "./kind";

/** These options only say how to solve. Any other may change how the cells are read. */
const SOLVING_OPTIONS: readonly string[] = [
  "method",
  "optimumSheet",
  "live",
  "siteRules",
  "keepStock",
  "partLoads",
  "priceRules",
  "use",
];

/** Where the table or the network is. Fields that hold names are only placed once they have been read. */
export function problemRanges({ form, inspection: { summary } }: PaneState): ProblemRanges | null {
  return addressedRanges(form) ?? (summary && "ranges" in summary ? summary.ranges : null);
}

/** A network's reading depends on the objective, and so does a table's where a source's cost comes off a profit. */
function readingOptions(form: ProblemForm): [string, unknown][] {
  const readsObjective = hasLists(form) || form.fields.sourceCosts.trim();
  const unread = readsObjective ? SOLVING_OPTIONS : [...SOLVING_OPTIONS, "objective"];
  return Object.entries(form.options).filter(([name, value]) => value !== undefined && !unread.includes(name));
}

/** Lists of routes and places may hold a plain table, which only reading them shows. */
export function methodOf({ form, inspection: { summary } }: Pick<PaneState, "form" | "inspection">): string {
  const isLimited = summary && "hasRouteLimits" in summary && summary.hasRouteLimits;
  return hasLists(form) ? shownMethod(form, summary?.shape === "table" && !isLimited) : shownMethod(form);
}

export const rangesKind: ProblemKind<"ranges"> = {
  incomplete: (form) =>
    "lists1" in form.fields
      ? "Give each list its range first, or remove it."
      : hasLists(form)
        ? "Fill in the routes first, or click any cell of your network."
        : "Fill in the costs, the supply and the demand first, or click any cell of your table.",

  statement(form) {
    const fields = statedFields(form);
    return fields && { fields, options: readingOptions(form).sort(), picked: hasPicks(form) };
  },

  areas(state) {
    const ranges = problemRanges(state);
    return ranges && allRanges(ranges);
  },

  async request({ workbook }, form, book) {
    const fields = statedFields(form);
    if (!fields) throw new Error(this.incomplete(form));
    // A number that is no rate is still among the fields, and this says what is wrong with it.
    typedRate(fields.rate);
    const addressed = addressedRanges(form);
    // A chart sheet has no name to give, so the active sheet is asked for only if a field needs it.
    const sheet = addressed ? allRanges(addressed)[0].sheet : await (book ?? workbook).activeSheetName();
    const { options, accepted, doubt } = form;
    // Saved lists may have grown since, and need not have been searched for again.
    const picked = hasPicks(form) || Boolean(form.saved && form.fields.lists1);
    return { fields, sheet, options, picked, accepted, doubt };
  },

  async inspect(context, form, control) {
    return context.engine.run("inspect", await this.request(context, form, control.book), control);
  },

  async solve(context, form, control) {
    const { optimumSheet, live } = form.options;
    const table = await this.request(context, form, control.book);
    const { inspection } = context.state.get();
    const isUnread = hasLists(form) && (inspection.pending || inspection.cancelled) && !form.options.method;
    const summary = isUnread ? await this.inspect(context, form, control) : inspection.summary;
    const method = methodOf({ form, inspection: { ...inspection, summary } });
    return context.engine.run("solve", { table, method, optimumSheet, live: live && !hasLists(form) }, control);
  },

  /** Lists are remembered with their whole mapping, so that a later guess cannot change an old answer. */
  record({ ranges, failure, lists, columns = [] }, { options, said }) {
    if (failure) return null;
    if (!lists) return { ranges, options };
    const empty = columns.flatMap(({ key, isEmpty }) => (isEmpty ? key : []));
    const mapping = withoutEmptyColumns(settled(lists), empty, options.mapping);
    const givenLists = Object.keys(lists).filter((key) => key in said.fields);
    return { ranges, options: { ...options, mapping, ...(givenLists.length > 0 && { givenLists }) } };
  },
};
