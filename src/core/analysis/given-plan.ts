/** Checks a plan that the caller gives, and lays it out on the model's balanced table. */

import { ProblemError } from "../errors";
import { buildModel, type Model } from "../model";
import { LONGEST_DECIMAL, MOST_PLACES, placesOf, shift } from "../model/decimals";
import { sum } from "../model/totals";
import type { Problem, Shipment } from "../problem";

/** Other solvers leave such noise as 29.99999998. Within this fraction of the table's last digit, it is dropped. */
const SOLVER_NOISE = 1e-6;

export interface GivenPlan {
  /** The problem's model, in units fine enough for the plan as well. */
  readonly model: Model;
  /** The whole number of units in each cell. The dummy takes whatever the plan leaves over. */
  readonly flows: Float64Array;
  /** What the plan moves out of each source, and into each destination. */
  readonly sent: Float64Array;
  readonly received: Float64Array;
}

/** A route that is listed twice gets the sum. @throws ProblemError "invalid" or "too-large" */
export function readGivenPlan(problem: Problem, shipments: readonly Shipment[]): GivenPlan {
  const coarse = buildModel(problem);
  checkShipments(coarse, shipments);
  const quantities = shipments.map(({ quantity }) => {
    const units = shift(quantity, coarse.quantityPlaces);
    return Math.abs(units - Math.round(units)) <= SOLVER_NOISE ? Math.round(units) : units;
  });
  const model = refined(
    coarse,
    quantities.reduce((places, units) => (places === Infinity ? places : placesOf(units, places)), 0),
  );
  const { sources, destinations, columns, supply, demand, dummy } = model;
  const flows = new Float64Array(model.costs.length);
  const [sent, received] = [new Float64Array(sources), new Float64Array(destinations)];
  shipments.forEach(({ source, destination }, at) => {
    const units = Math.round(shift(quantities[at], model.quantityPlaces - coarse.quantityPlaces));
    flows[source * columns + destination] += units;
    sent[source] += units;
    received[destination] += units;
  });
  if (!Number.isFinite(sum(sent))) throw new ProblemError("invalid", "The plan's quantities are too large to add up.");
  if (dummy === "column") sent.forEach((units, row) => (flows[row * columns + destinations] = supply[row] - units));
  if (dummy === "row")
    received.forEach((units, column) => (flows[sources * columns + column] = demand[column] - units));
  return { model, flows, sent, received };
}

function checkShipments({ sources, destinations }: Model, shipments: readonly Shipment[]): void {
  const refuse = (fault: string): never => {
    throw new ProblemError("invalid", fault);
  };
  if (!Array.isArray(shipments)) refuse("The plan must be a list of shipments: source, destination and quantity.");
  for (let at = 0; at < shipments.length; at++) {
    const checkPlace = (side: "source" | "destination", count: number): void => {
      const place = shipments[at]?.[side];
      if (Number.isInteger(place) && place >= 0 && place < count) return;
      refuse(`The ${side} of shipment ${at + 1} is ${String(place)}. Give a whole number from 0 to ${count - 1}.`);
    };
    checkPlace("source", sources);
    checkPlace("destination", destinations);
    if (!Number.isFinite(shipments[at].quantity)) refuse(`The quantity of shipment ${at + 1} must be a finite number.`);
  }
}

/** Returns the model with more decimal places in its quantities: as many of those `wanted` as can be held exactly. */
function refined(model: Model, wanted: number): Model {
  if (wanted === 0) return model;
  const residual_ = Math.floor(Math.log10(LONGEST_DECIMAL / Math.max(1, sum(model.supply))));
  const places = Math.max(0, Math.min(wanted, residual_, MOST_PLACES - model.quantityPlaces));
  const finer = (values: ArrayLike<number>): Float64Array =>
    new Float64Array(values).map((value) => shift(value, places));
  return {
    ...model,
    supply: finer(model.supply),
    demand: finer(model.demand),
    capacities: model.capacities && finer(model.capacities),
    minimums: model.minimums && finer(model.minimums),
    quantityPlaces: model.quantityPlaces + places,
    quantityTolerance: Math.max(
      shift(model.quantityTolerance, places),
      places < wanted ? model.rows + model.columns : 0,
    ),
  };
}
