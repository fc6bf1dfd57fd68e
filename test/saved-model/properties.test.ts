/** A random problem, laid out as a Solver model, has the optimum that HiGHS gives for the problem itself. */
import { ProblemError } from "../../src/core/errors";
import { solveModel } from "../../src/saved-model/solve";
import { standingsOf } from "../../src/saved-model/standing";
import { loadOracle } from "../support/highs";
import { type Random, seeded, seeds } from "../support/random";
import { asCoefficients, asList, asMatrix, type FlowModel, type Layout, signAt } from "./layouts";
import { opened } from "./support";

const RELATIONS = ["<=", "=", ">="];

/** Mostly what people write, but with any relation on any node now and then, which recognition must not gloss over. */
function randomModel({ between, chance, pick }: Random, hubs: number): FlowModel {
  const [sources, destinations] = [between(1, 4), between(2, 4)];
  const [sending, receiving] = pick([
    ["<=", "="],
    ["<=", ">="],
    ["=", "<="],
    ["=", "="],
    [">=", "<="],
    ["<=", "<="],
  ]);
  const unit = pick([1, 1, 0.5]);
  const demand = Array.from({ length: destinations }, () => between(0, 12));
  const supply = Array.from({ length: sources }, () => (sending === "<=" && chance(0.7) ? between(0, 9) : 0));
  const placed = demand.reduce((a, b) => a + b) - (receiving === "<=" ? between(0, 3) : 0);
  for (let left = placed; left > 0; left--) supply[between(0, sources - 1)]++;
  const node = (usual: string, receives: boolean) => (amount: number) => ({
    relation: chance(0.06) ? pick(RELATIONS) : usual,
    amount: amount * unit,
    receives,
  });
  const nodes = [
    ...supply.map(node(sending, false)),
    ...demand.map(node(receiving, true)),
    ...Array(hubs)
      .fill(0)
      .map(node("=", chance(0.5))),
  ];
  const least = pick([0, 1, 1, -5]);
  const arc = (from: number, to: number) => ({ from, to, cost: between(least, 20), now: between(0, 3) });
  const [ends, middle] = [
    demand.map((_, at) => sources + at),
    Array.from({ length: hubs }, (_, at) => sources + destinations + at),
  ];
  const arcs = [
    ...supply.flatMap((_, from) => [...ends, ...middle].map((to) => arc(from, to))),
    ...middle.flatMap((from) => ends.map((to) => arc(from, to))),
  ];
  const limits = Array.from({ length: pick([0, 0, 1, 2]) }, () => ({
    arc: between(0, arcs.length - 1),
    relation: pick(RELATIONS),
    amount: between(0, 2),
  }));
  return { goal: chance(0.25) ? "max" : "min", nodes, arcs, limits, whole: chance(0.2) };
}

function programmeOf(model: FlowModel): string {
  const terms = (weight: (arc: FlowModel["arcs"][number]) => number) =>
    model.arcs.map((arc, at) => `${weight(arc) < 0 ? "-" : "+"} ${Math.abs(weight(arc))} x${at}`).join(" ");
  return [
    model.goal === "max" ? "Maximize" : "Minimize",
    terms(({ cost }) => cost),
    "Subject To",
    ...model.nodes.map(
      ({ relation, amount }, node) => `${terms((arc) => signAt(model, node, arc))} ${relation} ${amount}`,
    ),
    ...model.limits.map(({ arc, relation, amount }) => `x${arc} ${relation} ${amount}`),
    ...(model.whole ? ["General", model.arcs.map((_, at) => `x${at}`).join(" ")] : []),
    "End",
  ].join("\n");
}

const CASES = 32;

test.each<[string, Layout, number, string]>([
  ["a matrix", asMatrix, 0, "table"],
  ["a list", asList, 0, "table"],
  ["a list with hubs", asList, 2, "network"],
  ["rows of coefficients", asCoefficients, 1, "network"],
])("%s", async (_, layout, hubs, usual) => {
  const oracle = await loadOracle();
  const kinds: string[] = [];
  for (const seed of seeds(CASES)) {
    const problem = randomModel(seeded(seed + 1000 * hubs), hubs);
    const model = await opened(...layout(problem));
    const plan = await solveModel(model).catch((error) =>
      error instanceof ProblemError ? null : Promise.reject(error),
    );
    const optimum = await Promise.resolve(programmeOf(problem))
      .then(oracle.run)
      .catch((error) => (/unbounded/i.test(error.message) ? null : Promise.reject(error)));
    expect([seed, plan?.total ?? null]).toEqual([seed, optimum === null ? null : expect.closeTo(optimum, 6)]);
    if (!plan) continue;
    kinds.push(model.shape.kind);
    const broken = standingsOf(model, plan.values).filter(({ slack }) => slack < 0);
    expect([seed, broken, plan.slips]).toEqual([seed, [], []]);
  }
  expect(kinds.filter((kind) => kind === usual).length).toBeGreaterThan(CASES / 8);
  expect(kinds).toContain("linear");
});
