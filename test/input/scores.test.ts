/** The table finder is frozen. A change to a snapshot here changes which sheets are read unaided, and how. */
import { toReading } from "../../src/input/find/choose";
import { candidatesInWorkbook } from "../../src/input/find/find";
import type { Workbook } from "../../src/cells/sheet/workbook";
import { seeded } from "../support/random";
import { DECIDERS } from "./support/deciders";
import { randomLayout } from "./support/layouts";
import { bookOf, shown } from "./support/sheets";

async function scoresIn(book: Workbook) {
  const lines = (await candidatesInWorkbook(book)).map((candidate) => {
    const terms = Object.entries(candidate.terms).map(([name, points]) => `${name} ${points}`);
    return `${shown([toReading(candidate, undefined)])} scores ${candidate.score}: ${terms.join(", ")}`;
  });
  return lines.join("\n") || "no reading";
}

test.each(Object.entries(DECIDERS))("the sheet that %s decides keeps its readings and scores", async (_, sheet) => {
  expect(await scoresIn(bookOf(sheet))).toMatchSnapshot();
});

test("the usual layouts keep their readings and scores", async () => {
  const lines = [];
  for (let seed = 0; seed < 30; seed++) {
    const { book, style } = randomLayout(seeded(seed));
    lines.push(`${style}: ${await scoresIn(book)}`);
  }
  expect(lines.join("\n")).toMatchSnapshot();
});
