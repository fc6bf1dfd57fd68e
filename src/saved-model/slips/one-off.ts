/** Ranges that lie one row or one column from where they belong. */

import { type Area, areaName, boxName, cellCount, meets, contains } from "../../cells/sheet/area";
import type { Cell } from "../../cells/sheet/grid";
import { cellOf, type Cells } from "../cells";
import type { Compiled } from "../compile";
import { type Slip, slipOn } from "./slip";

interface Step {
  readonly down: number;
  readonly across: number;
}

const STEPS: readonly Step[] = [
  { down: -1, across: 0 },
  { down: 1, across: 0 },
  { down: 0, across: -1 },
  { down: 0, across: 1 },
];

const moved = (area: Area, { down, across }: Step): Area => ({
  ...area,
  row: area.row + down,
  column: area.column + across,
});
const opposite = ({ down, across }: Step): Step => ({ down: -down, across: -across });

/** The area's last line in a direction. */
function edge(area: Area, { down, across }: Step): Area {
  return down === 0
    ? { ...area, column: across > 0 ? area.column + area.columns - 1 : area.column, columns: 1 }
    : { ...area, row: down > 0 ? area.row + area.rows - 1 : area.row, rows: 1 };
}

function all(cells: Cells, area: Area, test: (cell: Cell) => boolean): boolean {
  for (let index = 0; index < cellCount(area); index++) if (!test(cells.valueAt(cellOf(area, index)))) return false;
  return true;
}

const isNumber = (cell: Cell): boolean => typeof cell === "number";
const isSame = (a: Area, b: Area): boolean => contains(a, b) && contains(b, a);

class Shifts {
  private readonly limits: Area[];

  constructor(private readonly compiled: Compiled) {
    this.limits = [...new Set(compiled.constraints.map(({ range }) => range))].flatMap(({ left, right }) =>
      right ? [left, right] : left,
    );
  }

  /** Where constants that go cell by cell with `partner` seem to belong, if that is one line away. */
  ofConstants(range: Area, partner: Area, isCosts: boolean): Area | undefined {
    const { cells, variables } = this.compiled;
    const step = STEPS.find((towards) => {
      if ((towards.down === 0 ? range.columns : range.rows) < 2) return false;
      const [dropped, gained] = [edge(range, opposite(towards)), moved(edge(range, towards), towards)];
      if (
        !all(cells, gained, isNumber) ||
        variables.at(gained) >= 0 ||
        this.limits.some((limit) => meets(limit, gained))
      )
        return false;
      if (this.sharesHeadings(moved(range, towards), partner, towards)) return true;
      // Side by side in one list, two ranges start on the same line.
      const [own, other] = [moved(range, towards), partner];
      const isLevel =
        towards.down === 0
          ? range.rows === 1 && own.column === other.column
          : range.columns === 1 && own.row === other.row;
      if (isLevel && range.sheet === partner.sheet && cellCount(range) > 2) return true;
      if (isCosts && this.limits.some((limit) => contains(limit, dropped))) return true;
      // A cost may well be blank at the edge of its table, but then the headings say so.
      const isEmpty = all(cells, dropped, (cell) => !isNumber(cell));
      return (
        isEmpty &&
        all(cells, edge(moved(range, towards), opposite(towards)), isNumber) &&
        !this.sharesHeadings(range, partner, towards)
      );
    });
    return step && moved(range, step);
  }

  /** Whether the texts just before two areas are the same, line for line in the direction of a step. */
  private sharesHeadings(area: Area, other: Area, { down }: Step): boolean {
    const before = down === 0 ? STEPS[0] : STEPS[2];
    const [own, theirs] = [area, other].map((box) => moved(edge(box, before), before));
    const { cells } = this.compiled;
    const names = Array.from({ length: cellCount(own) }, (_, index) => cells.valueAt(cellOf(own, index)));
    return (
      new Set(names).size > 1 &&
      names.every((name, index) => typeof name === "string" && name === cells.valueAt(cellOf(theirs, index)))
    );
  }
}

const advice = (range: Area, better: Area): string =>
  `uses ${boxName(range)}, which looks one ${range.row === better.row ? "column" : "row"} off. Check whether it should be ${boxName(better)}.`;

export function rangesOneOff(compiled: Compiled): Slip[] {
  const { trace, variables, constraints, cells } = compiled;
  const shifts = new Shifts(compiled);
  const found = new Map<string, Slip[]>();
  const judge = (subject: Area, range: Area, find: () => Area | undefined): void => {
    if (cellCount(range) === 1 || found.has(areaName(range))) return;
    const better = find();
    found.set(areaName(range), better ? slipOn([subject], advice(range, better)) : []);
  };
  const isBlock = (area: Area): boolean => variables.blocks.some((block) => isSame(block, area));

  trace.pairings.forEach(({ kind, formula, areas }, index) => {
    const plan = cellCount(areas[0]) > 1 ? areas.find(isBlock) : undefined;
    for (const range of areas) {
      if (!plan || range.rows !== plan.rows || range.columns !== plan.columns || variables.at(range) >= 0) continue;
      const isAside = range.sheet === plan.sheet && plan.columns === 1 && Math.abs(range.row - plan.row) === 1;
      if (kind === "match") judge(formula, range, () => (isAside ? { ...range, row: plan.row } : undefined));
      else if (index < trace.objectivePairings) judge(formula, range, () => shifts.ofConstants(range, plan, true));
    }
  });
  for (const { area, formula } of trace.reads) {
    if (cellCount(area) < 3 || found.has(areaName(area))) continue;
    // A range that runs along a block of variables and is as long as it, but starts a line early or late.
    const better = STEPS.map((step) => moved(area, step)).find((own, index) => {
      const block = variables.blocks[variables.blockOf[variables.at(own)]];
      const isAlong =
        block &&
        (STEPS[index].down === 0
          ? own.columns === block.columns && own.columns > 1
          : own.rows === block.rows && own.rows > 1);
      const outside = edge(area, opposite(STEPS[index]));
      return isAlong && contains(block, own) && variables.at(outside) < 0;
    });
    if (better) judge(formula, area, () => better);
  }
  for (const { left, right } of new Set(
    constraints.filter(({ rightSide }) => rightSide.terms.length === 0).map(({ range }) => range),
  )) {
    const isAlike = right && right.rows === left.rows && right.columns === left.columns && cells.sheet(right.sheet);
    if (right && isAlike) judge(left, right, () => shifts.ofConstants(right, left, false));
  }
  return [...found.values()].flat();
}
