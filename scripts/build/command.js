const path = require("node:path");
const { buildSync } = require("esbuild");
const { ROOT } = require("./places");

/**
 * Bundles the `ldvam` command as one file, which must lie two folders below package.json. Loading its modules one by one
 * took longer than solving a million routes. A module behind `import()` is still only run when it is needed.
 * The thread that helps to count pivots gets a small file of its own beside it.
 */
function buildCommand(outfile) {
  const options = { bundle: true, platform: "node", target: "node20", packages: "external" };
  const bundle = (source, file) => buildSync({ ...options, entryPoints: [path.join(ROOT, source)], outfile: file });
  bundle("src/cli/main.ts", outfile);
  bundle("src/cli/pivot-thread.ts", path.join(path.dirname(outfile), "pivot-thread.js"));
}

module.exports = { buildCommand };
