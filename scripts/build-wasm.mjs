// Compiles the simplex kernel to WebAssembly and prints it as a TypeScript module. To bring the committed copy up to date:
//   node scripts/build-wasm.mjs > src/core/dense/binary.ts

import { existsSync, readFileSync } from "node:fs";
import { stdout } from "node:process";
import { URL } from "node:url";
import { Buffer } from "node:buffer";
import asc from "assemblyscript/asc";

const KERNEL = new URL("../src/core/dense/kernel/", import.meta.url);
const OPTIONS = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--use", "abort="];

/** Where a file has an AssemblyScript twin, the compiler gets the twin. */
function readFile(name) {
  const file = [name.replace(/\.ts$/, ".as"), name].map((path) => new URL(path, KERNEL)).find(existsSync);
  return file ? readFileSync(file, "utf8") : null;
}

let binary;
const writeFile = (_, contents) => (binary = contents);
const { error, stderr } = await asc.main(["exports.ts", "--outFile", "kernel.wasm", ...OPTIONS], {
  readFile,
  writeFile,
});
if (error) throw new Error(stderr.toString());

stdout.write(`// Generated from kernel/ by scripts/build-wasm.mjs. Do not edit.

export const KERNEL_BASE64 =
  "${Buffer.from(binary).toString("base64")}";
`);
