/** Functions of single values. Most take constants only, for a factor such as `ROUND(miles*rate,2)` beside a variable. */

import { tidy } from "../../core/model/decimals";
import { notLinear } from "../unsupported";
import { Linear } from "../linear";
import { operate } from "../operators";
import { amountOf, ERRORS, finite, isAmount, isError, order, type Plain, type Scalar } from "../values";
import type { Call, Definition, Definitions } from "../scope";
import { findPattern } from "./search";

const numeric = (work: (...numbers: number[]) => number): Definition => ({
  takes: "|n",
  run: (_, ...numbers: number[]) => finite(work(...numbers)),
});

/** Excel rounds the magnitude, so halves go away from zero. */
const rounding = (round: (value: number) => number): Definition =>
  numeric((value, digits = 0) => {
    const unit = 10 ** Math.trunc(digits);
    return (Math.sign(value) * round(tidy(Math.abs(value) * unit))) / unit;
  });

const toMultiple = (round: (value: number) => number): Definition =>
  numeric((value, unit = 1) => (unit === 0 ? 0 : round(tidy(value / unit)) * unit));

const textual = (work: (text: string, ...numbers: number[]) => Scalar): Definition => ({
  takes: "t|n",
  run: (_, text: string, ...numbers: number[]) => work(text, ...numbers),
});

const finding = (find: (part: string, text: string, start: number, call: Call) => number): Definition => ({
  takes: "ttn",
  run: (call, part: string, text: string, start: number = 1) =>
    (start >= 1 && start <= text.length + 1 && find(part, text, Math.trunc(start) - 1, call) + 1) || ERRORS.value,
});

const asking = (work: (...values: Scalar[]) => Scalar): Definition => ({
  takes: "|v",
  run: (_, ...values: Scalar[]) => work(...values),
});

const isMissing = (value: Scalar): boolean => isError(value) && value.error === ERRORS.missing.error;
const JOINING: Definition = { takes: "|t", run: (_, ...texts: string[]) => texts.join("") };

export const SCALARS: Definitions = {
  ABS: numeric(Math.abs),
  SIGN: numeric(Math.sign),
  SQRT: numeric(Math.sqrt),
  EXP: numeric(Math.exp),
  LN: numeric(Math.log),
  LOG10: numeric(Math.log10),
  LOG: numeric((value, base = 10) => Math.log(value) / Math.log(base)),
  POWER: { takes: "vv", run: ({ spend }, base: Scalar, exponent: Scalar) => operate("^", base, exponent, spend) },
  MOD: numeric((value, divisor) => value - divisor * Math.floor(value / divisor)),
  INT: numeric(Math.floor),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CEILING: toMultiple(Math.ceil),
  "CEILING.MATH": toMultiple(Math.ceil),
  FLOOR: toMultiple(Math.floor),
  "FLOOR.MATH": toMultiple(Math.floor),
  PI: numeric(() => Math.PI),
  RADIANS: numeric((degrees) => (degrees * Math.PI) / 180),
  SIN: numeric(Math.sin),
  COS: numeric(Math.cos),
  ASIN: numeric(Math.asin),
  ACOS: numeric(Math.acos),

  LEFT: textual((text, count = 1) => text.slice(0, count)),
  RIGHT: textual((text, count = 1) => text.slice(Math.max(0, text.length - count))),
  MID: textual((text, start, count) => text.slice(start - 1, start - 1 + count)),
  LEN: textual((text) => text.length),
  TRIM: textual((text) => text.split(" ").filter(Boolean).join(" ")),
  UPPER: textual((text) => text.toUpperCase()),
  LOWER: textual((text) => text.toLowerCase()),
  EXACT: { takes: "tt", run: (_, a: string, b: string) => a === b },
  SEARCH: finding(findPattern),
  FIND: finding((part, text, start) => text.indexOf(part, start)),
  CONCAT: JOINING,
  CONCATENATE: JOINING,

  TRUE: asking(() => true),
  FALSE: asking(() => false),
  NA: asking(() => ERRORS.missing),
  NOT: { takes: "n", run: (_, truth: number) => !truth },
  VALUE: asking(amountOf),
  N: asking((value) => (typeof value === "string" ? 0 : amountOf(value))),
  ISNUMBER: asking(isAmount),
  ISTEXT: asking((value) => typeof value === "string"),
  ISBLANK: asking((value) => value === null),
  ISERROR: asking(isError),
  ISNA: asking(isMissing),
  IFERROR: asking((value, otherwise) => (isError(value) ? otherwise : value)),
  IFNA: asking((value, otherwise) => (isMissing(value) ? otherwise : value)),
  IFS: asking((...pairs) => {
    for (let at = 0; at < pairs.length; at += 2) {
      const truth = amountOf(pairs[at]);
      if (truth instanceof Linear) notLinear("uses IFS on a variable cell");
      if (truth) return isError(truth) ? truth : pairs[at + 1];
    }
    return ERRORS.missing;
  }),
  SWITCH: {
    takes: "c|v",
    run(_, value: Plain, ...pairs: Scalar[]) {
      for (let at = 0; at + 1 < pairs.length; at += 2) {
        const option = pairs[at];
        if (option instanceof Linear) notLinear("uses SWITCH on a variable cell");
        if (isError(option) || order(value, option) === 0) return isError(option) ? option : pairs[at + 1];
      }
      return pairs.length % 2 ? pairs[pairs.length - 1] : ERRORS.missing;
    },
  },
};
