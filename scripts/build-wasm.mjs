// Compiles the kernel of each simplex to WebAssembly, and writes it as the binary.ts beside its folder.
// With --check it writes nothing, and fails if a binary.ts is out of date.

import { Buffer } from "node:buffer";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { URL } from "node:url";
import asc from "assemblyscript/asc";

const CORE = new URL("../src/core/", import.meta.url);
const SIMPLEXES = ["dense", "sparse/simplex"];
const OPTIONS = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--use", "abort="];

/** Where a file has an AssemblyScript twin, the compiler gets the twin. */
function readFile(name) {
  const file = [name.replace(/\.ts$/, ".as"), name].map((path) => new URL(path, CORE)).find(existsSync);
  return file ? readFileSync(file, "utf8") : null;
}

async function moduleOf(folder) {
  let binary;
  const writeFile = (_, contents) => (binary = contents);
  const { error, stderr } = await asc.main([`${folder}/kernel/exports.ts`, "--outFile", "kernel.wasm", ...OPTIONS], {
    readFile,
    writeFile,
  });
  if (error) throw new Error(stderr.toString());
  return `// Generated from kernel/ by scripts/build-wasm.mjs. Do not edit.

export const KERNEL_BASE64 =
  "${Buffer.from(binary).toString("base64")}";
`;
}

for (const folder of SIMPLEXES) {
  const target = new URL(`${folder}/binary.ts`, CORE);
  const fresh = await moduleOf(folder);
  if (!argv.includes("--check")) writeFileSync(target, fresh);
  else if (readFileSync(target, "utf8").replaceAll("\r\n", "\n") !== fresh)
    throw new Error(`src/core/${folder}/binary.ts is out of date. Run "npm run wasm".`);
}
