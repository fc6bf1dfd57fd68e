/** Excel's binary operators on single values, of which either may depend on the variables. */

import { notLinear } from "./unsupported";
import { type Amount, Linear, scaled, type Spend, Sum } from "./linear";
import { amountOf, COMPARISONS, ERRORS, finite, isError, order, type Scalar, textOf } from "./values";

export function product(left: Amount, right: Amount): Amount {
  if (typeof left === "number") return scaled(right, left);
  return typeof right === "number" ? scaled(left, right) : notLinear("multiplies variable cells by one another");
}

function arithmetic(operator: string, left: Amount, right: Amount, spend: Spend): Scalar {
  if (operator === "*") return product(left, right);
  if (operator === "+" || operator === "-") {
    return new Sum(spend)
      .add(left)
      .add(right, operator === "+" ? 1 : -1)
      .result();
  }
  if (operator === "/") {
    if (typeof right !== "number") notLinear("divides by a variable cell");
    return right === 0 ? ERRORS.division : typeof left === "number" ? left / right : scaled(left, 1 / right);
  }
  if (typeof left === "number" && typeof right === "number") return finite(left ** right);
  return right === 1 ? left : notLinear("has a variable cell in a power (^)");
}

export function operate(operator: string, left: Scalar, right: Scalar, spend: Spend): Scalar {
  if (isError(left)) return left;
  if (isError(right)) return right;
  if (operator === "&") {
    if (left instanceof Linear || right instanceof Linear) notLinear("turns a variable cell into text (&)");
    return textOf(left) + textOf(right);
  }
  if (operator in COMPARISONS) {
    // Every number compares alike with a text, so `B2=""` does not depend on B2's value.
    const hasText = typeof left === "string" || typeof right === "string";
    const [a, b] = [left, right].map((side) =>
      side instanceof Linear ? (hasText ? 0 : notLinear(`tests a variable cell with ${operator}`)) : side,
    );
    return COMPARISONS[operator](order(a, b));
  }
  const [a, b] = [amountOf(left), amountOf(right)];
  return isError(a) ? a : isError(b) ? b : arithmetic(operator, a, b, spend);
}
