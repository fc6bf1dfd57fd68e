/** Several files, or a folder of them, as one workbook. */
import { readdirSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { joinWorkbooks } from "../../cells/sheet/combine";
import { freeSheetName } from "../../report/sheet/sheet";
import { CommandError } from "../errors";
import { type FileOptions, openBytes, openFile, readBytes } from "./open";
import type { OpenFile } from "./open-file";

/** Excel's lock files start with "~$". */
const isTableFile = (name: string): boolean => /\.(xls[xm]|[ct]sv)$/i.test(name) && !/^(~\$|\.)/.test(name);

/** The files that some paths name. A folder stands for its workbooks and text files, in the order of their names. */
export function filesAt(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (!isFolder(path)) return path;
    const names = readdirSync(path).filter(isTableFile).sort();
    if (names.length === 0)
      throw new CommandError(`Cannot read ${path}: it is a folder with no .xlsx, .csv or .tsv file.`);
    return names.map((name) => join(path, name));
  });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Opening it says what is wrong.
    return false;
  }
}

/** A text file is a sheet that is named after it. So is the only sheet of a workbook, if it was never named or its name is taken. */
export async function openFiles(paths: readonly string[], options: FileOptions): Promise<OpenFile> {
  if (paths.length === 1) return openFile(paths[0], options);
  const files: OpenFile[] = [];
  for (const path of paths)
    files.push(
      await openBytes(path, await readBytes(path), options).catch((error) => {
        throw error instanceof CommandError ? new CommandError(`${path}: ${error.message}`, error.details) : error;
      }),
    );
  const outlines = await Promise.all(files.map(({ book }) => book.outline()));
  const book = await joinWorkbooks(
    files.map((file) => file.book),
    (sheet, at, taken) => {
      const isNameless = outlines[at].sheets.length === 1 && (/^\p{L}+ ?1$/u.test(sheet) || taken.includes(sheet));
      return freeSheetName(isNameless ? parse(paths[at]).name : sheet, taken);
    },
  );
  return {
    book,
    notices: files.flatMap(({ notices }, at) => notices.map((text) => `${basename(paths[at])}: ${text}`)),
  };
}
