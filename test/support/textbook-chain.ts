/** A supply chain as the textbook's mixed-integer programme, for HiGHS. It shares no code with ours. */

import type { Highs } from "highs";
import type { ChainOptions, Rule, SupplyChain, Varying } from "../../src/core/chain/chain";

type Terms = [variable: number, coefficient: number][];
type Key = string | undefined;

class Programme {
  readonly columns = { cost: [] as number[], upper: [] as number[], integer: [] as number[] };
  readonly rows = { lower: [] as number[], upper: [] as number[] };
  readonly matrix = { starts: [0], indices: [] as number[], values: [] as number[] };

  variable(cost: number, upper = Infinity, integer = false) {
    this.columns.upper.push(upper);
    this.columns.integer.push(Number(integer));
    return this.columns.cost.push(cost) - 1;
  }

  row(lower: number, terms: Terms, upper: number) {
    const merged = new Map<number, number>();
    for (const [variable, coefficient] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    for (const [variable, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.matrix.indices.push(variable);
      this.matrix.values.push(coefficient);
    }
    this.matrix.starts.push(this.matrix.indices.length);
    this.rows.lower.push(lower);
    this.rows.upper.push(upper);
  }

  solve(highs: Highs, costs: number[], seconds: number) {
    const model = highs.createModel();
    const shape = { numCols: costs.length, numRows: this.rows.lower.length };
    const isInteger = this.columns.integer.includes(1);
    model.options.set({ output_flag: false, mip_rel_gap: 0, ...(seconds < Infinity && { time_limit: seconds }) });
    model.passModel({
      ...shape,
      colCost: costs,
      colLower: costs.map(() => 0),
      colUpper: this.columns.upper,
      rowLower: this.rows.lower,
      rowUpper: this.rows.upper,
      matrix: { ...shape, format: "csr", ...this.matrix },
      ...(isInteger && { integrality: Int32Array.from(this.columns.integer) }),
    });
    const { modelStatus } = model.run();
    const loss = model.info.get("primal_solution_status") === 2 ? model.getObjectiveValue() : Infinity;
    const bound = isInteger ? Number(model.info.get("mip_dual_bound")) : modelStatus === 7 ? loss : -Infinity;
    model.dispose();
    if (modelStatus === 8) return null;
    if (modelStatus !== 7 && modelStatus !== 13) throw new Error(`HiGHS ended with the status ${modelStatus}.`);
    return { loss, bound };
  }
}

const entriesOf = (field?: Varying) => (typeof field === "number" ? [{ value: field }] : (field ?? []));

/** The value for exactly this product, or for all together if it is undefined. */
function entry(field: Varying | undefined, product: Key, period: Key) {
  const own = entriesOf(field).filter((given) => given.product === product);
  return (own.find((given) => given.period === period) ?? own.find((given) => given.period === undefined))?.value;
}

const price = (field: Varying | undefined, product: Key, period: Key) =>
  entry(field, product, period) ?? entry(field, undefined, period);

interface Shipment {
  x: number;
  most: number;
  keys: Record<string, Key>;
  measures?: Record<string, number>;
}

function grouped(shipments: Shipment[], keys: readonly string[]) {
  const groups = new Map<string, Shipment[]>();
  for (const shipment of shipments) {
    const values = keys.map((key) => shipment.keys[key]);
    if (values.includes(undefined)) continue;
    if (!groups.has(values.join())) groups.set(values.join(), []);
    groups.get(values.join())!.push(shipment);
  }
  return [...groups.values()];
}

function addRule(programme: Programme, rule: Rule, shipments: Shipment[]) {
  const { each = [], where = {}, measure, atLeast = -Infinity, atMost = Infinity } = rule;
  for (const group of grouped(shipments, each)) {
    const picked = group.filter(({ keys }) =>
      Object.entries(where).every(([key, values]) => [values].flat().includes(keys[key]!)),
    );
    const times = (some: Shipment[], factor: number): Terms => some.map(({ x }) => [x, factor]);
    if (measure === "quantity") programme.row(atLeast, times(picked, 1), atMost);
    else if (measure === "share") {
      if (atLeast > 0) programme.row(0, [...times(picked, 1), ...times(group, -atLeast)], Infinity);
      if (atMost < 1) programme.row(-Infinity, [...times(picked, 1), ...times(group, -atMost)], 0);
    } else if ("sum" in measure) {
      programme.row(
        atLeast,
        picked.map(({ x, measures }) => [x, measures?.[measure.sum] ?? 0]),
        atMost,
      );
    } else {
      const used = grouped(picked, [measure.count]).map((same): Terms[0] => {
        const on = programme.variable(0, 1, true);
        for (const { x, most } of same) programme.row(-Infinity, [[x, 1], [on, -most]], 0); // prettier-ignore
        return [on, 1];
      });
      programme.row(0, used, atMost);
    }
  }
}

function build(chain: SupplyChain, options: ChainOptions) {
  const programme = new Programme();
  const { places, routes } = chain;
  const products = chain.products?.map(({ name, size = 1 }) => ({ name, size })) ?? [{ name: undefined, size: 1 }];
  const periods = chain.periods ?? [undefined];
  const sign = chain.objective === "max" ? -1 : 1;
  const cells = () => places.map(() => products.map(() => periods.map((): Terms => [])));
  const [balance, sent] = [cells(), cells()];
  const placeAt = new Map(places.map(({ name }, at) => [name, at]));
  const overall = (field: Varying | undefined) =>
    periods.length * entriesOf(field).reduce((total, { value }) => total + value, 0);
  const smallest = Math.min(1, ...products.map(({ size }) => size));
  const big = places.reduce((sum, place) => sum + overall(place.supply) + overall(place.openingStock), 1) / smallest;
  const total = (terms: Terms[]): Terms => terms.flatMap((own, k) => own.map(([x]): Terms[0] => [x, products[k].size]));

  /** `terms` has a list for each product. A limit at a candidate is tied to its switch. */
  function limit(field: Varying | undefined, t: number, terms: Terms[], side: "most" | "least", open?: number) {
    const add = (value: number | undefined, sum: Terms) => {
      if (value === undefined || value === Infinity) return;
      if (side === "least") programme.row(value, sum, Infinity);
      else if (open === undefined) programme.row(-Infinity, sum, value);
      else programme.row(-Infinity, [...sum, [open, -value]], 0);
    };
    add(entry(field, undefined, periods[t]), total(terms));
    products.forEach(({ name }, k) => name !== undefined && add(entry(field, name, periods[t]), terms[k]));
  }

  const switches = places.map(({ name, fixedCost }) => {
    if (fixedCost === undefined) return undefined;
    const open = programme.variable(fixedCost, options.forcedShut?.includes(name) ? 0 : 1, true);
    if (options.forcedOpen?.includes(name)) programme.row(1, [[open, 1]], 1);
    return open;
  });
  if (options.sites !== undefined) {
    const { sites } = options;
    const { least = 0, most = Infinity } = typeof sites === "number" ? { least: sites, most: sites } : sites;
    const all = switches.flatMap((open): Terms => (open === undefined ? [] : [[open, 1]]));
    programme.row(least, all, most);
  }

  const shipments: Shipment[] = [];
  const feeders = places.map(() => new Map<number, number>());
  const senders = new Set(routes.map(({ from }) => from));
  const keeps = places.map((p) => [p.holdingCost, p.storage, p.safetyStock, p.openingStock].some((f) => f != null));
  for (const route of routes) {
    const [from, to] = [placeAt.get(route.from)!, placeAt.get(route.to)!];
    const isFed = options.singleSource && from !== to && entriesOf(places[to].demand).some(({ value }) => value > 0);
    if (isFed && !feeders[to].has(from)) feeders[to].set(from, programme.variable(0, 1, true));
    for (let t = 0, arrival = route.leadTime ?? 0; arrival < periods.length; t++, arrival++) {
      const carried = products.map(({ name }, k): Terms => {
        const cost = price(route.cost, name, periods[t]);
        if (cost === undefined) return [];
        const handling = price(places[from].unitCost, name, periods[t]) ?? 0;
        const x = programme.variable(sign * cost + handling, Infinity, options.wholeUnits);
        const onlyUses = !senders.has(route.to) && !keeps[to];
        const most = onlyUses ? (price(places[to].demand, name, periods[arrival]) ?? 0) : big;
        const ofEnds = Object.entries(places[to].tags ?? {}).map(([tag, value]) => [`to.${tag}`, value]);
        const keys = {
          from: route.from,
          to: route.to,
          product: name,
          period: periods[t],
          ...route.tags,
          ...Object.fromEntries(ofEnds),
        };
        shipments.push({ x, most, keys, measures: route.measures });
        balance[from][k][t].push([x, -1]);
        balance[to][k][arrival].push([x, 1]);
        sent[from][k][t].push([x, 1]);
        const link = (open: number) => {
          programme.row(-Infinity, [[x, 1], [open, -most]], 0); // prettier-ignore
        };
        if (switches[from] !== undefined) link(switches[from]);
        if (isFed) link(feeders[to].get(from)!);
        return [[x, 1]];
      });
      limit(route.capacity, t, carried, "most");
      limit(route.minimum, t, carried, "least");
      if (route.tripCost === undefined) continue;
      const whole = !options.partLoads || route.tripSize === undefined;
      const trips = programme.variable(route.tripCost, Infinity, whole);
      const room = route.tripSize ?? big * Math.max(...products.map(({ size }) => size));
      programme.row(-Infinity, [...total(carried), [trips, -room]], 0);
    }
  }
  for (const own of feeders) {
    const all = [...own.values()].map((feeder): Terms[0] => [feeder, 1]);
    if (all.length > 0) programme.row(0, all, 1);
  }

  for (const rule of options.rules ?? []) addRule(programme, rule, shipments);

  const claims = places.map(({ priority = Infinity }) => ({ priority, demand: 0, unmet: [] as Terms }));
  const kept = products.map(() => ({ terms: [] as Terms, least: 0 }));
  places.forEach((place, p) => {
    const open = switches[p];
    const namesProducts = entriesOf(place.supply).some(({ product }) => product !== undefined);
    periods.forEach((period, t) => {
      const made: Terms[] = [];
      const held: Terms[] = [];
      products.forEach(({ name }, k) => {
        const terms = balance[p][k][t];
        const canMake = entry(place.supply, namesProducts ? name : undefined, period) !== undefined;
        made.push(canMake ? [[programme.variable(price(place.productionCost, name, period) ?? 0), 1]] : []);
        held.push(keeps[p] ? [[programme.variable(price(place.holdingCost, name, period) ?? 0), 1]] : []);
        terms.push(...made[k]);
        const demand = price(place.demand, name, period) ?? 0;
        const penalty = price(place.shortageCost, name, period);
        if (
          demand > 0 &&
          (penalty !== undefined || options.shipMost || options.fair || (place.priority ?? place.minFill) !== undefined)
        ) {
          const unmet = programme.variable(penalty ?? 0, demand * (1 - (place.minFill ?? 0)));
          terms.push([unmet, 1]);
          if (penalty === undefined) {
            claims[p].unmet.push([unmet, 1]);
            claims[p].demand += demand;
          }
        }
        const opening = price(place.openingStock, name, undefined) ?? 0;
        for (const [stock] of held[k]) {
          terms.push([stock, -1]);
          balance[p][k][t + 1]?.push([stock, 1]);
          const safety = price(place.safetyStock, name, period) ?? 0;
          if (safety > 0 && open === undefined) programme.row(safety, held[k], Infinity);
          else if (safety > 0) programme.row(0, [...held[k], [open!, -safety]], Infinity);
          if (!options.keepStock || t < periods.length - 1) continue;
          const counted = programme.variable(0);
          programme.row(0, [...held[k], [counted, -1]], Infinity);
          kept[k].terms.push([counted, 1]);
          if (open === undefined) kept[k].least += opening;
          else {
            programme.row(-Infinity, [[counted, 1], [open, -big]], 0); // prettier-ignore
            kept[k].terms.push([open, -opening]);
          }
        }
        const need = demand - (t === 0 ? opening : 0);
        programme.row(need, terms, need);
      });
      const leaving = sent[p].map((byPeriod) => byPeriod[t]);
      limit(place.supply, t, made, "most");
      limit(place.storage, t, held, "most");
      limit(place.throughput, t, leaving, "most", open);
    });
  });
  for (const { terms, least } of kept) if (terms.length > 0) programme.row(least, terms, Infinity);
  return { programme, claims: claims.filter(({ demand }) => demand > 0), sign };
}

/** The best total that HiGHS finds and its bound, or `null` if there is no plan. Every supply must be finite. */
export function solveTextbook(highs: Highs, chain: SupplyChain, options: ChainOptions = {}) {
  const { programme, claims, sign } = build(chain, options);
  const { cost } = programme.columns;
  // HiGHS does not look at the rows of a model that has no variables.
  programme.variable(0, 0);
  const settle = (goal: Terms) => {
    const weights = new Map(goal);
    const least = programme.solve(
      highs,
      cost.map((_, variable) => weights.get(variable) ?? 0),
      Infinity,
    );
    if (least) programme.row(-Infinity, goal, least.loss + 1e-6);
    return least !== null;
  };
  const priorities = [...new Set(claims.map(({ priority }) => priority))].sort((a, b) => a - b);
  const tiers = priorities.map((priority) => claims.filter((claim) => claim.priority === priority));
  if (!tiers.every((tier) => settle(tier.flatMap(({ unmet }) => unmet)))) return null;
  // The sum of the k largest percentages unmet is the least of k r + the sum of what each is above r.
  for (const tier of options.fair ? tiers : []) {
    for (let k = 1; k < tier.length; k++) {
      const level = programme.variable(0);
      const above = tier.map(({ unmet, demand }): Terms[0] => {
        const excess = programme.variable(0);
        programme.row(-Infinity, [...unmet, [level, -demand / 100], [excess, -demand / 100]], 0);
        return [excess, 1];
      });
      settle([[level, k], ...above]);
    }
  }
  const began = performance.now();
  const found = programme.solve(highs, cost, options.seconds ?? Infinity);
  return found && { total: sign * found.loss, bound: sign * found.bound, milliseconds: performance.now() - began };
}
