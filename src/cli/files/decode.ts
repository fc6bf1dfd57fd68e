/** The bytes of a text file as text. */
import { isAscii } from "node:buffer";
import iconv from "iconv-lite";
import { chardet } from "jschardet";
import { CommandError } from "../errors";

/** A table has too few words to tell more encodings apart. */
const DETECTION = {
  includeEncodings: ["ascii", "utf-8", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp932"],
  maxBytes: 16_384,
};
/** The sample starts at a multiple of this, which splits no code unit of UTF-16 or UTF-32. */
const BLOCK = 4096;

/** The library judges by the first bytes that it gets, and a table's only accent may come last. */
function fromFirstAccent(bytes: Buffer): Buffer {
  for (let start = 0; start < bytes.length; start += BLOCK)
    if (!isAscii(bytes.subarray(start, start + BLOCK))) return bytes.subarray(Math.max(0, start - BLOCK));
  return bytes;
}

export function decodeText(bytes: Buffer, stated?: string): { text: string; encoding: string } {
  const encoding = stated ?? chardet.detect(fromFirstAccent(bytes), DETECTION).encoding;
  if (encoding === null)
    throw new CommandError("The file holds neither text nor a workbook. Save it as .xlsx, or state its --encoding.");
  if (!iconv.encodingExists(encoding)) {
    throw new CommandError(`"${stated}" is not a known encoding. Try utf-8, windows-1250, windows-1251 or shift_jis.`);
  }
  // ASCII is a part of UTF-8, whose decoder is native and gives a string of half the size.
  return { text: iconv.decode(bytes, encoding === "ascii" ? "utf-8" : encoding), encoding };
}
