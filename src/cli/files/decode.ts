/** The bytes of a text file as text. */
import iconv from "iconv-lite";
import { chardet } from "jschardet";
import { CommandError } from "../errors";

/** A table has too few words to tell more encodings apart. All of it is looked at, since its only accent may come last. */
const DETECTION = {
  includeEncodings: ["ascii", "utf-8", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp932"],
  maxBytes: Number.MAX_SAFE_INTEGER,
};

export function decodeText(bytes: Buffer, stated?: string): { text: string; encoding: string } {
  const encoding = stated ?? chardet.detect(bytes, DETECTION).encoding;
  if (encoding === null)
    throw new CommandError("The file holds neither text nor a workbook. Save it as .xlsx, or state its --encoding.");
  if (!iconv.encodingExists(encoding)) {
    throw new CommandError(`"${stated}" is not a known encoding. Try utf-8, windows-1250, windows-1251 or shift_jis.`);
  }
  // ASCII is a part of UTF-8, whose decoder is native and gives a string of half the size.
  return { text: iconv.decode(bytes, encoding === "ascii" ? "utf-8" : encoding), encoding };
}
