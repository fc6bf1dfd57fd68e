/**
 * Prints the score of each candidate reading in a file, term by term: first those that the table finder offers, and
 * then those that it weighed and dropped.
 *
 *   npx tsx scripts/explain-find.ts FILE [SHEET]
 */
import { openFile } from "../src/cli/files/open";
import { blocksOf } from "../src/input/find/blocks";
import type { Candidate } from "../src/input/find/candidates";
import { rankOf, toReading } from "../src/input/find/choose";
import { candidatesInWorkbook } from "../src/input/find/find";
import { listCandidates } from "../src/input/find/lists/as-table";
import { matrixCandidates } from "../src/input/find/matrices";
import { SheetIndex } from "../src/input/find/sheet-index";
import { stackCandidates } from "../src/input/find/stacks";
import { readSheets } from "../src/input/find/windows";
import type { Workbook } from "../src/cells/sheet/workbook";

const describe = (candidate: Candidate): string => toReading(candidate, undefined).description;

function explain(candidate: Candidate): string {
  const line = (points: number, name: string): string => `  ${points.toFixed(2).padStart(7)}  ${name}`;
  return [
    describe(candidate),
    ...Object.entries(candidate.terms).map(([name, points]) => line(points, name)),
    line(candidate.score, "SCORE"),
    line(rankOf(candidate), "RANK among other blocks, which adds how much the block looks like costs"),
  ].join("\n");
}

/** Every reading of every block, before any is compared with another. */
async function allCandidates(book: Workbook, sheet?: string): Promise<Candidate[]> {
  const outline = await book.outline();
  const index = new SheetIndex(await readSheets(book, outline.sheets, []), outline.names);
  return index.sheets
    .filter(({ backing }) => sheet === undefined || backing.sheet?.toLowerCase() === sheet.toLowerCase())
    .flatMap(blocksOf)
    .flatMap((block) => [...listCandidates(index, block), ...matrixCandidates(index, block), ...stackCandidates(block)])
    .sort((a, b) => b.score - a.score);
}

async function main([path, sheet]: string[]): Promise<void> {
  if (!path) throw new Error("Usage: npx tsx scripts/explain-find.ts FILE [SHEET]");
  const { book } = await openFile(path);
  const offered = await candidatesInWorkbook(book, sheet);
  const known = new Set(offered.map(describe));
  const dropped = (await allCandidates(book, sheet)).filter((candidate) => !known.has(describe(candidate)));
  const sections = [`Offered: ${offered.length}`, ...offered.map(explain), `Dropped: ${dropped.length}`];
  console.log([...sections, ...dropped.map(explain)].join("\n\n"));
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
