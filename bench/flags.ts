/** The benchmark's command line, which run.ts describes. */

import { parseArgs } from "node:util";

export const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string" },
    methods: { type: "string" },
    only: { type: "string", default: "" },
    cached: { type: "boolean" },
  },
});

/** The items that `--only` keeps. */
export const chosen = <T extends { name: string }>(items: readonly T[]) =>
  items.filter(({ name }) => name.includes(flags.only));

export const methodsOr = (defaults: readonly string[]) => flags.methods?.split(",") ?? defaults;
