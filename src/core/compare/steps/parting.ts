import { stepNumberText } from "../../format";
import type { Shipment } from "../../problem";
import type { Steps } from "./types";

export interface Parting {
  /** The place of the step in both lists of steps, from 0. */
  readonly index: number;
  /** "At step 1, LD-VAM ships 40 from S3 to D2, and Vogel ships 50 from S1 to D4." */
  readonly sentence: string;
}

/** The first step at which two methods, on the same problem, choose different cells. Null if they never do. */
export function firstParting(one: Steps, other: Steps): Parting | null {
  const told = ({ method, sources, destinations }: Steps, { source, destination, quantity }: Shipment): string =>
    `${method.name} ships ${stepNumberText(quantity)} from ${sources[source]} to ${destinations[destination]}`;
  const moving = [one, other].find(({ steps }) => steps[0].kind !== "ship");
  if (moving) {
    const sentence = `${moving.method.name} assigns every demand at once, so the two differ from the first step.`;
    return one.method.id === other.method.id ? null : { index: 0, sentence };
  }
  for (let index = 0; one.steps[index].kind === "ship" && !one.steps[index].forced; index++) {
    const [a, b] = [one.steps[index].move, other.steps[index].move];
    if (a && b && (a.source !== b.source || a.destination !== b.destination)) {
      return { index, sentence: `At step ${index + 1}, ${told(one, a)}, and ${told(other, b)}.` };
    }
  }
  return null;
}
