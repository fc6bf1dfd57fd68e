/** The user's own columns, for putting a rule together in the pane, and a rule read back before it is kept. */
import { TableError } from "../../cells/diagnostic";
import { RuleCompiler } from "../../input/load/rules/compile";
import type { RuleText } from "../../input/rule-text";
import type { Context } from "../context";
import { previewInstance, type TableRequest } from "../table";
import { keysOf } from "./load";

export interface RuleChoices {
  /** A column of numbers can be summed, and compared with a number. `values` is left out where there are very many. */
  readonly columns: readonly {
    readonly name: string;
    readonly isNumeric: boolean;
    readonly values?: readonly string[];
  }[];
}

const MOST_VALUES = 300;

/** The rules that are there already may be at fault, and must not stand in the way. */
async function keysFor(context: Context, request: TableRequest): ReturnType<typeof keysOf> {
  const options = { ...request.options, rulesAt: null, rules: [], wholeUnits: undefined, fair: undefined };
  return keysOf(context.book, await previewInstance(context, { ...request, options }), options, true);
}

export async function ruleChoices(context: Context, request: TableRequest): Promise<RuleChoices> {
  const { keys } = await keysFor(context, request);
  const columns = keys.offered.flatMap(({ name, numbers, texts }) => {
    if (numbers) return { name, isNumeric: true };
    try {
      const values = [...new Set(texts())].filter((value) => value !== undefined);
      return { name, isNumeric: false, values: values.length <= MOST_VALUES ? values : undefined };
    } catch (error) {
      // A column whose rows disagree about a route is of no use to a rule.
      if (error instanceof TableError) return [];
      throw error;
    }
  });
  return { columns };
}

/** Throws a TableError for a bad rule. */
export async function checkRule(
  context: Context,
  { table, text }: { table: TableRequest; text: RuleText },
): Promise<null> {
  const { chain, keys, reader } = await keysFor(context, table);
  new RuleCompiler(chain, keys).compile([{ text }]);
  reader.throwFaults();
  return null;
}
