/**
 * The benchmark: npm run bench -- [SECTION...] [--methods ID,ID] [--only TEXT] [--cached] [--seed N]
 *
 * Each of `SECTIONS` prints its tables of docs/performance.md, and all of them run by default. `--only` keeps the rows
 * whose name holds the text. `--cached` reuses LEMON's times from an earlier run, which is for tuning: its ratios are
 * not to be quoted. `--seed` draws other supply chains.
 */

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { positionals } from "./flags";
import { buildLibrary } from "./measure";

type Section = () => Promise<void>;

const SECTIONS: Record<string, Section> = {
  files: async () => (await import("./files")).fromFileToAnswer(),
  lists: async () => (await import("./lists")).lists(),
  headline: async () => (await import("./tables")).headline(),
  others: async () => (await import("./tables")).others(),
  peers: async () => (await import("./tables")).peers(),
  memory: async () => (await import("./tables")).memory(),
  methods: async () => (await import("./methods")).methods(),
  networks: async () => (await import("./networks/run")).networks(),
  sites: async () => (await import("./sites")).sites(),
  chains: async () => (await import("./chains/run")).chains(),
  prices: async () => (await import("./prices")).prices(),
  baseline: async () => (await import("./baseline")).baseline(),
  rules: async () => (await import("./chains/rules")).rules(),
  lanes: async () => (await import("./lanes")).lanes(),
  solver: async () => (await import("./solver")).savedModels(),
  pane: async () => (await import("./pane")).solveInPane(),
};

/** These run only when they are named. They are for tuning, and the manual does not quote them. */
const EXTRA_SECTIONS: Record<string, Section> = {
  growth: async () => (await import("./tables")).growth(),
  sensitivity: async () => (await import("./tables")).sensitivity(),
};

async function main(): Promise<void> {
  const all = { ...SECTIONS, ...EXTRA_SECTIONS };
  const unknown = positionals.find((name) => !Object.hasOwn(all, name));
  if (unknown) throw new Error(`There is no section "${unknown}". Choose from: ${Object.keys(all).join(", ")}.`);
  if (process.env.LDVAM_SECTION) return all[process.env.LDVAM_SECTION]();
  buildLibrary();
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  // Each section has a process of its own, so that its times do not depend on which sections ran before it.
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    const env = { ...process.env, LDVAM_SECTION: name };
    execFileSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], { env, stdio: "inherit" });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
