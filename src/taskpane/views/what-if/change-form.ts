/** A change as the user is typing it, and the edit or the sweep that it states. */
import type { Keys } from "../../../core/chain/chain";
import { tidy } from "../../../core/model/decimals";
import { checkValue } from "../../../core/scenarios/apply";
import type { Edit, Sweep, Target } from "../../../core/scenarios/scenario";
import { percentOf } from "../../../core/scenarios/wording";

export interface ChangeForm {
  /** "place" and "route" close one. The empty text is no change yet. */
  readonly subject: Edit["subject"] | "";
  /** An empty name stands for all places, products or periods. */
  readonly place: string;
  readonly product: string;
  readonly period: string;
  readonly from: string;
  readonly to: string;
  readonly action: "scale" | "set";
  /** A percentage for "scale". A sweep runs from `value` to `last`. */
  readonly value: string;
  readonly last: string;
  readonly points: string;
}

export const NO_CHANGE: ChangeForm = {
  subject: "",
  place: "",
  product: "",
  period: "",
  from: "",
  to: "",
  action: "scale",
  value: "",
  last: "",
  points: "11",
};

const endsOf = ({ from, to }: ChangeForm): { from?: string; to?: string } => ({
  ...(from && { from }),
  ...(to && { to }),
});

/** A fixed cost is one number for all products and periods. */
export const takesKeys = ({ subject }: ChangeForm): boolean => subject !== "" && subject !== "fixedCost";

function keysOf(form: ChangeForm): Keys {
  const { product, period } = form;
  return takesKeys(form) ? { ...(product && { product }), ...(period && { period }) } : {};
}

function targetOf(form: ChangeForm): Target {
  const { subject, place } = form;
  if (subject === "cost") return { subject, ...endsOf(form), ...keysOf(form) };
  if (subject === "" || subject === "place" || subject === "route") throw new Error("Choose the number to change.");
  return { subject, ...(place && { place }), ...keysOf(form) };
}

function valueOf({ action }: ChangeForm, text: string): number {
  const number = text.trim() === "" ? NaN : Number(text);
  if (!Number.isFinite(number))
    throw new Error(action === "scale" ? "Enter a percentage, such as 10 or -5." : "Enter a number.");
  return action === "scale" ? tidy((100 + number) / 100) : number;
}

/** Throws an error that says what is still missing. */
export function editOf(form: ChangeForm): Edit {
  const { subject, place, action } = form;
  if (subject === "place") {
    if (!place) throw new Error("Choose the place to close.");
    return { action: "close", subject, place, ...keysOf(form) };
  }
  if (subject === "route") {
    if (!form.from && !form.to) throw new Error("Choose at least one end of the route to close.");
    return { action: "close", subject, ...endsOf(form), ...keysOf(form) };
  }
  const edit = { ...targetOf(form), action, value: valueOf(form, form.value) };
  checkValue(edit);
  return edit;
}

/** The fields that state `edit`. */
export function formOf(edit: Edit): ChangeForm {
  if (edit.action === "close") return { ...NO_CHANGE, ...edit, action: NO_CHANGE.action };
  return { ...NO_CHANGE, ...edit, value: String(edit.action === "scale" ? percentOf(edit.value) : edit.value) };
}

export function sweepOf(form: ChangeForm): Sweep {
  const target = targetOf(form);
  const [first, last] = [form.value, form.last].map((text) => valueOf(form, text));
  return { target, action: form.action, first, last, points: Number(form.points) };
}
