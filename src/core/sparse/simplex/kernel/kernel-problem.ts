import { Doubles, Int, Ints } from "../../../wasm/platform";

/** The problem of ../problem.ts as the kernel takes it. An array in WebAssembly does not know its own length. */
export class KernelProblem {
  constructor(
    readonly root: Int,
    readonly arcs: Int,
    readonly demand: Doubles,
    readonly tail: Ints,
    readonly head: Ints,
    readonly cost: Doubles,
    readonly capacity: Doubles,
  ) {}
}
