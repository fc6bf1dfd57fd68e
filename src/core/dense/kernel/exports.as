// AssemblyScript. What the WebAssembly module offers to ../wasm.ts. Arrays cross as addresses in its memory.

import { DenseProblem } from "./dense-problem";
import { optimise } from "./network-simplex";
import { Capacities, Doubles, Int, Ints } from "./platform";
import { Tree } from "./tree";

export { allocate, reset } from "../../wasm/memory";

export function solve(
  rows: Int,
  columns: Int,
  costs: Ints,
  supply: Doubles,
  demand: Doubles,
  costBound: f64,
  capacitated: bool,
): Tree {
  return optimise(new DenseProblem(rows, columns, costs, supply, demand, costBound, capacitated ? new Capacities() : null));
}

export function parentOf(tree: Tree): Ints {
  return tree.parent;
}

export function residualUpOf(tree: Tree): Doubles {
  return tree.residualUp;
}

export function residualDownOf(tree: Tree): Doubles {
  return tree.residualDown;
}
