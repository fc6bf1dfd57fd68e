/** Reads a block as a matrix of costs. */

import { span } from "../../cells/sheet/area";
import {
  areaOf,
  countKinds,
  down,
  isEmpty,
  overlaps,
  type GridView,
  roughNumberAt,
  rowOf,
  textAt,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { isClose, sumOf } from "../../cells/values/sums";
import { AMOUNTS, isSummary, mentions, saysOnly } from "../../cells/values/words";
import { amountsFor, amountsInLine, type Pair, pairsOf, termsOfPair } from "./amounts";
import { isAllData } from "./blocks";
import { bodiesOf, type Edge } from "./bodies";
import { type Candidate, sourceBiasOf } from "./candidates";
import type { Amounts } from "./score-amounts";
import { followsMatrix, type TableAxis, PROXIMITY } from "./amount-candidates";
import { headingOf } from "../headings/locate";
import { isPlan, isPlanWithTotals } from "../look-alikes";
import type { SheetIndex } from "./sheet-index";
import { scored, termsOf } from "./terms";

/** What each finding adds to a reading's score. */
const POINTS = {
  oddLineKept: -3,
  oneLineOfCosts: -2,
  /** This counts once for each line of amounts that runs the same way as its places. */
  parallel: 0.25,
  /** Sources are in rows by custom, which counts for more where the amounts could be for either side. */
  turned: -0.1,
  turnedOnWordsAlone: -1.25,
};
/** The bias of the headings and labels must be at least this negative before the sources are taken to be in columns. */
const TURNING_BIAS = -2;

function axisOf({ body, labels }: Edge, opposite: Edge, block: GridView): TableAxis {
  const keys = new Set(opposite.labels[0]?.keys.filter(Boolean));
  return { body, block, labels, count: body.rows, opposite: { count: body.columns, keys } };
}

/** This is above 0 when the labels of an edge or their caption speak of sources, and below 0 for destinations. */
function edgeBias({ labels: [line] }: Edge): number {
  if (!line) return 0;
  const { view, names } = line;
  return (
    2 * (sourceBiasOf(names[0]) || sourceBiasOf(textAt(view, 0, -1))) ||
    (view.transposed ? 0 : sourceBiasOf(textAt(view, -1)))
  );
}

/**
 * Whether a row just outside the body shows that the body is only a part of its table. Such a row has an amount that
 * is not a total. It also has costs, or else it is headed as amounts, which makes `own` one more column of costs.
 *           Hull  Kiel  Supply
 *     Cork  4     6     50
 *     Lyon  5     3     40        <- a body of Cork alone stops short of this row
 */
function isCutShort({ body, labels }: Edge, own: Amounts, other: Amounts): boolean {
  if (own.line.row !== body.row || own.line.transposed !== body.transposed || own.proximity < PROXIMITY.before)
    return false;
  return [-3, -2, -1, body.rows, body.rows + 1, body.rows + 2].some((row) => {
    const line = rowOf(body, row);
    const amount = roughNumberAt(own.line, row);
    const label = labels.length > 0 ? textAt(labels[0].view, row) : "";
    const isTotal = [own.sum, sumOf(down(line, roughNumberAt))].some((sum) => isClose(sum, amount));
    if (Number.isNaN(amount) || isTotal || !isAllData(line)) return false;
    if (mentions(label, ...AMOUNTS) && !own.confirmed && row > 0) return true;
    if (overlaps(line, other.line) || mentions(label, "cost")) return false;
    if (row === -1 || row === body.rows) return true;
    const isPlace = label !== "" && !labels[0].numeric && !mentions(label, ...AMOUNTS, "total", "actual");
    return isPlace && isEmpty(rowOf(body, row < 0 ? -1 : body.rows));
  });
}

function standOut(amounts: readonly Amounts[], body: GridView): boolean {
  const least = amounts.flatMap(({ line }) => down(line, roughNumberAt)).reduce((a, b) => Math.min(a, b));
  return !down(body, (_, row) => down(rowOf(body, row), roughNumberAt).some((cost) => cost >= least)).includes(true);
}

/**
 * Whether the corner cell marks off the last row and column as amounts. An empty corner does, unless the costs have
 * blanks of their own. A total does too, though between two lines that are labelled like places it must be the total
 * of both. So does a 0 between equal totals, or between lines that are all larger than any cost, except on a square,
 * which may be a table of distances.
 *     4   6   50
 *     5   3   40
 *     30  60  90    <- 90 is the total of both
 */
function hasTellingCorner({ first, second }: Pair, body: GridView): boolean {
  const corner = textAt(body, body.rows, body.columns);
  const total = roughNumberAt(body, body.rows, body.columns);
  if (down(body, (_, row) => countKinds(rowOf(body, row)).blank > 0).includes(true)) return false;
  if (total === 0)
    return (isClose(first.sum, second.sum) || standOut([first, second], body)) && body.rows !== body.columns;
  if (Number.isNaN(total)) return corner === "" || /\d/.test(corner) || isSummary(corner);
  return [first, second].every(({ line, sum }) => isClose(sum, total) || saysOnly(headingOf(line), "total"));
}

/** Whether a line of the costs' block is taken for amounts with neither a telling heading nor equal totals. */
const isGuessed = (own: Amounts, partner: Amounts, block: GridView): boolean =>
  !own.confirmed &&
  overlaps(own.line, block) &&
  !mentions(headingOf(own.line), "total") &&
  !isClose(own.sum, partner.sum);

/**
 * Whether a line is cut off the costs on no evidence. A partner that stops short of it is evidence, unless the body is
 * square: the partner then fits the other side of the uncut costs just as well, so the two must make a plain tableau.
 * A line with a name, whose partner has none, may just be the last place.
 *           Hull  Kiel  Oslo
 *     Cork  4     6     9
 *           20    30            <- Oslo is a place, and no supply
 */
function isCutBlindly(own: Amounts, partner: Amounts, body: GridView, block: GridView): boolean {
  if (!isGuessed(own, partner, block)) return false;
  if (headingOf(own.line) !== "" && !partner.confirmed && headingOf(partner.line) === "") return true;
  if (partner.proximity < PROXIMITY.before) return partner.proximity === PROXIMITY.none && headingOf(own.line) === "";
  if (body.rows !== body.columns) return false;
  const costs = areaOf(body);
  const isPastGap = costs.rows === body.rows && span(costs, areaOf(partner.line)).rows > costs.rows + 1;
  const isLopsided = own.proximity === PROXIMITY.before && partner.proximity !== PROXIMITY.before && !wordsAt(body, -1);
  return isLopsided || isPastGap || !overlaps(partner.line, block);
}

/** Whether a pair of amounts accounts for everything about the body that needs it. */
function explains(pair: Pair, rows: Edge, columns: Edge, block: GridView): boolean {
  const { first, second } = pair;
  const spare = [...rows.unexplained, ...columns.unexplained];
  const needsCorner = spare.length > 1 || roughNumberAt(rows.body, rows.body.rows, rows.body.columns) === 0;
  const isConfirmed = first.confirmed && second.confirmed;
  return (
    spare.every((line) => overlaps(line, first.line) || overlaps(line, second.line)) &&
    (first.confirmed || second.confirmed || !needsCorner || hasTellingCorner(pair, rows.body)) &&
    (isConfirmed || !(rows.keepsSummary || columns.keepsSummary)) &&
    !isCutBlindly(first, second, rows.body, block) &&
    !isCutBlindly(second, first, columns.body, block) &&
    !isCutShort(rows, first, second) &&
    !isCutShort(columns, second, first)
  );
}

function candidateOf(pair: Pair, rows: Edge, columns: Edge, block: GridView): Candidate {
  const { first, second } = pair;
  const turned = first.supplyBias - second.supplyBias + edgeBias(rows) - edgeBias(columns) <= TURNING_BIAS;
  const [from, to, supply, demand] = turned ? [columns, rows, second, first] : [rows, columns, first, second];
  const hasWordsAlone = Math.min(first.proximity, second.proximity) === PROXIMITY.none;
  const terms = termsOf(POINTS, {
    oddLineKept: +rows.keepsOddLine + +columns.keepsOddLine,
    oneLineOfCosts: rows.body.rows === 1 || rows.body.columns === 1,
    parallel: +!first.line.transposed + +second.line.transposed,
    turned: turned && !hasWordsAlone,
    turnedOnWordsAlone: turned && hasWordsAlone,
  });
  const ranges = { costs: from.body, supply: supply.line, demand: demand.line };
  return {
    ranges,
    ...scored({ ...termsOfPair(pair, turned), ...terms }),
    layout: "matrix",
    block,
    guessed: isGuessed(first, second, block) || isGuessed(second, first, block),
    sources: from.labels[0],
    destinations: to.labels[0],
  };
}

function pairsFor(sheetIndex: SheetIndex, rows: Edge, columns: Edge, block: GridView): Pair[] {
  const sides = [axisOf(rows, columns, block), axisOf(columns, rows, block)];
  const spare = [...rows.unexplained, ...columns.unexplained];
  const inLine = spare.length > 0 ? sides.flatMap(amountsInLine) : [];
  if (!spare.every((line) => inLine.some((amounts) => overlaps(amounts.line, line)))) return [];
  const forRows = amountsFor(sheetIndex, sides[0]);
  const forColumns = forRows.length > 0 ? amountsFor(sheetIndex, sides[1]) : [];
  const pairs = pairsOf(forRows, forColumns).filter((pair) => explains(pair, rows, columns, block));
  return pairs.length > 0 && isPlan(rows.body) ? [] : pairs;
}

/** Whether one line is headed as supply and the other as demand, and neither belongs to another matrix. */
const isHeaded = ({ first, second }: Pair, block: GridView): boolean =>
  first.supplyBias * second.supplyBias < 0 &&
  [first, second].every(({ line, confirmed }) => confirmed && (overlaps(line, block) || !followsMatrix(line)));

/** Whether a pair has a line that nothing vouches for, and leaves a headed one unused. */
function passesOver({ first, second }: Pair, headed: Pair): boolean {
  const isUsed = ({ line }: Amounts): boolean => overlaps(line, first.line) || overlaps(line, second.line);
  return !(first.confirmed && second.confirmed) && !(isUsed(headed.first) && isUsed(headed.second));
}

const size = ({ body }: Edge): number => body.rows * body.columns;

/** Lists the readings of a block as a matrix. A block that holds a plan has none. */
export function matrixCandidates(sheetIndex: SheetIndex, block: GridView): Candidate[] {
  const bodies = bodiesOf(block);
  const isMostOfBlock = ({ rows, columns }: GridView): boolean =>
    rows > 1 && columns > 1 && 4 * rows * columns >= block.rows * block.columns;
  if (bodies.some(([{ body }]) => isMostOfBlock(body) && isPlanWithTotals(body))) return [];
  const found = bodies.flatMap(([rows, columns]) =>
    pairsFor(sheetIndex, rows, columns, block).map((pair) => ({ pair, rows, columns })),
  );
  const headed = found.filter(
    ({ pair, rows, columns }) => isHeaded(pair, block) && !rows.keepsOddLine && !columns.keepsOddLine,
  );
  // Lists on another sheet overrule only by showing that the costs go on.
  const overrules = ({ pair, rows }: (typeof found)[number], own: Edge): boolean =>
    size(rows) >= size(own) + +[pair.first, pair.second].some(({ line }) => line.backing !== block.backing);
  return found
    .filter((own) => !headed.some((rival) => overrules(rival, own.rows) && passesOver(own.pair, rival.pair)))
    .map(({ pair, rows, columns }) => candidateOf(pair, rows, columns, block));
}
