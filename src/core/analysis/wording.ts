/** The sentences of a plan's check. Places without a name are S1, S2, ... and D1, D2, ... */

import { preciseText } from "../format";
import type { Model } from "../model";
import type { Names } from "../model/infeasibility";
import type { FlowChange } from "./cycles";
import { rowOf } from "./table-residual";

export interface Breach {
  kind:
    | "over-supply"
    | "under-supply"
    | "over-demand"
    | "under-demand"
    | "closed"
    | "over-capacity"
    | "under-minimum"
    | "negative";
  /** A violation at a place sets one of these two, and a violation on a route sets both. */
  source?: number;
  destination?: number;
  /** What the plan moves there, and the supply, demand or limit that this breaks. */
  quantity: number;
  limit: number;
}

/** A sentence names this many of a rerouting's switches at most. */
const MOST_SWITCHES = 5;

export class Wording {
  constructor(
    private readonly model: Model,
    private readonly names: Names,
  ) {}

  violation({ kind, source = 0, destination = 0, quantity, limit }: Breach, excess: number): string {
    const [from, to] = [this.source(source), this.destination(destination)];
    const [actual, allowed, by] = [quantity, limit, excess].map(preciseText);
    const carries = `${from} to ${to} carries ${actual}`;
    return {
      "over-supply": `${from} ships ${actual} but has only ${allowed}: ${by} too many.`,
      "under-supply": `${from} ships only ${actual} of its ${allowed}, although demand exceeds supply: ${by} left over.`,
      "over-demand": `${to} receives ${actual} but needs only ${allowed}: ${by} too many.`,
      "under-demand": `${to} receives only ${actual} of the ${allowed} that it needs: ${by} short.`,
      closed: `${carries}, but the route is closed.`,
      "over-capacity": `${carries}, but its capacity is ${allowed}: ${by} too many.`,
      "under-minimum": `${carries}, but its minimum is ${allowed}: ${by} short.`,
      negative: `${carries}, but a shipment cannot be negative.`,
    }[kind];
  }

  /**
   * Describes a cycle by destination, or by source when demand exceeds supply, so that the dummy never needs a name.
   */
  cycle(moves: readonly FlowChange[], amount: number, saving: number): string {
    const { model } = this;
    const rows = moves.map(({ arc }) => rowOf(model, arc));
    const columns = moves.map(({ arc }) => arc % model.columns);
    const switches: string[] = [];
    let effect = "";
    const told = model.dummy === "row" ? rows : columns;
    const gains = Array.from({ length: moves.length / 2 }, (_, pair) => 2 * pair).sort((a, b) => told[a] - told[b]);
    for (const gain of gains) {
      const [from, to] = [this.source(rows[gain]), this.destination(columns[gain])];
      const otherSource = this.source(rows[gain + 1]);
      const otherDestination = this.destination(columns[(gain || moves.length) - 1]);
      if (rows[gain] === model.sources) effect = ` The shortage moves from ${otherDestination} to ${to}.`;
      else if (columns[gain] === model.destinations) effect = ` It draws on spare supply at ${otherSource}.`;
      else if (model.dummy === "row") switches.push(`from ${from} to ${to} instead of ${otherDestination}`);
      else switches.push(`to ${to} from ${from} instead of ${otherSource}`);
    }
    if (switches.length > MOST_SWITCHES) {
      switches.push(`make ${preciseText(switches.splice(MOST_SWITCHES - 1).length)} more such switches`);
    }
    const last = switches.length > 1 ? `, and ${switches.pop()}` : "";
    return `Send ${preciseText(amount)} ${switches.join(", ")}${last}. That ${this.gain(saving)}.${effect}`;
  }

  rest(routes: number, saving: number): string {
    return `Make all the remaining changes together, on ${preciseText(routes)} routes. That ${this.gain(saving)}.`;
  }

  private gain(saving: number): string {
    return this.model.sign === 1 ? `saves ${preciseText(saving)}` : `earns ${preciseText(saving)} more`;
  }

  private source(index: number): string {
    return this.names.sources?.[index] ?? `S${index + 1}`;
  }

  private destination(index: number): string {
    return this.names.destinations?.[index] ?? `D${index + 1}`;
  }
}
