import { truncateSync, writeFileSync } from "node:fs";
import iconv from "iconv-lite";
import { openFile, type FileOptions } from "../../src/cli/files/open";
import { scratch, valuesOf } from "./support";

const path = scratch();

function open(content: string | Buffer, options?: FileOptions, name = "table.csv") {
  writeFileSync(path(name), content);
  return openFile(path(name), options);
}
const read = async (content: string | Buffer, options?: FileOptions) => valuesOf((await open(content, options)).book);

describe("a table saved in different ways", () => {
  const ROWS = [
    [null, "Köln", "Supply"],
    ["Œuvre", "€4", 10],
    ["Demand", "–", null],
  ];
  const TEXT = ",Köln,Supply\nŒuvre,€4,10\nDemand,–,\n";
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const windows = Buffer.from(TEXT.replace("Œ", "\x8c").replace("€", "\x80").replace("–", "\x96"), "latin1");

  test.each([
    ["plain", TEXT],
    ["a byte-order mark", `\ufeff${TEXT}`],
    ["two byte-order marks", `\ufeff\ufeff${TEXT}`],
    ["UTF-16", utf16(`\ufeff${TEXT}`)],
    ["big-endian UTF-16", utf16(`\ufeff${TEXT}`).swap16()],
    ["UTF-16 with no mark", utf16(TEXT)],
    ["big-endian UTF-16 with no mark", utf16(TEXT).swap16()],
    ["Windows-1252", windows],
    ["doubled carriage returns", TEXT.replaceAll("\n", "\r\r\n")],
    ["Windows line ends", TEXT.replaceAll("\n", "\r\n")],
    ["old Mac line ends", TEXT.replaceAll("\n", "\r")],
    ["mixed line ends", TEXT.replace("\n", "\r\n")],
    ["no last line end", TEXT.trimEnd()],
    ["Ctrl-Z", `${TEXT}\x1a`],
    ["tabs", TEXT.replaceAll(",", "\t")],
    ["semicolons", TEXT.replaceAll(",", ";")],
    ["bars", TEXT.replaceAll(",", "|")],
    ["a sep= line", `sep=^\r\n${TEXT.replaceAll(",", "^")}`],
    ["a quoted sep= line", `"sep=;"\n${TEXT.replaceAll(",", ";")}`],
    ["quotes after spaces", TEXT.replace(/[^,\n]+/g, ' "$&"')],
    ["ragged rows", TEXT.replace("–,", "–").replace("10", "10,,,")],
    ["empty rows at the end", `${TEXT},,\n\n\n`],
  ])("%s", async (_, content) => expect(await read(content)).toEqual(ROWS));

  test.each([
    [
      "Shift-JIS",
      "2c938c8b9e0a91e58de32c34",
      [
        [null, "東京"],
        ["大阪", 4],
      ],
    ],
    [
      "a short file in Windows-1252",
      "612ce90a312c32",
      [
        ["a", "é"],
        [1, 2],
      ],
    ],
    ["a short file in UTF-16", "fffe31002c003200", [[1, 2]]],
    ["UTF-32", "fffe000031000000", [[1]]],
  ])("%s", async (_, bytes, rows) => expect(await read(Buffer.from(bytes, "hex"))).toEqual(rows));

  test.each([
    ["utf-8", "Köln"],
    ["windows-1252", "Köln"],
    ["utf-16le", "Köln"],
    ["utf-16be", "Köln"],
    ["shift_jis", "東京都港区"],
  ])("the only accent of a long file in %s may come last", async (encoding, name) => {
    const bytes = iconv.encode(`${"Leeds and Bradford,1\n".repeat(10_000)}${name},2`, encoding);
    expect((await read(bytes)).at(-1)).toEqual([name, 2]);
  });

  test("only a guessed encoding gets a notice", async () => {
    expect((await open(windows)).notices).toEqual([expect.stringContaining("--encoding")]);
    expect((await open(TEXT)).notices).toEqual([]);
    const stated = await open(Buffer.from([0xa3, 0xf3, 0x64, 0x9f, 0x2c, 0x31]), { encoding: "windows-1250" });
    expect([await valuesOf(stated.book), stated.notices]).toEqual([[["Łódź", 1]], []]);
  });
});

test("titles and empty rows keep every cell at the address that Excel shows", async () => {
  expect(await read('Freight, by road, 2024\n\n"two\nlines";1,5\nb;12,5\n')).toEqual([
    ["Freight, by road, 2024", null],
    [null, null],
    ["two\nlines", "1,5"],
    ["b", "12,5"],
  ]);
});

test.each([
  ["1,5;2,5\n3,5;4,5", ["1,5", "2,5"]],
  ["1,234,567\t2,345,678", ["1,234,567", "2,345,678"]],
  ["a;b;c,1,2\nd;e;f,3,4", ["a;b;c", 1, 2]],
  ['"1,5","2,5"', ["1,5", "2,5"]],
  ['12" pipe,"a, ""b""",007', ['12" pipe', 'a, "b"', "007"]],
])("%j is split where its numbers end", async (text, first) => expect((await read(text))[0]).toEqual(first));

test.each([
  ["1.234,5", undefined, "."],
  ['"1,234",5', undefined, "."],
  ['"1,234","2,5"', undefined, undefined],
  ["1.234;5", undefined, undefined],
  ["1.234\t5", undefined, undefined],
  ["1.234;5", "comma", ","],
] as const)("%j with --decimal %s has the decimal mark %j", async (text, decimal, mark) => {
  expect((await (await open(text, { decimal })).book.outline()).separators?.decimal).toBe(mark);
});

test("a number is stored as one only if nothing of its text is lost", async () => {
  const texts = ["007", "1.10", "-0", "1.", ".5", "1e3", "+1", "1-2", "0.0000001", "12345678901234567", "-"];
  const numbers = [0, -12, 0.1, 1.234, -1234.5678, 123456789012345, 0.30000000000000004, 1 / 3];
  expect(await read([...texts, ...numbers].join(","))).toEqual([[...texts, ...numbers]]);
});

test.each([
  ['12.5,"1,234",7', ["12.5", "1,234", 7]],
  ["12.5;1.234;7", ["12.5", "1.234", 7]],
  ["12.5;1.23;7", [12.5, 1.23, 7]],
  ["1.234,1.234.567", ["1.234", "1.234.567"]],
])("the decimals of %j stay text only if another cell's mark is in doubt", async (text, row) => {
  expect(await read(text)).toEqual([row]);
});

test("values that lie far apart take no room", async () => {
  const { book } = await open(`${"1,".repeat(16_000)}${"\n".repeat(200_000)}2`);
  expect((await book.outline()).sheets[0].used).toEqual({ row: 0, column: 0, rows: 200_001, columns: 16_000 });
  const [grid] = await book.read([{ sheet: "table", row: 199_999, column: 0, rows: 2, columns: 2 }]);
  expect([...grid.numbers]).toEqual([NaN, NaN, 2, NaN]);
});

describe("refusals", () => {
  test.each([
    ["an empty file", "", /is empty/],
    ["an open quote", 'a,1\n"b,2\nc,3', /quotation mark in row 2/],
    ["a picture", Buffer.from(`\x89PNG\r\n\x1a\n\0${"x".repeat(99)}`, "latin1"), /neither text nor a workbook/],
    ["a web page", "<html><table></table></html>", /web page/],
    ["too many lines", "\n".repeat(1_100_000), /more lines/],
    ["too many columns", "1,".repeat(17_000), /wider than/],
  ])("%s", (_, content, message) => expect(open(content)).rejects.toThrow(message));

  test("an unknown encoding", () => expect(open("1", { encoding: "x" })).rejects.toThrow(/not a known encoding/));
  test("text named as a workbook", () => expect(open("1,2", {}, "a.xlsx")).rejects.toThrow(/rename it to .csv/));
  test("a missing file", () => expect(openFile(path("none.csv"))).rejects.toThrow(/no such file/));
  test("a folder", () => expect(openFile(path())).rejects.toThrow(/it is a folder/));

  test("an oversized file", async () => {
    writeFileSync(path("huge.csv"), "");
    truncateSync(path("huge.csv"), 201 * 2 ** 20);
    await expect(openFile(path("huge.csv"))).rejects.toThrow(/larger than the limit of 200 MB/);
  });
});
