/** What each method is called, by its id. This is apart from the rules, so that the pane can list them before it needs them. */
export const METHOD_NAMES = {
  ldvam: "LD-VAM",
  vam: "Vogel",
  nwc: "North-west corner",
  lcm: "Least cost",
  "row-minima": "Row minima",
  "column-minima": "Column minima",
  russell: "Russell",
  shimshak: "Shimshak",
  goyal: "Goyal",
  "vam-toc": "VAM-TOC",
  ivam: "IVAM",
  hakim: "Hakim",
  thp: "Two highest penalties",
  "tocm-mt": "TOCM-MT",
  ssm: "SSM",
  tdm1: "TDM1",
  mrm: "MRM",
  optimal: "Proven optimum",
} as const;

/** A built-in method's id, or "recipe" for a method of the user's own. */
export type MethodId = keyof typeof METHOD_NAMES | "recipe";

/** What a result keeps of the method that made it. It is plain data, so it can leave the worker. */
export interface MethodLabel {
  readonly id: MethodId;
  readonly name: string;
  /** The one-line text of a user's own method. */
  readonly recipe?: string;
}

export const OPTIMAL_LABEL = { id: "optimal", name: METHOD_NAMES.optimal } as const;

export function labelOf({ id, name, recipe }: MethodLabel): MethodLabel {
  return recipe === undefined ? { id, name } : { id, name, recipe };
}

/** The text that asks for this method in a formula, a flag or a request. No two methods have the same. */
export function methodArgument({ id, recipe }: MethodLabel): string {
  return recipe ?? id;
}
