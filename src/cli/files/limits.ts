/** How much a file may hold. Each limit is checked before the work that it guards. */
import { numberText } from "../../core/format";
import { CommandError } from "../errors";

const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 200 * MEGABYTE;
/** Enough for ten million numbers, and below the longest string that Node can make. */
const MAX_UNPACKED_BYTES = 480 * MEGABYTE;
/** Real sheets pack to about a tenth of their size. Small parts may pack as tightly as they like. */
const MAX_PACKING_RATIO = 100;
const ANY_RATIO_BYTES = 16 * MEGABYTE;
/** Cells that hold a value, over all sheets. */
export const MAX_CELLS = 20_000_000;

const megabytes = (bytes: number): string => `${numberText(Math.ceil(bytes / MEGABYTE))} MB`;

export function tooLarge(cause: string): CommandError {
  return new CommandError(`${cause}. Copy the table alone into a new file.`);
}

export function checkFileSize(path: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw tooLarge(`${path} is larger than the limit of ${megabytes(MAX_FILE_BYTES)}`);
}

export function checkUnpackedSize(unpacked: number, packed: number): void {
  const limit = Math.min(MAX_UNPACKED_BYTES, Math.max(ANY_RATIO_BYTES, packed * MAX_PACKING_RATIO));
  if (unpacked > limit) {
    throw tooLarge(`The file unpacks to ${megabytes(unpacked)}, and the limit for its size is ${megabytes(limit)}`);
  }
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_CELLS) throw tooLarge(`The file has more than ${numberText(MAX_CELLS)} cells`);
}
