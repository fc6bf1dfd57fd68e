import { DEFAULT_STUDY } from "../../src/core/compare/study/options";
import { study } from "../../src/core/compare/study/study";
import { studySheet, studyVerdict } from "../../src/report/methods/study";
import { cellName } from "../../src/cells/sheet/area";
import { cellsOf, rowsIn, unfit } from "./support";

const sizes = [4, 5].map((sources) => ({ sources, destinations: 6 }));
const OPTIONS = { ...DEFAULT_STUDY, sizes, count: 8, imbalance: -0.1 };

test("the same seed gives the same sheet", () => {
  expect(studySheet(study(OPTIONS))).toEqual(studySheet(study(OPTIONS)));
});

test("the sheet has the records, a chart of the mean gaps, a table for each size, and every problem", () => {
  const result = study(OPTIONS);
  const sheet = studySheet(result);
  const [cells, rows] = [new Map(cellsOf(sheet)), rowsIn(sheet)];
  const [{ values }] = sheet.charts;
  const charted = Array.from({ length: values.rows }, (_, at) => cells.get(cellName(values.row + at, values.column)));
  expect(charted).toEqual(result.methods.map(({ meanGap }) => meanGap));
  expect(rows.filter(([name]) => name === "LD-VAM")).toHaveLength(3);
  expect(rows).toContainEqual(["Imbalance", "Supply is 10% below demand"]);
  const { optimum, totals, pivots } = result.trials[15];
  expect(rows.at(-1)).toEqual(["5 × 6", 8, optimum, ...totals, ...pivots]);
  expect(unfit(rows.flat())).toEqual([]);
});

test.each([
  [12, 9, 0.66, "no evidence that either is better (sign test, p = 0.66)."],
  [30, 9, 0.001, "it wins more often than chance explains (sign test, p = 0.001)."],
  [9, 90, 1e-9, "it loses more often than chance explains (sign test, p under 0.0001)."],
])("the verdict on %i wins and %i losses claims no more than they show", (wins, losses, pValue, ending) => {
  const result = study({ ...OPTIONS, count: 1 });
  const methods = result.methods.map((record) => ({ ...record, wins, losses, pValue }));
  expect(studyVerdict({ ...result, methods }).slice(-ending.length)).toBe(ending);
});
