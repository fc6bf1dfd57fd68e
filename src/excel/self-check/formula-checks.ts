/** The self-check's trials of the LDVAM formulas, on the two small tables at the top of its scratch sheet. */
import { pause } from "../../core/async";
import type { Area } from "../../cells/sheet/area";
import { type Check, enter, errorOf, expectSame, readRow } from "./sheet-checks";

const POLL_MILLISECONDS = 200;
const POLLS = 100;
const PLAIN = "A1:B2,C1:C2,A3:B3";
/** The costs in E1:F2 have a blank, and these are their supply and demand. */
const AMOUNTS = "G1:G2,E3:F3";
const TOTAL = 40;
const TOTAL_WITH_FREE_ROUTE = 25;

const TRIALS = [
  {
    name: "LDVAM formulas",
    formula: `=LDVAM.COST(${PLAIN})`,
    expected: TOTAL,
    seen: "LDVAM.COST gives the right total.",
  },
  {
    name: "A method by its name",
    formula: `=LDVAM.COST(${PLAIN},"Proven optimum","Minimise")`,
    expected: TOTAL,
    seen: "A text that is not in the offered list is accepted.",
  },
  {
    name: "A blank in a formula for one value",
    formula: `=0+LDVAM.ISUNIQUE(E1:F2,${AMOUNTS})`,
    expected: "#VALUE!",
    seen: "A blank cost is refused.",
  },
  {
    name: "A blank in a formula that spills",
    formula: `=SUM(LDVAM.ALLOCATION(E1:F2,${AMOUNTS}))`,
    expected: "#VALUE!",
    seen: "A blank cost is refused.",
  },
  {
    name: "A live sheet's ranges",
    formula: `=LDVAM.COST(IF(A1:B2="","",A1:B2),C1:C2,A3:B3)+IFERROR(LDVAM.COST(IF(E1:F2="","",E1:F2),${AMOUNTS}),0)`,
    expected: TOTAL,
    seen: "IF passes a whole range, and keeps its blanks.",
  },
];

export function formulaChecks(sheet: string): Check[] {
  const row = (index: number): Area => ({ sheet, row: 9 + index, column: 0, rows: 1, columns: 3 });
  return [
    ...TRIALS.map(({ name, formula, expected, seen }, index) => ({
      name,
      async run() {
        expectSame(formula, await evaluate(row(index), formula), expected);
        return seen;
      },
    })),
    { name: "A blank without an address", run: () => checkComputedRange(row(TRIALS.length)) },
  ];
}

/** The add-in cannot find the cells behind INDEX, so this shows what Excel itself passes for a blank. */
async function checkComputedRange(area: Area): Promise<string> {
  const formula = `=LDVAM.COST(INDEX(E1:F2,0,0),${AMOUNTS})`;
  const value = await evaluate(area, formula);
  if (value === TOTAL_WITH_FREE_ROUTE) {
    return 'This Excel passes a blank as 0. Where a function supplies a range, wrap it as IF(range="","",range).';
  }
  expectSame(formula, value, "#VALUE!");
  return "This Excel passes a blank as a blank.";
}

/**
 * Enters a formula, and waits for a number, #VALUE! or #NAME?. Errors may come in the user's language, so two
 * formulas beside it show what those two are called here.
 */
async function evaluate(area: Area, formula: string): Promise<number | string> {
  await enter(area, [formula, '="x"+1', "=NO_SUCH_NAME"]);
  for (let poll = 1; ; poll++) {
    const [cell, ...known] = await readRow(area);
    if (typeof cell === "number") return cell;
    const final = ["#VALUE!", "#NAME?"][known.map(errorOf).indexOf(errorOf(cell) ?? "")];
    if (final) return final;
    if (poll === POLLS) throw new Error(`${formula} still shows ${errorOf(cell) ?? "no number"} after a long wait.`);
    await pause(POLL_MILLISECONDS);
  }
}
