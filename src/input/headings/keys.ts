import { mentions, saysOnly } from "../../cells/values/words";

/** The key that a heading such as "SKU", "Product name" or "Month" announces. "Cost per month" announces none. */
export function keyHeaded(heading: string): "product" | "period" | undefined {
  const is = (topic: "product" | "period" | "date"): boolean =>
    mentions(heading, topic) &&
    saysOnly(heading.replace(/^time[ _](?=period)/i, ""), topic, "identifier", "place", "type", "filler");
  return is("product") ? "product" : is("period") || is("date") ? "period" : undefined;
}
