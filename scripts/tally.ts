/**
 * Runs `ldvam solve --method optimal` on each file of some folders, in one process, and counts how often it is right,
 * asks, refuses or is wrong. It prints every wrong total, and fails if the cause of any is not named.
 *
 *   npx tsx scripts/tally.ts FOLDER... [--show PATTERN]
 *
 * A folder's index.json, or else its parent's, lists the files. An entry has either a `file` with its `right` total,
 * what `must` happen and the `mention` that names the cause, or an `id` with its `sheet` and its `optimal` total.
 * `--show` prints the messages for the other files whose name or outcome matches.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Attempt, attempt, OUTCOMES } from "./attempt";

async function tally(folder: string, show: RegExp | undefined): Promise<void> {
  const index = [join(folder, "index.json"), join(folder, "..", "index.json")].find(existsSync);
  if (!index) throw new Error(`There is no index.json for ${folder}.`);
  const results: Attempt[] = [];
  for (const entry of JSON.parse(readFileSync(index, "utf8"))) results.push(await attempt(folder, entry));
  for (const { name, outcome, total, right, err, fails } of results) {
    const line = `${name}: ${outcome}${fails ? ", FAILS" : ""}`;
    if (outcome.startsWith("wrong") || show?.test(line))
      console.log(`${line} (${total ?? "no total"}, right is ${right})\n${err.replace(/^(?=.)/gm, "    ")}`.trimEnd());
  }
  const counts = OUTCOMES.map((kind) => `${results.filter(({ outcome }) => outcome === kind).length} ${kind}`);
  const failing = results.filter(({ fails }) => fails).map(({ name }) => name);
  console.log(`${folder}: ${counts.join(", ")}`);
  if (failing.length > 0) console.log(`  Not as the index demands: ${failing.join(", ")}`);
  if (results.some(({ outcome }) => outcome === "wrong, cause not named")) process.exitCode = 1;
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { show: { type: "string" } } });
  if (positionals.length === 0) throw new Error("Usage: npx tsx scripts/tally.ts FOLDER... [--show PATTERN]");
  for (const folder of positionals)
    await tally(folder, values.show === undefined ? undefined : new RegExp(values.show));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
