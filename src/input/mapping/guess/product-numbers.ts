/** What the columns of a list of products mean. */

import { saysOnly } from "../../../cells/values/words";
import { parseHeading } from "../../headings/parse";
import { saysMoney } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { askAbout } from "./ask";
import { isNumeric, type List, meaning } from "./profile";
import { areAlike, stemsOf } from "./words";
import { type Context, everywhere } from "./context";
import { findLabel } from "./place-numbers";

/** A product's size counts only where a limit is in its unit. Any other number needs a role, from its heading or its sheet. */
export function settleProductList(list: List, context: Context): void {
  findLabel(list, meaning(list, "product")[0]);
  const limits = everywhere(context, "capacity", "throughput", "storage", "tripSize").map(
    ({ heading }) => parseHeading(heading).unit.measure,
  );
  const counted = everywhere(context, "demand").map(({ heading }) => parseHeading(heading).unit.measure);
  const roles = [
    ...new Set(
      context.lists.flatMap((own) => [own.role, ...own.fields.map(({ role }) => role)]).flatMap((role) => role ?? []),
    ),
  ];
  for (const field of list.fields.filter((own) => isNumeric(own) && own.meaning !== "product")) {
    const { heading } = field;
    const role = [heading, list.frame.name].flatMap((text) =>
      roles.filter((own) => areAlike(stemsOf(own), stemsOf(text))),
    )[0];
    const { unit, field: inChain } = readHeading(
      saysMoney(list.frame.name) ? `${heading} ${list.frame.name}` : heading,
      "place",
    );
    const isBareSize = saysOnly(heading, "size", "length", "product", "units") || /^volume$/i.test(heading);
    const isSize =
      unit.measure && unit.measure !== "units"
        ? !counted.includes(unit.measure) && limits.length > 0 && limits.every((own) => own === unit.measure)
        : isBareSize && limits.length > 0 && limits.every((own) => !own);
    field.meaning ??= isSize ? "size" : role && inChain && context.hasPeriods ? inChain : "unknown";
    if (["size", "unknown", "ignored"].includes(field.meaning) || !role) continue;
    field.role ??= role;
    if (!field.stated.meaning && field.meaning !== "holdingCost")
      context.doubts.push(askAbout(field, `names no place. Does it hold at each ${role}?`, [field.meaning, "ignored"]));
  }
}
