/**
 * Linear expressions in the variable cells. A sum points at its parts and does not copy their terms, so a chain of n
 * running totals takes space in line with n. `flatten` multiplies one out, in one pass from the top down, as reverse-mode
 * differentiation does.
 */

const STEPS_PER_TERM = 5;

/** Counts work against the limit, and throws past it. */
export type Spend = (steps: number) => void;

const NONE: readonly never[] = [];

export class Linear {
  /** Scratch space of `flatten`: the parents that have yet to pass their weight on, the weight so far, and its variable. */
  waiting = 0;
  weight = 0;
  column = -1;
  /** Whether it is a variable whose cell is empty now. */
  isBlank = false;

  private constructor(
    /** Its index if it is one variable, and otherwise -1. */
    readonly variable: number,
    /** Its value at the plan that is in the cells now. */
    readonly now: number,
    /** The sum of its terms' magnitudes at that plan, which sets the scale of its rounding error. */
    readonly scale: number,
    readonly constant: number,
    readonly parts: readonly Linear[],
    readonly weights: readonly number[],
  ) {}

  static ofVariable(index: number, now?: number): Linear {
    const variable = new Linear(index, now ?? 0, Math.abs(now ?? 0), 0, NONE, NONE);
    variable.isBlank = now === undefined;
    return variable;
  }

  /** The same expression, for which the sheet may rightly show another value at present. */
  uncheckable(): Linear {
    return new Linear(-1, this.now, Infinity, 0, [this], [1]);
  }

  static ofParts(constant: number, parts: readonly Linear[], weights: readonly number[]): Linear {
    let [now, scale] = [constant, Math.abs(constant)];
    parts.forEach((part, index) => {
      now += weights[index] * part.now;
      scale += Math.abs(weights[index]) * part.scale;
    });
    return new Linear(-1, now, scale, constant, parts, weights);
  }
}

export type Amount = number | Linear;

export function scaled(amount: Amount, factor: number): Amount {
  if (typeof amount === "number") return amount * factor;
  return factor === 0 ? 0 : factor === 1 ? amount : Linear.ofParts(0, [amount], [factor]);
}

export class Sum {
  private constant = 0;
  private readonly parts: Linear[] = [];
  private readonly weights: number[] = [];

  constructor(private readonly spend: Spend) {}

  add(amount: Amount, weight = 1): this {
    if (typeof amount === "number") this.constant += weight * amount;
    else if (weight !== 0) {
      this.spend(STEPS_PER_TERM);
      this.parts.push(amount);
      this.weights.push(weight);
    }
    return this;
  }

  result(): Amount {
    const { constant, parts, weights } = this;
    if (parts.length === 0) return constant;
    // The copies drop the room that the lists had kept for growing.
    return parts.length === 1 && constant === 0
      ? scaled(parts[0], weights[0])
      : Linear.ofParts(constant, parts.slice(), weights.slice());
  }
}

export interface Flat {
  readonly constant: number;
  /** By variable, each at most once and none with a coefficient of 0. */
  readonly terms: [variable: number, coefficient: number][];
}

/** What is left of two terms that cancel, as a fraction of either. */
const NOISE = 1e-14;

/** `columnOf` may name a variable that stands for a whole sum, which is then not multiplied out. It gives -1 otherwise. */
export function flatten(amount: Amount, spend: Spend, columnOf = (node: Linear): number => node.variable): Flat {
  if (typeof amount === "number") return { constant: amount, terms: [] };
  const stack = [amount];
  while (stack.length > 0) {
    const node = stack.pop()!;
    if ((node.column = columnOf(node)) >= 0) continue;
    const { parts } = node;
    spend(STEPS_PER_TERM * parts.length);
    for (const part of parts) if (part.waiting++ === 0) stack.push(part);
  }

  const terms: Flat["terms"] = [];
  let constant = 0;
  amount.weight = 1;
  stack.push(amount);
  while (stack.length > 0) {
    const node = stack.pop()!;
    const { weight, parts, weights } = node;
    node.weight = 0;
    if (node.column >= 0) {
      if (weight !== 0) terms.push([node.column, weight]);
      continue;
    }
    constant += weight * node.constant;
    parts.forEach((part, index) => {
      const share = weight * weights[index];
      part.weight = Math.abs(part.weight + share) <= NOISE * Math.abs(share) ? 0 : part.weight + share;
      if (--part.waiting === 0) stack.push(part);
    });
  }
  return { constant, terms: terms.sort((a, b) => a[0] - b[0]) };
}
