import { solveNetwork } from "../../../src/core/sparse/solve";
import { randomNetwork } from "../../support/networks";
import { seeded } from "../../support/random";

export function solvableNetwork(seed: number) {
  for (const random = seeded(seed); ;) {
    // Few distinct numbers make many ties and degenerate optima.
    const network = [
      () => randomNetwork(random, 9),
      () =>
        randomNetwork(
          random,
          12,
          (n) => Math.ceil(n / 8),
          (n) => 10 * Math.ceil(n / 20),
        ),
      () =>
        randomNetwork(
          random,
          9,
          (n) => n / 10,
          (n) => n / 10,
        ),
      () =>
        randomNetwork(
          random,
          9,
          (n) => n / 3,
          (n) => n / 3,
        ),
    ][seed % 4]();
    try {
      if (solveNetwork(network).total !== 0) return network;
    } catch {
      continue;
    }
  }
}
