/** Runs the command on one file whose right total is known, and says what came of it. */
import { join } from "node:path";
import { run } from "../src/cli/program";

export interface Entry {
  file?: string;
  args?: string[];
  right?: number;
  must?: "solve" | "solve-or-stop" | "say" | "solve-and-say";
  mention?: string;
  id?: string;
  sheet?: string;
  wholeFile?: boolean;
  optimal?: number;
}

/** A note excuses a wrong total only if it matches the entry's `mention`. */
export const OUTCOMES = ["right", "asked", "refused", "wrong, cause named", "wrong, cause not named"] as const;

export interface Attempt {
  readonly name: string;
  readonly outcome: (typeof OUTCOMES)[number];
  readonly total?: number;
  readonly right: number;
  readonly err: string;
  /** Whether it falls short of what the entry says must happen. */
  readonly fails: boolean;
}

export async function attempt(folder: string, entry: Entry): Promise<Attempt> {
  const name = entry.file ?? `${entry.id}.xlsx`;
  const flags = entry.args ?? (entry.sheet && !entry.wholeFile ? ["--sheet", entry.sheet] : []);
  let [out, err] = ["", ""];
  const terminal = { out: (text: string) => void (out += text), err: (text: string) => void (err += text) };
  const code = await run(["solve", join(folder, name), "--method", "optimal", "--json", ...flags], terminal).catch(
    (error: Error) => void (err += `crashed: ${error.stack}\n`),
  );
  const total: number | undefined = code === 0 ? JSON.parse(out).total : undefined;
  const right = entry.right ?? entry.optimal ?? NaN;
  const isRight = total !== undefined && Math.abs(total - right) <= 1e-6 * Math.max(1, Math.abs(right));
  const stop = /^ +--sheet /m.test(err) ? "asked" : "refused";
  // A sheet is named after its file, which must not count as naming the cause.
  const says = new RegExp(entry.mention ?? "$^", "i").test(err.replaceAll(name.replace(/\.\w+$/, ""), ""));
  const wrong = says ? "wrong, cause named" : "wrong, cause not named";
  const outcome = isRight ? "right" : total === undefined ? stop : wrong;
  const passes = {
    solve: isRight,
    "solve-or-stop": isRight || (total === undefined && says),
    say: isRight || says,
    "solve-and-say": isRight && says,
  };
  return { name, outcome, total, right, err, fails: entry.must !== undefined && !passes[entry.must] };
}
