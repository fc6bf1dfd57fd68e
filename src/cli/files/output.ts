/** Writes the files that the user asks for, and loses none that they already have. */
import { randomUUID } from "node:crypto";
import { accessSync, chmodSync, constants, existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf, CommandError, errorCode } from "../errors";

export interface Target {
  readonly path: string;
  /** Whether a file already at `path` may be replaced. */
  readonly force?: boolean;
  /** The file that was read, which is never replaced. */
  readonly input: string;
}

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Links share a file number. Names are compared too, because some network drives have no such numbers. */
function isSameFile(first: string, second: string): boolean {
  if (!existsSync(first) || !existsSync(second)) return false;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
  if (a.ino !== 0n) return a.ino === b.ino && a.dev === b.dev;
  return realpathSync(first).toLowerCase() === realpathSync(second).toLowerCase();
}

function writeError(path: string, error: unknown): CommandError {
  return new CommandError(`Cannot write ${path}: ${causeOf(error)}.`);
}

function existsError(path: string): CommandError {
  return new CommandError(`${path} already exists. Choose another name, or add --force to replace it.`);
}

/** The file that `path` names once links are followed. It need not exist, but its folder must. */
function fileBehind(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    const folder = realpathSync.native(dirname(path));
    return isLink(path) ? fileBehind(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
  }
}

function isLink(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true;
}

/** Refuses early, before a long solve, what `writeOutput` would refuse after it. Gives the file to write. */
export function checkOutput({ path, force, input }: Target): string {
  if (isSameFile(path, input)) {
    throw new CommandError(`${path} is the input file, which is never overwritten. Choose another name.`);
  }
  try {
    const file = fileBehind(path);
    const old = statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Error(old.isDirectory() ? "it is a folder" : "it is not an ordinary file");
    if (!force && (old || isLink(path))) throw existsError(path);
    for (const needed of [dirname(file), ...(old ? [file] : [])]) accessSync(needed, constants.W_OK);
    return file;
  } catch (error) {
    throw error instanceof CommandError ? error : writeError(path, error);
  }
}

/** The content goes into a draft, which takes the file's place only once it is complete, with the old one's permissions. */
export function writeOutput(target: Target, content: Uint8Array | string): void {
  const file = checkOutput(target);
  const draft = join(dirname(file), `.ldvam-${randomUUID()}.tmp`);
  // While a signal has a listener it cannot end the process between the two steps, which would leave the draft behind.
  const hold = (): void => undefined;
  for (const name of ENDING_SIGNALS) process.on(name, hold);
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    writeFileSync(draft, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, file);
  } catch (error) {
    throw writeError(target.path, error);
  } finally {
    rmSync(draft, { force: true });
    for (const name of ENDING_SIGNALS) process.off(name, hold);
  }
}
