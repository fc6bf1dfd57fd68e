/** The benchmark of networks. */

import assert from "node:assert/strict";
import type { Network } from "../../src";
import { networkFaults } from "../../test/support/networks";
import { chosen, flags } from "../flags";
import { buildLemon, type LemonInput, timeDriver } from "../lemon";
import { assertAgree, builtLibrary, figure, geometricMean, printHead, printRow, ratio, timed } from "../measure";
import { HEADLINE_NETWORKS, LARGEST_NETWORK, type NamedNetwork, OTHER_NETWORKS } from "./families";

const DRIVER = "networks/lemon.cpp";

const runsFor = ({ routes }: Network) => (routes.length < 10_000 ? 100 : routes.length < 200_000 ? 5 : 2);

/** LEMON has no limits at nodes, so a place with a throughput becomes two nodes and an arc. */
function lemonInput(network: Network): LemonInput {
  const { places, routes } = network;
  const supplies = places.map(({ supply = 0, demand = 0 }) => supply - demand);
  const arcs: number[] = [];
  const ends = new Map(
    places.map(({ name, throughput, unitCost = 0 }, entry) => {
      const exit = throughput === undefined ? entry : supplies.push(0) - 1;
      if (throughput !== undefined) arcs.push(entry, exit, 0, throughput);
      return [name, { entry, exit, unitCost }];
    }),
  );
  for (const { from, to, cost, capacity = -1 } of routes) {
    const { exit, unitCost } = ends.get(from)!;
    arcs.push(exit, ends.get(to)!.entry, cost + unitCost, capacity);
  }
  const parts = [[supplies.length, arcs.length / 4], supplies, arcs].map((part) => Int32Array.from(part));
  return { parts, runs: runsFor(network) };
}

function againstLemon(title: string, networks: readonly NamedNetwork[], withMean = false): void {
  const { solveNetwork } = builtLibrary();
  const hasLemon = buildLemon(DRIVER);
  if (!hasLemon) console.log("\nLEMON is skipped: it needs g++ and Debian's liblemon-dev.");
  printHead(`${title}, in milliseconds`, ["Network", "Routes", "LEMON", "its `run` alone", "`solveNetwork`"]);
  const ratios: number[][] = [];
  for (const { name, build } of chosen(networks)) {
    const network = build();
    const lemon = hasLemon ? timeDriver(DRIVER, name, () => lemonInput(network), flags.cached) : null;
    const ours = timed(() => solveNetwork(network).total, runsFor(network), 600);
    const times = [lemon?.milliseconds ?? NaN, lemon?.runAlone ?? NaN];
    ratios.push(times.map((time) => time / ours.milliseconds));
    if (lemon) assertAgree(ours, lemon, name);
    const ourCell = figure(ours.milliseconds) + (lemon ? ` (${ratio(times[0] / ours.milliseconds)})` : "");
    printRow([name, figure(network.routes.length), ...times.map((time) => (lemon ? figure(time) : "-")), ourCell]);
  }
  if (!withMean || !hasLemon) return;
  const [whole, runAlone] = [0, 1].map((at) => ratio(geometricMean(ratios.map((row) => row[at]))));
  printRow(["Geometric mean", "", "", runAlone, whole]);
}

/** LEMON takes longer here than the benchmark allows, so the plan is checked against its own prices. */
function millionRoutes(): void {
  const { solveNetwork } = builtLibrary();
  printHead("A million routes", ["Network", "Routes", "Milliseconds"]);
  for (const { name, build } of chosen([LARGEST_NETWORK])) {
    const network = build();
    const start = performance.now();
    const plan = solveNetwork(network);
    const milliseconds = performance.now() - start;
    assert.deepEqual(networkFaults(network, plan), []);
    printRow([name, ...[network.routes.length, milliseconds].map(figure)]);
  }
}

export function networks(): void {
  againstLemon("Headline networks", HEADLINE_NETWORKS, true);
  againstLemon("Other networks", OTHER_NETWORKS);
  millionRoutes();
}
