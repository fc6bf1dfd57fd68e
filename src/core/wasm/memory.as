// AssemblyScript. What every WebAssembly module offers to run.ts.

export function reset(): void {
  heap.reset();
}

export function allocate(bytes: usize): usize {
  return heap.alloc(bytes);
}
