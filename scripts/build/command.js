const { readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");
const { build } = require("esbuild");
const { ROOT } = require("./places");

const DETECTOR = "./jschardet.js";

/**
 * After it has found the encoding, jschardet always guesses the text's language, and unpacks its models for that even
 * where the text is ASCII or UTF-8. That takes 0.2 s and 50 MB, and the command has no use for a language. No option
 * turns it off, so the bundle leaves that stage out. The stages that find the encoding are the library's own.
 */
const withoutLanguageGuess = {
  name: "jschardet without its guess at the language",
  setup(bundler) {
    bundler.onLoad({ filter: /jschardet[\\/]build[\\/]pipeline[\\/]language\.js$/ }, () => ({
      contents: "export const fillLanguages = (bytes, results) => results;",
    }));
  },
};

/**
 * Bundles the `ldvam` command as one file beside its launcher, which must lie two folders below package.json. Loading its
 * modules one by one takes longer than solving a million routes. A module behind `import()` is only run when it is needed.
 * The thread that helps to count pivots gets a file of its own beside it, and so does jschardet, which only text needs.
 */
async function buildCommand(outfile) {
  const beside = (name) => path.join(path.dirname(outfile), name);
  const common = { absWorkingDir: ROOT, bundle: true, platform: "node", target: "node20" };
  // `minifySyntax` puts constants into the loops that use them. A module that runs on demand has them as variables otherwise.
  const ours = { ...common, packages: "external", minifySyntax: true };
  await Promise.all([
    build({ ...ours, entryPoints: ["src/cli/launch.ts"], outfile }),
    build({
      ...ours,
      entryPoints: ["src/cli/main.ts"],
      outfile: beside("command.js"),
      alias: { jschardet: DETECTOR },
      external: [DETECTOR],
      // The launcher runs it as a script, which has no `import()`, and gives it what a module would have.
      supported: { "dynamic-import": false },
      banner: { js: '(function (require, __dirname) { "use strict";' },
      footer: { js: "})" },
    }),
    build({ ...ours, entryPoints: ["src/cli/pivot-thread.ts"], outfile: beside("pivot-thread.js") }),
    build({
      ...common,
      stdin: { contents: 'export { chardet } from "jschardet";', resolveDir: ROOT },
      outfile: beside(DETECTOR),
      plugins: [withoutLanguageGuess],
    }),
  ]);
  const script = new Script(readFileSync(beside("command.js"), "utf8"), { filename: "command.js" });
  writeFileSync(beside("command.cache"), script.createCachedData());
}

module.exports = { buildCommand };
