/** SUMIF and its kin. */

import type { Amount } from "../linear";
import { ERRORS, isAmount, isError, type Matrix, type Plain, type Value } from "../values";
import type { Call, Definition, Definitions } from "../scope";
import { candidates, criterionOf, everyPlace } from "./search";
import { mean, total } from "./sums";

type Pairs = readonly (Matrix | Plain)[];
type Summary = (amounts: readonly Amount[], call: Call) => Value;

/** The places that meet every criterion, or null if the ranges differ in shape. `pairs` alternates ranges and criteria. */
function matching(call: Call, like: Matrix, pairs: Pairs): number[] | null {
  const tests = pairs.flatMap((range, index) =>
    index % 2 ? [] : { range: range as Matrix, criterion: criterionOf(pairs[index + 1] as Plain, call) },
  );
  if (tests.some(({ range }) => range.rows !== like.rows || range.columns !== like.columns)) return null;
  const [fewest = everyPlace(like, call)] = tests
    .map(({ range, criterion }) => candidates(range, criterion, call))
    .filter((places) => places !== undefined)
    .sort((a, b) => a.length - b.length);
  call.spend(fewest.length * tests.length);
  return fewest.filter((place) => tests.every(({ range, criterion }) => criterion.passes(range.item(place))));
}

function summarise(summary: Summary, call: Call, values: Matrix, pairs: Pairs): Value {
  call.sheets?.pair("match", [values, pairs[0] as Matrix]);
  const cells = matching(call, values, pairs)?.map((place) => values.item(place));
  return cells ? (cells.find(isError) ?? summary(cells.filter(isAmount), call)) : ERRORS.value;
}

const withOne = (summary: Summary): Definition => ({
  takes: "rcr",
  run(call, range: Matrix, criterion: Plain, values: Matrix = range) {
    // Of the range to add up, only the first cell counts: it takes the shape of the other.
    return summarise(summary, call, call.sheets?.resize(values, range) ?? values, [range, criterion]);
  },
});

const withSeveral = (summary: Summary): Definition => ({
  takes: "r|rc",
  run: (call, values: Matrix, ...pairs: Pairs) => summarise(summary, call, values, pairs),
});

const COUNTING: Definition = {
  takes: "|rc",
  run: (call, ...pairs: Pairs) => matching(call, pairs[0] as Matrix, pairs)?.length ?? ERRORS.value,
};

export const CONDITIONAL: Definitions = {
  SUMIF: withOne(total),
  SUMIFS: withSeveral(total),
  AVERAGEIF: withOne(mean),
  AVERAGEIFS: withSeveral(mean),
  COUNTIF: COUNTING,
  COUNTIFS: COUNTING,
};
