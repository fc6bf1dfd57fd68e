/** Runs a kernel's WebAssembly build, which gives the same result as its TypeScript source, several times sooner. */

/** What every kernel's exports.as defines. Arrays and objects are passed as addresses in `memory`. */
export interface Exports {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  allocate(bytes: number): number;
}

/** Does some work on a kernel with an empty memory. It returns `null` where WebAssembly with SIMD cannot run. */
export type Runner<Kernel> = <Result>(work: (kernel: Kernel) => Result) => Result | null;

/** A WebAssembly memory never shrinks, so one that has grown past this is dropped after use. */
const LARGEST_KEPT_MEMORY = 32 * 2 ** 20;

/** The kernel is compiled on its first use. */
export function runnerOf<Kernel extends Exports>(base64: string, imports?: WebAssembly.Imports): Runner<Kernel> {
  let compiled: WebAssembly.Module | null | undefined;
  let kept: Kernel | undefined;
  return (work) => {
    if (compiled === undefined) compiled = compile(base64);
    if (compiled === null) return null;
    try {
      const kernel = kept ?? (new WebAssembly.Instance(compiled, imports).exports as unknown as Kernel);
      kept = undefined;
      kernel.reset();
      const result = work(kernel);
      if (kernel.memory.buffer.byteLength <= LARGEST_KEPT_MEMORY) kept = kernel;
      return result;
    } catch (error) {
      // WebAssembly reports a lack of memory by one of these two errors.
      if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) return null;
      throw error;
    }
  };
}

/** Returns `null` if an old engine or a content security policy refuses to compile the kernel. */
function compile(base64: string): WebAssembly.Module | null {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}

export function copyIn(kernel: Exports, array: ArrayBufferView): number {
  const address = kernel.allocate(array.byteLength);
  new Uint8Array(kernel.memory.buffer).set(bytesOf(array), address >>> 0);
  return address;
}

export function copyOut(kernel: Exports, address: number, array: ArrayBufferView): void {
  bytesOf(array).set(new Uint8Array(kernel.memory.buffer, address >>> 0, array.byteLength));
}

function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
