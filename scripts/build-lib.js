/** Compiles the library and the command into lib/. `npm run typecheck` checks their types. */
const { execFileSync } = require("node:child_process");
const { chmodSync, rmSync } = require("node:fs");
const path = require("node:path");
const { bin } = require("../package.json");
const { buildCommand } = require("./build/command");
const { ROOT } = require("./build/places");

rmSync(path.join(ROOT, "lib"), { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.lib.json", "--noCheck"], {
  cwd: ROOT,
  stdio: "inherit",
});
const command = path.join(ROOT, bin.ldvam);
// A command that is linked to this checkout must still run after a rebuild.
void buildCommand(command).then(() => chmodSync(command, 0o755));
