/** A file on disk as a workbook for the table reader. Its first bytes decide its kind, since names often mislead. */
import { createReadStream, readFileSync, statSync } from "node:fs";
import { parse } from "node:path";
import { buffer } from "node:stream/consumers";
import { freeSheetName } from "../../report/sheet/sheet";
import { memoryWorkbook } from "../../cells/sheet/memory";
import type { Separators } from "../../cells/sheet/workbook";
import { causeOf, CommandError } from "../errors";
import { checkFileSize, MAX_FILE_BYTES } from "./limits";
import { readDelimited, surveyDelimited } from "./read-csv";
import type { OpenFile } from "./open-file";

export const SEPARATORS = {
  point: { decimal: ".", thousands: "," },
  comma: { decimal: ",", thousands: "." },
} satisfies Record<string, Separators>;

/** What the user may state, for a file that does not show it. */
export interface FileOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly decimal?: keyof typeof SEPARATORS;
}

const ZIP_START = "504b0304";
/** The container of .xls files, and of encrypted workbooks of any age. */
const COMPOUND_START = "d0cf11e0";
const NO_CORNER = "The line of headings is one cell short, so it was read as starting in B1.";

/** Its errors name the file. */
export async function readBytes(path: string): Promise<Buffer> {
  try {
    const file = statSync(path);
    checkFileSize(path, file.size);
    // A pipe has no size until it has been read.
    const bytes = file.isFile() ? readFileSync(path) : await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
    checkFileSize(path, bytes.length);
    if (bytes.length === 0) throw new CommandError(`${path} is empty.`);
    return bytes;
  } catch (error) {
    throw error instanceof CommandError ? error : new CommandError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

function compoundError(bytes: Buffer): CommandError {
  return new CommandError(
    bytes.includes("EncryptedPackage", 0, "utf16le")
      ? "The workbook is encrypted. Open it in Excel, and save a copy without its password or protective label."
      : "This is an old .xls file. Open it in Excel, and save it as .xlsx.",
  );
}

function damagedError(cause: string): CommandError {
  return new CommandError(`The workbook is damaged or incomplete (${cause}). Open it in Excel, and save it again.`);
}

async function openText(path: string, bytes: Buffer, options: FileOptions): Promise<OpenFile> {
  const { delimiter, decimal } = options;
  const { text, encoding } = (await import("./decode")).decodeText(bytes, options.encoding);
  const isGuess = options.encoding === undefined && !/^(ascii|utf)/i.test(encoding);
  const guess = `The file is not UTF-8, so it was read as ${encoding}. If its names look wrong, state its --encoding.`;
  if (/^\s*(<(\?xml|!doctype|html|table)|%PDF|\{\s*")/i.test(text)) {
    throw new CommandError("The file is a web page, XML, JSON or PDF. Save its table as .xlsx or .csv.");
  }
  const { name, ext } = parse(path);
  if (/^\.xls[xm]$/i.test(ext)) {
    throw new CommandError(`The file is named ${ext}, but holds plain text. If that is a table, rename it to .csv.`);
  }
  const survey = surveyDelimited(text, delimiter);
  const mark = decimal ?? (survey.decimalPoint ? "point" : undefined);
  const cells = readDelimited(survey, mark === "point");
  const book = memoryWorkbook([{ name: freeSheetName(name, []), cells }], { separators: mark && SEPARATORS[mark] });
  return { book, notices: [...(isGuess ? [guess] : []), ...(survey.lacksCorner ? [NO_CORNER] : [])] };
}

export const openFile = async (path: string, options: FileOptions = {}): Promise<OpenFile> =>
  openBytes(path, await readBytes(path), options);

export async function openBytes(path: string, bytes: Buffer, options: FileOptions): Promise<OpenFile> {
  const start = bytes.toString("hex", 0, 4);
  if (start === COMPOUND_START) throw compoundError(bytes);
  if (start !== ZIP_START) return openText(path, bytes, options);
  const { readWorkbook } = await import("./read-xlsx");
  return readWorkbook(bytes, options.decimal && SEPARATORS[options.decimal]).catch((error) => {
    throw error instanceof CommandError ? error : damagedError(causeOf(error));
  });
}
