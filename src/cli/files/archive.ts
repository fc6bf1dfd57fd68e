/** The parts of an .xlsx archive, whose size is checked before any is unpacked. */
import { dirname, join } from "node:path/posix";
import { crc32, inflateRawSync } from "node:zlib";
import AdmZip from "adm-zip";
import { CommandError } from "../errors";
import { checkUnpackedSize } from "./limits";

/** XML by its path in the archive. A path ignores case, so both it and the links to it are put in lower case. */
export type Parts = ReadonlyMap<string, string>;

export interface Archive {
  readonly parts: Parts;
  /** What all of it unpacks to, with its pictures and whatever else is not among the `parts`. */
  readonly size: number;
  /** Whether every part is in UTF-8, and is spelt as in the links to it. */
  readonly isRegular: boolean;
}

const XML_PART = /\.(xml|rels)$/i;
const NEEDLESS_PART =
  /(^|\/)(docProps|customXml|theme|drawings|charts|pivot\w+|externalLinks)\/|(calcChain|comments\d*)\.xml$/;
const CONTENT_TYPES = "[Content_Types].xml";
const TARGET = /(?<=\sTarget=["'])[^"']*/g;
/** A part is in UTF-8 unless it starts with one of these byte-order marks. */
const MARKS: Readonly<Record<string, string>> = { fffe: "utf-16le", feff: "utf-16be" };
const DEFLATED = 8;
const SMALLEST_CHUNK = 64;

function checkKind(paths: readonly string[]): void {
  const kind = paths.includes("xl/workbook.bin") ? "an .xlsb" : paths.includes("mimetype") ? "an OpenDocument" : null;
  if (kind) throw new CommandError(`This is ${kind} file. Save it as .xlsx or .csv.`);
  if (!paths.includes(CONTENT_TYPES.toLowerCase())) {
    throw new CommandError("This is a zip archive, but not an Excel workbook. Unpack it, or save it as .xlsx or .csv.");
  }
}

/** The library's own `getData` sums the checksum in JavaScript, which on a large sheet takes longer than unpacking. */
function contentOf(entry: AdmZip.IZipEntry): Buffer {
  const { method, size, crc, encrypted } = entry.header;
  if (method !== DEFLATED || size === 0 || encrypted) return entry.getData();
  // An entry that holds more than it declares fails as soon as it passes that size.
  const data = inflateRawSync(entry.getCompressedData(), { maxOutputLength: size, chunkSize: size + SMALLEST_CHUNK });
  if (crc32(data) !== crc) throw new Error(`the checksum of ${entry.entryName} is wrong`);
  return data;
}

export function unpack(bytes: Buffer): Archive {
  const entries = new AdmZip(bytes).getEntries();
  checkKind(entries.map(({ entryName }) => entryName.toLowerCase()));
  const sizeOf = (some: typeof entries): number =>
    some.reduce((sum, { header }) => sum + Math.max(header.size, header.compressedSize), 0);
  const wanted = entries.filter(({ entryName }) => XML_PART.test(entryName) && !NEEDLESS_PART.test(entryName));
  checkUnpackedSize(sizeOf(wanted), bytes.length);
  const spellings = new Map(wanted.map(({ entryName }) => [entryName.toLowerCase(), entryName]));
  let isRegular = spellings.get(CONTENT_TYPES.toLowerCase()) === CONTENT_TYPES;
  /** A link starts at the root, or else in the folder that holds its `_rels`. */
  const inLowerCase = (target: string, links: string): string => {
    const linked = join(target.startsWith("/") ? "." : dirname(dirname(links)), target);
    isRegular &&= (spellings.get(linked.toLowerCase()) ?? linked) === linked;
    return target.toLowerCase();
  };
  const parts = wanted.map((entry): [path: string, xml: string] => {
    const path = entry.entryName.toLowerCase();
    const content = contentOf(entry);
    const encoding = MARKS[content.toString("hex", 0, 2)];
    isRegular &&= !encoding;
    const xml = encoding ? new TextDecoder(encoding).decode(content) : content.toString();
    if (path.endsWith(".rels")) return [path, xml.replace(TARGET, (target) => inLowerCase(target, entry.entryName))];
    return [path === CONTENT_TYPES.toLowerCase() ? CONTENT_TYPES : path, xml];
  });
  return { parts: new Map(parts), size: sizeOf(entries), isRegular };
}

export function pack(parts: Iterable<readonly [string, string]>): Buffer {
  const zip = new AdmZip();
  for (const [path, xml] of parts) zip.addFile(path, Buffer.from(xml)).header.method = 0;
  return zip.toBuffer();
}
