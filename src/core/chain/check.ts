/** The last gate for a chain: every rule, from the plan as the caller gets it and the numbers as the caller gave them. */

import type { Figure } from "../gate/breach";
import { brokenPlan, keeps, Row } from "../gate/gate";
import { OPEN, SHUT } from "../sites/problem";
import type { ChainPlan } from "./chain";
import { ALL } from "./indexed";
import { type Ledger, ledgerOf, LIMITS } from "./ledger";
import { figureOf, type FigureName, keysText } from "./names";
import { type ChainProblem, mayGoShort } from "./problem";
import { measured } from "./rules/measure";

/** Sizes and shared limits give quantities such as thirds, which are rounded to this fraction of all the quantities. */
const ROUNDING = 1e-12;

/** @throws ProblemError "imprecise" */
export function checkChainPlan(problem: ChainProblem, plan: ChainPlan): void {
  const ledger = ledgerOf(problem.chain, plan);
  const moved = plan.shipments.reduce((total, { quantity }) => total + quantity, 0);
  const rest = plan.balances.reduce((total, { unmet, stock }) => total + unmet + stock, 0);
  const gate = new Gate(problem, ledger, ROUNDING * (moved + rest));
  gate.checkShipments(plan);
  gate.checkBalances();
  gate.checkLimits();
  gate.checkRoutes();
  gate.checkSites();
  if (problem.sites.singleSource) gate.checkFeeders(plan);
  if (problem.keepStock) gate.checkClosingStock();
  gate.checkRules(plan);
  gate.checkTotal(plan);
}

class Gate {
  constructor(
    private readonly problem: ChainProblem,
    private readonly ledger: Ledger,
    private readonly rounding: number,
  ) {}

  checkShipments({ shipments }: ChainPlan): void {
    const { chain, open, unitCosts } = this.ledger;
    const { names, from, to } = chain.outline;
    shipments.forEach((shipment, at) => {
      const { route, quantity } = shipment;
      if (!open[from[route]]) throw brokenPlan({ name: `the rule that ${names[from[route]]} sends nothing when shut` });
      if (this.problem.wholeUnits && !Number.isInteger(quantity))
        throw brokenPlan({ name: "the rule of whole units" }, quantity);
      if (quantity > 0 && !Number.isNaN(unitCosts[at])) return;
      const name = `the closed route from ${names[from[route]]} to ${names[to[route]]}${keysText(shipment)}`;
      throw brokenPlan({ name }, quantity);
    });
  }

  checkBalances(): void {
    const { chain, open, sent, arrived, produced, unmet, stock } = this.ledger;
    const { grids } = chain;
    for (let place = 0; place < open.length; place++) {
      const { elastic, minFill } = this.problem;
      const isOptional = elastic || mayGoShort(this.problem, place);
      const mostShort = elastic ? 1 : 1 - (minFill[place] ?? 0);
      const storage = chain.keepsStock(place) ? Infinity : 0;
      for (let product = 0; product < chain.products; product++) {
        let before = chain.value(grids.openingStock[place], product, 0, 0);
        for (let period = 0; period < chain.periods; period++) {
          const demand = chain.value(grids.demand[place], product, period, 0);
          const short = unmet.at(place, product, period);
          const made = produced.at(place, product, period);
          const held = stock.at(place, product, period);
          const had = before + made + arrived.at(place, product, period);
          const kept = sent.at(place, product, period) + held;
          const mayLack = isOptional || chain.value(grids.shortageCost[place], product, period, Infinity) < Infinity;
          const safety = open[place] ? chain.value(grids.safetyStock[place], product, period, 0) : 0;
          const supply = chain.supplyOf(place, product, period);
          if (!this.holds(0, made, supply))
            throw this.broken({ field: "supply", owner: place, product, period }, supply, made);
          if (!this.holds(0, held, storage))
            throw this.broken({ field: "storage", owner: place, product, period }, storage, held);
          if (!this.holds(safety, held, Infinity))
            throw this.broken({ field: "safetyStock", owner: place, product, period }, safety, held);
          // A huge demand that may go unmet must not hide a place that sends more than it has.
          if (
            !this.holds(0, short, mayLack ? mostShort * demand : 0) ||
            !this.holds(had, kept + (demand - short), had, had + kept + demand) ||
            !this.holds(0, kept, had)
          ) {
            throw this.broken({ field: "demand", owner: place, product, period }, demand, had - kept);
          }
          before = held;
        }
      }
    }
  }

  checkLimits(): void {
    const { chain } = this.ledger;
    for (const { field, account } of LIMITS) {
      chain.grids[field].forEach((grid, owner) => {
        if (grid === undefined) return;
        for (let product = ALL; product < chain.products; product++) {
          for (let period = 0; period < chain.periods; period++) {
            const limit = chain.limit(grid, product, period);
            if (limit === Infinity) continue;
            const used = this.ledger[account].at(owner, product, period);
            if (!this.holds(0, used, limit)) throw this.broken({ field, owner, product, period }, limit, used);
          }
        }
      });
    }
  }

  checkRoutes(): void {
    const { chain, carried, trips } = this.ledger;
    chain.grids.minimum.forEach((minimum, owner) => {
      if (minimum === undefined && !chain.hasTrips(owner)) return;
      const size = chain.constant("tripSize", owner);
      for (let period = 0; period + (chain.constant("leadTime", owner) ?? 0) < chain.periods; period++) {
        for (let product = ALL; product < chain.products; product++) {
          const least = chain.limit(minimum, product, period, 0);
          const sent = carried.at(owner, product, period);
          if (this.holds(least, sent, Infinity)) continue;
          throw this.broken({ field: "minimum", owner, product, period }, least, sent);
        }
        if (!chain.hasTrips(owner)) continue;
        const count = trips[owner * chain.periods + period];
        const load = carried.at(owner, ALL, period);
        const isWhole = Number.isInteger(count) || (this.problem.partLoads && size !== undefined);
        if (isWhole && this.holds(0, load, count === 0 ? 0 : count * (size ?? Infinity))) continue;
        throw this.broken({ field: "tripSize", owner, product: ALL, period }, size, load / count);
      }
    });
  }

  checkSites(): void {
    const { network, candidates, state, least, most } = this.problem.sites;
    const { open } = this.ledger;
    const moved = candidates.find((place) => state[place] === (open[place] ? SHUT : OPEN));
    if (moved !== undefined) throw brokenPlan({ name: `the forced state of ${network.names[moved]}` });
    const count = candidates.filter((place) => open[place]).length;
    if (count < least || count > most) throw brokenPlan({ name: "the number of sites" }, count);
  }

  checkFeeders({ shipments }: ChainPlan): void {
    const { chain } = this.ledger;
    const { names, from, to } = chain.outline;
    const feeder = new Map<number, number>();
    for (const { route } of shipments) {
      if (from[route] === to[route] || feeder.get(to[route]) === from[route]) continue;
      if (!feeder.has(to[route])) feeder.set(to[route], from[route]);
      else if (chain.hasDemand(to[route])) throw brokenPlan({ name: `the single sourcing of ${names[to[route]]}` });
    }
  }

  checkClosingStock(): void {
    const { chain, open, stock } = this.ledger;
    for (let product = 0; product < chain.products; product++) {
      let opening = 0;
      let closing = 0;
      open.forEach((isOpen, place) => {
        if (!isOpen) return;
        opening += chain.value(chain.grids.openingStock[place], product, 0, 0);
        closing += stock.at(place, product, chain.periods - 1);
      });
      if (this.holds(opening, closing, Infinity)) continue;
      throw brokenPlan(
        { name: `the stock to end with${keysText(chain.named({}, product, ALL))}`, value: opening },
        closing,
      );
    }
  }

  checkRules({ shipments }: ChainPlan): void {
    for (const rule of this.problem.rules) {
      const { title, lower, upper } = rule;
      for (const { value, size } of measured(this.ledger.chain, rule, shipments)) {
        if (Number.isNaN(value) || this.holds(lower, value, upper, size)) continue;
        throw brokenPlan({ name: title, value: value < lower ? lower : upper }, value);
      }
    }
  }

  checkTotal({ total }: ChainPlan): void {
    const sum = new Row();
    for (const { value, size } of Object.values(this.ledger.parts)) {
      sum.value += value;
      sum.size += size;
    }
    if (!sum.keeps(total, total)) throw brokenPlan({ name: "its own total", value: total }, sum.value);
  }

  private holds(lower: number, value: number, upper: number, size = value): boolean {
    return keeps(lower, value, upper, size, this.rounding);
  }

  private broken(name: FigureName, value: number | undefined, actual: number): Error {
    return brokenPlan(figureOf(this.ledger.chain, name, value), actual, this.amounts());
  }

  /** The quantities that every plan must deal with, which could have taken a smaller one's digits. */
  private *amounts(): Generator<Figure> {
    const { chain } = this.ledger;
    for (const field of ["demand", "openingStock", "safetyStock", "minimum"] as const) {
      for (const [owner, grid] of chain.grids[field].entries()) {
        for (let product = 0; product < chain.products && grid !== undefined; product++) {
          for (let period = 0; period < (field === "openingStock" ? 1 : chain.periods); period++) {
            const name = { field, owner, product, period: field === "openingStock" ? ALL : period };
            yield figureOf(chain, name, chain.value(grid, product, period, 0));
          }
        }
      }
    }
  }
}
