import { spawnSync } from "node:child_process";
import { join } from "node:path";

test("the committed WebAssembly is what the kernels compile to (if not: npm run wasm)", () => {
  const script = join(__dirname, "../../scripts/build-wasm.mjs");
  const { status, stderr } = spawnSync(process.execPath, [script, "--check"], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
