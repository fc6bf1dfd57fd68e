/** Seeded networks that use every field, and two checks that share no code with the solver. */

import type { Network, NetworkPlan, Place, Route } from "../../src/core/sparse/network";
import { networkExample } from "../../src/report/examples/network";
import type { Random } from "./random";

/** `cost` and `amount` turn the whole numbers that are drawn into decimals, thirds and so on. */
export function randomNetwork(
  random: Random,
  size: number,
  cost = (n: number) => n,
  amount = (n: number) => n,
): Network {
  const { between, chance } = random;
  const count = between(2, size);
  const places = Array.from({ length: count }, (_, at): Place => ({
    name: `P${at}`,
    ...(chance(0.45) && { supply: chance(0.1) ? Infinity : amount(between(0, 60)) }),
    ...(chance(0.5) && { demand: amount(between(0, 20)) }),
    ...(chance(0.3) && { unitCost: cost(between(-1, 6)) }),
    ...(chance(0.25) && { throughput: amount(between(0, 40)) }),
    ...(chance(0.3) && { shortageCost: cost(between(0, 40)) }),
  }));
  const objective = chance(0.25) ? "max" : "min";
  const routes = Array.from({ length: between(count, 5 * count) }, (): Route => {
    const minimum = chance(0.04) ? between(0, 8) : 0;
    const price = between(chance(0.15) ? -12 : 0, 20);
    return {
      from: `P${between(0, count - 1)}`,
      to: `P${between(0, count - 1)}`,
      cost: cost(objective === "max" ? -price : price),
      ...(chance(0.5) && { capacity: amount(minimum + between(0, 20)) }),
      ...(minimum > 0 && { minimum: amount(minimum) }),
    };
  });
  return { places, routes, objective };
}

/** The network in the LP file format. With `unserved`, that much of the demand that must be met may go unmet. */
export function networkProgramme({ places, routes, objective }: Network, unserved?: number | "least"): string {
  const sign = objective === "max" ? -1 : 1;
  const term = (factor: number, name: string) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const limit = (value = Infinity) => (value === Infinity ? "inf" : value);
  const [costs, rows, bounds, firm]: string[][] = [[], [], [], []];
  routes.forEach(({ from, cost, capacity, minimum }, at) => {
    costs.push(term(cost + sign * (places.find(({ name }) => name === from)!.unitCost ?? 0), `x${at}`));
    bounds.push(`${minimum ?? 0} <= x${at} <= ${limit(capacity)}`);
  });
  places.forEach(({ name, supply = 0, demand = 0, throughput, shortageCost }, at) => {
    const net = routes.flatMap(({ from, to }, route) =>
      (from === name) === (to === name) ? [] : [term(to === name ? 1 : -1, `x${route}`)],
    );
    const out = routes.flatMap(({ from }, route) => (from === name ? [`+ x${route}`] : []));
    rows.push(`made${at} + unmet${at} ${net.join(" ")} = ${demand}`);
    if (throughput !== undefined && out.length > 0) rows.push(`${out.join(" ")} <= ${throughput}`);
    const mayLack = shortageCost !== undefined || unserved !== undefined;
    bounds.push(`0 <= made${at} <= ${limit(supply)}`, `0 <= unmet${at} <= ${mayLack ? demand : 0}`);
    costs.push(term(sign * (shortageCost ?? 0), `unmet${at}`));
    if (shortageCost === undefined) firm.push(`+ unmet${at}`);
  });
  if (typeof unserved === "number" && firm.length > 0) rows.push(`${firm.join(" ")} <= ${unserved}`);
  const goal = unserved === "least" ? ["Minimize", "0 made0", ...firm] : [sign < 0 ? "Maximize" : "Minimize", ...costs];
  return [...goal, "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n");
}

/** What is wrong with a plan: a limit that it breaks, a wrong total or, given prices, a gap to their dual bound. */
export function networkFaults(network: Network, plan: NetworkPlan & { prices?: number[] }, slack = 1e-9): string[] {
  const { places, routes } = network;
  const sign = network.objective === "max" ? -1 : 1;
  const index = new Map(places.map(({ name }, at) => [name, at]));
  const [sent, received] = [places.map(() => 0), places.map(() => 0)];
  const faults: string[] = [];
  const within = (what: string, value: number, least: number, most: number) => {
    if (!(value >= least - slack && value <= most + slack)) faults.push(`${what} is ${value}, not ${least} to ${most}`);
  };
  /** Complementary slackness: a quantity that costs is at its least, and one that gains is at its most. */
  const rests = (what: string, reduced: number, value: number, least: number, most: number) => {
    if (plan.prices) within(`priced ${what}`, value, reduced < -slack ? most : least, reduced > slack ? least : most);
  };
  const price = (place: number) => sign * (plan.prices?.[place] ?? 0);
  const margin = (route: Route) => {
    const [from, to] = [index.get(route.from)!, index.get(route.to)!];
    return sign * route.cost + (places[from].unitCost ?? 0) + price(from) - price(to);
  };
  // The worth of a place's throughput is the least that keeps every route with room from gaining.
  const rent = places.map(() => 0);
  let total = 0;
  routes.forEach((route, at) => {
    const from = index.get(route.from)!;
    within(`route ${at}`, plan.flows[at], route.minimum ?? 0, route.capacity ?? Infinity);
    sent[from] += plan.flows[at];
    received[index.get(route.to)!] += plan.flows[at];
    total += plan.flows[at] * (route.cost + sign * (places[from].unitCost ?? 0));
    if (plan.flows[at] < (route.capacity ?? Infinity) - slack) rent[from] = Math.max(rent[from], -margin(route));
  });
  routes.forEach((route, at) => {
    const reduced = margin(route) + rent[index.get(route.from)!];
    rests(`route ${at}`, reduced, plan.flows[at], route.minimum ?? 0, route.capacity ?? Infinity);
  });
  places.forEach(({ name, supply = 0, demand = 0, throughput = Infinity, shortageCost }, at) => {
    const unmet = plan.unmetDemand[at];
    const made = sent[at] + demand - unmet - received[at];
    within(`${name}'s output`, made, 0, supply);
    if (supply < 1e15) within(`${name}'s unused supply`, plan.unusedSupply[at], supply - made, supply - made);
    within(`${name}'s load`, sent[at], 0, throughput);
    within(`${name}'s unmet demand`, unmet, 0, shortageCost === undefined && plan.prices ? 0 : demand);
    rests(`${name}'s output`, -price(at), made, 0, supply);
    rests(`${name}'s load`, -rent[at], sent[at], 0, throughput);
    if (shortageCost !== undefined) rests(`${name}'s unmet demand`, shortageCost - price(at), unmet, 0, demand);
    total += sign * unmet * (shortageCost ?? 0);
  });
  within("the total's error", (plan.total - total) / Math.max(1, Math.abs(total)), 0, 0);
  return faults;
}

/** The cells of the example's sheet, whose routes are in A5:D21 and whose places are in A24:F34. */
export function networkExampleRows(sheet = networkExample().sheet) {
  const rows: (string | number | null)[][] = [];
  for (const { row, cells } of sheet.blocks) {
    cells.forEach((line, down) => (rows[row + down] = [...line] as (typeof rows)[number]));
  }
  return Array.from(rows, (row = []) => row);
}
