/**
 * Multiplies a model's constraints out into rows. A running balance, `E3 = E2 + B3 - D3`, would give its nth row n terms.
 * So in a large model, a sum that many rows share becomes a variable of its own, with one row that defines it.
 */

import { type LinearModel, ModelBuilder } from "../core/linear/model";
import { type Amount, type Flat, flatten, type Linear, type Spend } from "../formula/linear";

/** Up to this many terms, a model is left as it is written. */
const FEW_TERMS = 20_000;
/** A sum gets its variable once it has been multiplied out this often. */
const MOST_USES = 6;

export class Rows {
  /** The sums that have variables, which are numbered on from the variable cells. */
  readonly sums: Linear[] = [];
  private readonly builder = new ModelBuilder();
  private readonly uses = new Map<Linear, number>();
  private readonly columns = new Map<Linear, number>();
  private terms = 0;

  constructor(
    variables: number,
    private readonly spend: Spend,
  ) {
    for (let variable = 0; variable < variables; variable++) this.builder.addVariable();
  }

  flatten(amount: Amount): Flat {
    const flat = flatten(amount, this.spend, this.terms > FEW_TERMS ? this.columnOf : undefined);
    this.terms += flat.terms.length;
    return flat;
  }

  add(lower: number, terms: Flat["terms"], upper: number): number {
    return this.builder.addRow(lower, terms, upper);
  }

  /** The rows that define the sums come last. Defining one may give a further sum its variable. */
  build(sense: LinearModel["sense"], constant: number): LinearModel {
    for (const sum of this.sums) {
      const flat = flatten(sum, this.spend, (node) => (node === sum ? -1 : this.columnOf(node)));
      this.add(-flat.constant, [...flat.terms, [this.columns.get(sum)!, -1]], -flat.constant);
    }
    return this.builder.build(sense, constant);
  }

  private readonly columnOf = (node: Linear): number => {
    if (node.variable >= 0) return node.variable;
    const column = this.columns.get(node);
    if (column !== undefined) return column;
    const uses = this.uses.get(node) ?? 0;
    this.uses.set(node, uses + 1);
    // A multiple of one thing, such as M times a switch, stays in its rows.
    if (uses < MOST_USES || node.parts.length < 2) return -1;
    this.sums.push(node);
    this.columns.set(node, this.builder.addVariable({ lower: -Infinity }));
    return this.columns.get(node)!;
  };
}
